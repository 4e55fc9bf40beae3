import {createText, type Text} from 'table-block/internal'

/** What the comment right above an entry says. All but `text` are marks of Helm charts. */
export interface Comment {
  /** As one paragraph. */
  text: Text | undefined
  type: Text | undefined
  default: Text | undefined
  section: Text | undefined
  isIgnored: boolean
  /** It starts at `--`. */
  isMarked: boolean
}

export type CommentReader = (offset: number) => Comment | undefined

/** `--force` is a flag, and no such start. */
const helmStart = /^--(?![a-z-])\s*(?:\(([\w/ [\]-]+)\)(?:\s+|$))?/

/** For YAML or TOML that starts at `base`. */
export function createCommentReader(text: string, base: number): CommentReader {
  return (offset) => {
    const {lines, start, end} = findLines(text, offset - base)
    if (lines.length === 0) return
    const toText = (value: string | undefined) =>
      value
        ? createText(value, {start: base + start, end: base + end})
        : undefined
    const first = lines.findLastIndex((line) => helmStart.test(line))
    const own = lines.slice(Math.max(first, 0)).join('\n')
    const prose = own
      .replace(helmStart, '')
      .replaceAll(/^@schema$[^]*?^@schema$|^@.*|^[#*=-]{3,}$/gm, '')
      .split('\n')
      .filter(Boolean)
      .join(' ')
    return {
      text: toText(prose),
      type: toText(helmStart.exec(own)?.[1]),
      default: toText(/^@default -- +(.*)/m.exec(own)?.[1]),
      section: toText(/^@section -- +(.*)/m.exec(own)?.[1]),
      isIgnored: lines.some((line) => /^@ignored?\b/.test(line)),
      isMarked: first !== -1
    }
  }
}

/** The lines of the comment right above the one with `offset`, without their hashes. */
function findLines(text: string, offset: number) {
  const startOf = (at: number) =>
    at > 0 ? text.lastIndexOf('\n', at - 1) + 1 : 0
  let start = startOf(offset)
  // Only the first entry on a line has the comment, and a line can be long.
  const lead =
    offset - start < 1000 &&
    /^[\t ]*(?=(?:- +|\[[^\]]*|(?:[\w"'-]+\.)+)?$)/.exec(
      text.slice(start, offset)
    )
  const end = start - 1
  const lines: string[] = []

  while (lead && start > 0) {
    const above = startOf(start - 1)
    const [, indent, line] =
      /^([\t ]*)#+(.*)/s.exec(text.slice(above, start - 1)) ?? []
    // What is indented further belongs to the entry above.
    if (line === undefined || (indent?.length ?? 0) > lead[0].length) break
    lines.push(line.trim())
    start = above
  }

  return {lines: lines.toReversed(), start, end}
}

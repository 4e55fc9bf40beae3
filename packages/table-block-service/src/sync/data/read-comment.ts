// The comments that describe the entries of a YAML or TOML file.
import {createText, type Range, type Text} from 'table-block/internal'
import type {DataPart} from './read-data.js'

/** What a comment says of an entry. `text` is one paragraph, and the others are marks of helm-docs. */
type Comment = {isIgnored?: boolean} & Partial<
  Record<'default' | 'section' | 'text' | 'type', Text | undefined>
>

/** `--force` is a flag, and `---` a rule. */
const helmStart = /^--(?![a-z-])\s*(?:\(([\w/ [\]-]+)\)(?:\s+|$))?/
/** A comment that names its entry, as `# image.tag -- Text` does, and the lines that go on with it. */
const named =
  /^[\t ]*#[\t ]*([^\s#@]\S*)[\t ]+(--.*(?:\n[\t ]*#(?![\t ]*(?:[^\s@]+[\t ]+)?--\s).*)*)/gm
/** An entry that was turned into a comment. An example would have a value. */
const disabledEntry = /^(?!examples?:)[a-z][\w-]*:(?: +(?:""|''|\{\}|\[\]))?$/

/**
 * Gives a function that reads the comment on the key or the list item at `offset`, which has that `path`.
 * To helm-docs, only a comment that starts at `--`, or that names its entry, describes it.
 */
export function createCommentReader(source: DataPart, isHelm = false) {
  const byPath = new Map<string, Comment>()

  for (const match of isHelm ? source.text.matchAll(named) : []) {
    const [whole, path = '', rest = ''] = match
    const start = source.offset + match.index
    const range = {start, end: start + whole.length}
    byPath.set(path, parseComment(rest.split('\n'), range))
  }

  return (offset: number, path = ''): Comment => {
    const {isOnItem, lines, range} = findLines(source, offset, isHelm)
    if (!isHelm) return parseComment(lines, range)
    // Above `- name: a`, a comment is about the item and not its first key.
    const own = isOnItem === path.endsWith(']') ? lines : []
    // With two hashes, or with more spaces, helm-docs sees no mark.
    const first = own.findLastIndex((line) =>
      helmStart.test(line.replace(/^[\t -]*# /, '').trimEnd())
    )
    const comment = first === -1 ? {} : parseComment(own.slice(first), range)
    const isIgnored = own.some((line) => /@ignored?\b/.test(line))
    return {...comment, ...byPath.get(path), isIgnored}
  }
}

function parseComment(typed: string[], range: Range): Comment {
  if (typed.length === 0) return {}
  const lines = typed.map(withoutHashes)
  const toText = (value: string | undefined) =>
    value ? createText(value, range) : undefined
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
    section: toText(/^@section -- +(.*)/m.exec(own)?.[1])
  }
}

/** The lines of the comment above the one with `at`. With `isHelm`, blank lines do not end it. */
function findLines({offset, text}: DataPart, at: number, isHelm: boolean) {
  const startOf = (index: number) =>
    index > 0 ? text.lastIndexOf('\n', index - 1) + 1 : 0
  const end = startOf(at - offset)
  // Only the first entry on a line has the comment, and a line can be long.
  const opening = /^([\t ]*)(?:(- +)|\[[^\]]*|(?:[\w"'-]+\.)+)?$/
  const lead =
    at - offset - end < 1000 && opening.exec(text.slice(end, at - offset))
  const [, margin = '', dash] = lead || []
  const lines: string[] = []
  let start = end
  let above = ''

  while (lead && start > 0) {
    above = text.slice(startOf(start - 1), start - 1)
    if (!(above.trim() ? /^[\t ]*(?:- +)?#/.test(above) : isHelm)) break
    lines.push(above)
    start -= above.length + 1
  }

  lines.reverse()
  const isBlank = (line: string) => !line.trim()
  const isDeeper = (line: string) => line.search(/[^\t -]/) > margin.length
  const lastForeign = Math.max(
    // Before a blank line, a comment at the top is about the file, and one right below a value about that.
    start === 0 ? lines.findLastIndex(isBlank) : -1,
    above.trimEnd().endsWith(':') ? -1 : lines.findIndex(isBlank),
    // What is indented further belongs to the entry above. To helm-docs, only if that entry reaches so far.
    !isHelm || isDeeper(above) ? lines.findLastIndex(isDeeper) : -1
  )
  const own = lines.slice(lastForeign + 1)
  const [last = '', before = ''] = own.slice(-2).map(withoutHashes).toReversed()
  const isDisabled = disabledEntry.test(last) && !before.endsWith(':')
  return {
    lines: isDisabled ? [] : own,
    range: {start: offset + start, end: offset + end - 1},
    isOnItem: dash !== undefined
  }
}

function withoutHashes(line: string): string {
  return line.replace(/^[\t -]*#+/, '').trim()
}

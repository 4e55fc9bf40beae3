import type {Language} from 'table-block'
import {languageOf, readWords, type Tags} from 'table-block/internal'
import {dropMargin, toMargin} from '../page/margin.js'

// Finds fences without parsing the page, since this runs as the cursor moves.

/** The part of an editor's document that is used. */
export interface PageText {
  lineCount: number
  lineAt(line: number): {text: string}
}

export interface FenceLines {
  /** None: it is no table block. */
  language: Language | undefined
  /** The line of the opening fence, and the one after its text. */
  first: number
  last: number
  isClosed: boolean
  /** What a list or a quote puts before each line. */
  margin: string
  mark: string
  meta: string
}

const opening =
  /^((?:[\t >]|[*+-] |\d+[.)] )*)(`{3,}(?=[^`]*$)|~{3,})[\t ]*(\S*)[\t ]*(.*)/

/** Those that start from the line `from` to the line `to`, but not in one another. */
export function* listFences(
  page: PageText,
  tags: Tags,
  from = 0,
  to = page.lineCount - 1
): Generator<FenceLines> {
  for (let first = from; first <= to; first++) {
    const [, prefix = '', mark, tag, meta = ''] =
      opening.exec(page.lineAt(first).text) ?? []
    if (!mark) continue
    const margin = toMargin(prefix)
    const closing = new RegExp(
      `^[\\t >]{0,${margin.length + 3}}${mark}+[\\t ]*$`
    )
    // Up to three spaces may be the fence's own. Any other margin is that of a container, with which the fence ends.
    const isInContainer = /\S|^ {4}|\t/.test(prefix)
    const leaves = (text: string) =>
      isInContainer &&
      (text.trim() ? !/^[\t >]/.test(text) : margin.includes('>'))
    let last = first + 1
    while (
      last < page.lineCount &&
      !closing.test(page.lineAt(last).text) &&
      !leaves(page.lineAt(last).text)
    )
      last++

    const isClosed = last < page.lineCount && !leaves(page.lineAt(last).text)
    yield {
      language: languageOf(tag, tags),
      first,
      last,
      isClosed,
      margin,
      mark,
      meta
    }
    first = isClosed ? last : last - 1
  }
}

/** The innermost one, if blocks are nested. */
export function findFence(
  page: PageText,
  line: number,
  tags: Tags,
  from = 0
): FenceLines | undefined {
  for (const fence of listFences(page, tags, from, line)) {
    if (fence.last < line + Number(!fence.isClosed)) continue
    const inner =
      fence.language === 'yaml' && fence.last > line
        ? findFence(page, line, tags, fence.first + 1)
        : undefined
    return inner?.language ? inner : fence
  }

  return undefined
}

/** The `table-block` comment that a line is in, as if it were a fence of YAML. */
export function findComment(
  page: PageText,
  line: number
): FenceLines | undefined {
  const hasEnd = (index: number) => /-->|\*\/\}/.test(page.lineAt(index).text)

  for (
    let first = line;
    first >= 0 && (first === line || !hasEnd(first));
    first--
  ) {
    const [, prefix = '', meta] =
      /^([\t >]*)(?:<!--|\{\/\*)\s*table-block\s(.*)/.exec(
        page.lineAt(first).text
      ) ?? []
    if (meta === undefined) continue
    let last = line
    while (last < page.lineCount && !hasEnd(last)) last++
    return {
      language: 'yaml',
      first,
      last: Math.max(last, first + 1),
      isClosed: false,
      margin: prefix,
      mark: '',
      meta
    }
  }

  return undefined
}

/** Whether `sync` writes this fence, and would undo any change to it. */
export function isCopy(page: PageText, {first, meta}: FenceLines): boolean {
  return (
    readWords(meta).has('src') ||
    (first > 1 &&
      findComment(page, first - 2) !== undefined &&
      /-->|\*\/\}/.test(page.lineAt(first - 2).text))
  )
}

/** The fence's own lines, without their margin. */
export function linesIn(
  page: PageText,
  {first, last, margin}: FenceLines
): string[] {
  return Array.from({length: last - first - 1}, (_, index) =>
    dropMargin(page.lineAt(first + 1 + index).text, margin)
  )
}

import type {Language} from 'table-block'
import {
  closesFence,
  commentEnd,
  findCommentMarks,
  languages,
  readFenceMarks,
  readWords,
  type Tags
} from 'table-block/internal'
import type {Config} from '../config/config.js'
import {dropMargin, prefixOf, toMargin, trimMargin} from '../page/margin.js'

// Finds fences without parsing the page, since this runs as the cursor moves.

/** The part of a page that is used to find its blocks. */
export interface PageText {
  text: string
  options: Config
  tags: Tags
  lineCount: number
  lineAt(line: number): {text: string; start: number}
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
  /** For a pipe table, which counts as a fence with no marks: how much of its first line opens a list item. */
  lead?: number | undefined
  /** Why it cannot be changed, if so. */
  obstacle?: string | undefined
}

/** Those that start from the line `from` to the line `to`, but not in one another. */
export function* listFences(
  page: PageText,
  from = 0,
  to = page.lineCount - 1
): Generator<FenceLines> {
  for (let first = from; first <= to; first++) {
    const {text} = page.lineAt(first)
    const prefix = prefixOf(text)
    const opening = readFenceMarks(text.slice(prefix.length))
    if (!opening) continue
    const {marks, meta, tag} = opening
    const margin = toMargin(prefix)
    const leaves = (line: number) =>
      endsContainer(page.lineAt(line).text, prefix)
    const closes = (line: number) =>
      isClosing(page.lineAt(line).text, marks, margin)
    let last = first + 1
    while (last < page.lineCount && !closes(last) && !leaves(last)) last++

    const isClosed = last < page.lineCount && !leaves(last)
    yield {
      language: page.tags.languageOf(tag),
      first,
      last,
      isClosed,
      margin,
      mark: marks,
      meta
    }
    first = isClosed ? last : last - 1
  }
}

function isClosing(line: string, marks: string, margin: string): boolean {
  const text = trimMargin(line)
  const isNear = line.length - text.length <= margin.length + 3
  return isNear && closesFence(text, marks)
}

/** Whether `line` stands outside the list or quote of a fence that has `prefix`, and so ends that fence. */
function endsContainer(line: string, prefix: string): boolean {
  // Up to three spaces may be the fence's own.
  if (/^ {0,3}$/.test(prefix)) return false
  return line.trim() ? trimMargin(line) === line : prefix.includes('>')
}

/** The innermost one, if blocks are nested. */
export function findFence(
  page: PageText,
  line: number,
  from = 0
): FenceLines | undefined {
  for (const fence of listFences(page, from, line)) {
    const lastOwn = fence.isClosed ? fence.last : fence.last - 1
    if (lastOwn < line) continue
    const inner =
      isIndented(fence) && fence.last > line
        ? findFence(page, line, fence.first + 1)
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
  const hasEnd = (index: number) => commentEnd.test(page.lineAt(index).text)

  for (
    let first = line;
    first >= 0 && (first === line || !hasEnd(first));
    first--
  ) {
    const {text} = page.lineAt(first)
    const prefix = prefixOf(text)
    const [comment] = findCommentMarks(text)
    if (comment?.start !== prefix.length || comment.isClosing) continue
    let last = line
    while (last < page.lineCount && !hasEnd(last)) last++
    return {
      language: 'yaml',
      first,
      last: Math.max(last, first + 1),
      isClosed: false,
      margin: toMargin(prefix),
      mark: '',
      meta: text.slice(comment.end + 1)
    }
  }

  return undefined
}

/** The `src` of the pair of comments that a line stands between. */
export function findPairSource(
  page: PageText,
  line: number
): string | undefined {
  for (let above = line - 1; above >= 0; above--) {
    const {text} = page.lineAt(above)
    const [marks] = /table-block/i.test(text) ? findCommentMarks(text) : []
    if (marks?.start !== prefixOf(text).length || findFence(page, above))
      continue
    const comment = marks.isClosing ? undefined : findComment(page, above)
    return comment && readCommentWords(page, comment).get('src')
  }

  return undefined
}

/** The `name=value` words of a comment, which may go on below its first line. */
export function readCommentWords(
  page: PageText,
  comment: FenceLines
): Map<string, string> {
  const below = linesIn(page, {...comment, last: comment.last + 1})
  const [text = ''] = [comment.meta, ...below].join(' ').split(commentEnd)
  return readWords(text.replace(/\s[a-z]+:\s[^]*/i, ''))
}

/** Whether it is a block whose cells can have lines of their own. */
export function isIndented({language}: FenceLines): boolean {
  return language !== undefined && languages[language].isIndented === true
}

/** The fence's own lines, without their margin. */
export function linesIn(
  page: PageText,
  {first, last, lead, margin}: FenceLines
): string[] {
  return Array.from({length: last - first - 1}, (_, index) => {
    const {text} = page.lineAt(first + 1 + index)
    return index === 0 && lead ? text.slice(lead) : dropMargin(text, margin)
  })
}

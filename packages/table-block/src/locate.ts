import type {Point, Position} from './problems/problem.js'
import type {Text} from './read/data.js'

/** Gives the place in the file of a range in some text, when that is known. */
export type Locate = (start: number, end: number) => Position | undefined

/** A fenced code block, as any parser knows it. */
export interface Fence {
  value: string
  /** The words after the tag. */
  meta?: string | null | undefined
  position?: Position | undefined
}

/** Where a line of a fence's text would start in the file. */
interface Line {
  start: number
  column: number
  offset: number | undefined
}

/** Locates offsets in the text of `code`, which lists and quotes indent in the file. */
export function createLocator(code: Fence, source: string | undefined): Locate {
  const {position} = code
  if (!position) return () => undefined
  return (
    locateWhole(code, position, source) ?? locateByLines(code, position, source)
  )
}

function locateByLines(
  code: Fence,
  position: Position,
  source: string | undefined
): Locate {
  const lines = findLines(code, position, source)

  if (!lines) {
    return () => ({start: {...position.start}, end: {...position.end}})
  }

  const starts = lines.map(({start}) => start)

  const point = (offset: number): Point => {
    const index = findLine(starts, offset)
    const line = lines[index]
    if (!line || (offset < 0 && !code.meta)) return {...position.start}
    const shift = Math.max(offset - line.start, 1 - line.column)
    return {
      line: position.start.line + index,
      column: line.column + shift,
      offset: line.offset === undefined ? undefined : line.offset + shift
    }
  }

  return (start, end) => ({start: point(start), end: point(end)})
}

/** Most fences have no margin, and then the file has their lines just as they are. */
function locateWhole(
  code: Fence,
  position: Position,
  source: string | undefined
): Locate | undefined {
  const {value} = code
  const {start, end} = position
  if (start.offset === undefined || !value || value.includes('\r')) return
  const first = (source?.indexOf('\n', start.offset) ?? -1) + 1
  const starts = findLineStarts(value)
  if (
    !first ||
    end.line - start.line < starts.length ||
    !source?.startsWith(value + '\n', first)
  )
    return

  let onFenceLine: Locate | undefined

  const point = (offset: number): Point => {
    if (offset < 0)
      return (
        (onFenceLine ??= locateByLines({...code, value: ''}, position, source))(
          offset,
          offset
        )?.start ?? start
      )
    const index = findLine(starts, offset)
    const column = offset - (starts[index] ?? 0) + 1
    return {line: start.line + 1 + index, column, offset: first + offset}
  }

  return (from, to) => ({start: point(from), end: point(to)})
}

/** Locates offsets in a page's own text, which has `linesAbove` it in its file. */
export function locateInPage(text: string, linesAbove: number): Locate {
  const starts = findLineStarts(text)

  const point = (offset: number): Point => {
    const index = findLine(starts, offset)
    const column = offset - (starts[index] ?? 0) + 1
    return {line: linesAbove + index + 1, column, offset}
  }

  return (start, end) => ({start: point(start), end: point(end)})
}

/** A fence's text, with the way from its offsets to the file. */
export interface Located {
  text: string
  locate: Locate
}

/** Locates offsets in one of a fence's values. */
export function locateInText(
  text: Text,
  {text: source, locate}: Located
): Locate {
  const {lineOffsets, value} = text
  const clamp = (offset: number) => Math.min(Math.max(offset, 0), value.length)

  if (text.isMade) return () => locate(text.start, text.end)

  if (!lineOffsets) {
    const offsets = alignText(value, source.slice(text.start, text.end))
    const find = (offset: number) => text.start + (offsets[clamp(offset)] ?? 0)
    return (start, end) => locate(find(start), find(end))
  }

  const [first] = lineOffsets

  if (first !== undefined && lineOffsets.length === 1) {
    return (start, end) => locate(first + clamp(start), first + clamp(end))
  }

  const starts = findLineStarts(value)

  const toFence = (offset: number) => {
    const inside = clamp(offset)
    const index = findLine(starts, inside)
    const start = lineOffsets[index] ?? text.start
    return Math.min(start + inside - (starts[index] ?? 0), text.end)
  }

  return (start, end) => locate(toFence(start), toFence(end))
}

/** The fence line comes first, as the line that ends before offset 0. */
function findLines(
  code: Fence,
  position: Position,
  source: string | undefined
): Line[] | undefined {
  const meta = code.meta ?? ''
  // Splitting at a string is several times as quick as at a pattern.
  const hasReturn = code.value.includes('\r')
  const texts = hasReturn
    ? code.value.split(/\r\n?|\n/)
    : code.value.split('\n')
  const lineCount = position.end.line - position.start.line
  // A block inside a scalar with escapes has only that scalar's range.
  if (code.value && lineCount < texts.length) return
  let {offset} = position.start
  const lineEnding = /\r\n?|\n|$/g
  const lines: Line[] = []
  let start = -meta.length - 1

  for (const [index, text] of [meta, ...texts].entries()) {
    let {column} = position.start
    let lineOffset: number | undefined

    if (source !== undefined && offset !== undefined) {
      lineEnding.lastIndex = offset
      const ending = lineEnding.exec(source)
      if (!ending) break
      const line = source.slice(offset, ending.index)
      // Each line of the text ends its line of the file. Tabs in the
      // indentation may have become spaces, and NUL a replacement character.
      const matches = line.endsWith(text.trimStart()) || line.includes('\0')
      if (!matches && index > 0) return
      const indent = matches ? line.length - text.length : 0
      column = (index === 0 ? column : 1) + indent
      lineOffset = offset + indent
      offset = ending.index + ending[0].length
    }

    lines.push({start, column, offset: lineOffset})
    start +=
      text.length +
      (index > 0 && code.value.startsWith('\r\n', start + text.length) ? 2 : 1)
  }

  return lines
}

/** The index of the last of `starts` that is not after `offset`. */
export function findLine(starts: number[], offset: number): number {
  let low = 0
  let high = starts.length - 1

  while (low < high) {
    const middle = (low + high + 1) >> 1
    if ((starts[middle] ?? 0) <= offset) low = middle
    else high = middle - 1
  }

  return low
}

/** Where each line of `text` starts. */
export function findLineStarts(text: string): number[] {
  const starts = [0]

  for (
    let at = text.indexOf('\n');
    at !== -1;
    at = text.indexOf('\n', at + 1)
  ) {
    starts.push(at + 1)
  }

  return starts
}

const frontMatter = /^\uFEFF?---.*\r?\n[^]*?^---[\t ]*\r?\n/my

/** Some hosts cut the front matter off before they parse. This counts the lines of `file` above that `body`. */
export function countLinesAbove(body: string, file: string): number {
  const countIn = (text: string) => text.split(/\r\n?|\n/).length - 1
  const start = file.lastIndexOf(body)
  if (start !== -1) return countIn(file.slice(0, start))

  // A template may have changed the body.
  frontMatter.lastIndex = 0
  const [matter = ''] = frontMatter.exec(file) ?? []
  const [blank = ''] = /^\s*/.exec(body) ?? []
  const keepsLines =
    body.startsWith(matter.replaceAll('\r', '')) ||
    countIn(blank) >= countIn(matter)
  return keepsLines ? 0 : countIn(matter)
}

const references: Record<string, string | undefined> = {
  '.': '&#46;',
  ':': '&#58;',
  '<': '&lt;'
}
const escape = /\\(?:x[\da-f]{2}|u[\da-f]{4}|u\{[\da-f]+\}|[^])/iy

/**
 * For each character of `value`, and for its end, an offset in `typed`. That is the value as it
 * stands in a block, with its quotes, escapes and folded lines. The offsets never go back.
 */
function alignText(value: string, typed: string): number[] {
  const mark = /^["'`]/.exec(typed)?.[0]
  const last = typed.length - (mark ? 1 : 0)
  const offsets: number[] = []
  let at = mark ? 1 : (/^[>|].*\n/.exec(typed)?.[0].length ?? 0)

  for (let index = 0; index < value.length; index++) {
    const character = value.charAt(index)
    // The format itself writes a loose tag with references.
    const reference = references[typed.charAt(at)]
    if (reference && value.startsWith(reference, index)) {
      offsets.push(...Array.from(reference, () => at))
      index += reference.length - 1
      at++
      continue
    }

    const isSpace = /\s/.test(character)
    // Folding drops indentation, and a doubled quote is one.
    while (
      !isSpace &&
      at < last &&
      typed[at] !== character &&
      typed[at] !== '\\'
    )
      at++
    offsets.push(at)
    at = Math.min(last, at + lengthAt(index, isSpace))
  }

  offsets.push(at)
  return offsets

  function lengthAt(index: number, isSpace: boolean): number {
    if (typed[at] !== '\\')
      return isSpace && /\S/.test(typed.charAt(at)) ? 0 : 1
    // CSV and single quotes have no escapes.
    const isLiteral =
      value[index] === '\\' && (typed[at + 1] !== '\\' || mark === undefined)
    escape.lastIndex = at
    return isLiteral ? 1 : (escape.exec(typed)?.[0].length ?? 1)
  }
}

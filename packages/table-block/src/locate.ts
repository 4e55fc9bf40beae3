import type {Point, Position} from './problems/problem.js'
import {findValueStart, type Text} from './read/data.js'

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
interface LineStart {
  column: number
  offset: number | undefined
}

/** Locates offsets in the text of `code`, which lists and quotes indent in the file. */
export function createLocator(code: Fence, source: string | undefined): Locate {
  const {meta, position, value} = code
  if (!position) return () => undefined
  // The fence line comes first, as the line that ends before offset 0.
  const starts = [-(meta?.length ?? 0) - 1, ...findLineStarts(value)]
  const lines = findLines(code, position, source)
  if (!lines) return () => structuredClone(position)

  return toLocate((offset) => {
    const index = findLine(starts, offset)
    const line = lines[index]
    if (!line || (offset < 0 && !meta)) return {...position.start}
    const shift = Math.max(offset - (starts[index] ?? 0), 1 - line.column)
    return {
      line: position.start.line + index,
      column: line.column + shift,
      offset: line.offset === undefined ? undefined : line.offset + shift
    }
  })
}

/** Locates offsets in a page's own text, which has `linesAbove` it in its file. */
export function locateInPage(text: string, linesAbove: number): Locate {
  const starts = findLineStarts(text)

  return toLocate((offset) => {
    const index = findLine(starts, offset)
    const column = offset - (starts[index] ?? 0) + 1
    return {line: linesAbove + index + 1, column, offset}
  })
}

function toLocate(pointAt: (offset: number) => Point): Locate {
  return (start, end) => ({start: pointAt(start), end: pointAt(end)})
}

/** Locates offsets in one of a fence's values. `source` is the fence's text, in which `locate` finds them. */
export function locateInText(
  text: Text,
  source: string,
  locate: Locate
): Locate {
  const {isMade, value} = text
  const from = findValueStart(text)
  const isExact =
    from !== undefined && (from < 0 || source.startsWith(value, from))
  if (isMade || (text.start < 0 && !isExact))
    return () => locate(text.start, text.end)
  const offsets = isExact ? [] : alignText(text, source)

  const find = (offset: number) => {
    const inside = Math.min(Math.max(offset, 0), value.length)
    return offsets[inside] ?? (from ?? 0) + inside
  }

  return (start, end) => locate(find(start), find(end))
}

/** Gives nothing unless the file has each line of the fence. */
function findLines(
  {meta, value}: Fence,
  {start, end}: Position,
  source: string | undefined
): LineStart[] | undefined {
  // Splitting at a string is several times as quick as at a pattern.
  const texts = value.split(value.includes('\r') ? /\r\n?|\n/ : '\n')
  // A block inside a scalar with escapes has only that scalar's range.
  if (value && end.line - start.line < texts.length) return
  texts.unshift(meta ?? '')
  let {offset} = start
  if (source === undefined || offset === undefined)
    return texts.map(() => ({column: start.column, offset: undefined}))
  const lineEnding = /\r\n?|\n|$/g
  const lines: LineStart[] = []

  for (const text of texts) {
    lineEnding.lastIndex = offset
    const ending = lineEnding.exec(source)
    if (!ending) break
    const line = source.slice(offset, ending.index)
    const isFirst = lines.length === 0
    // Each line of the text ends its line of the file. Tabs in the
    // indentation may have become spaces, and NUL a replacement character.
    const matches = line.endsWith(text.trimStart()) || line.includes('\0')
    if (!matches && !isFirst) return
    const indent: number = matches ? line.length - text.length : 0
    const column = (isFirst ? start.column : 1) + indent
    lines.push({column, offset: offset + indent})
    offset = lineEnding.lastIndex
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

/** Where each line of `source` starts. A lone carriage return ends one too. */
export function findLineStarts(source: string): number[] {
  const text = source.replaceAll(/\r(?!\n)/g, '\n')
  const starts = [0]
  let start = 0
  while ((start = text.indexOf('\n', start) + 1)) starts.push(start)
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

/** The format itself writes a loose tag with these. */
const references: Record<string, string | undefined> = {
  '.': '&#46;',
  ':': '&#58;',
  '<': '&lt;'
}
const escape = /\\(?:x[\da-f]{2}|u[\da-f]{4}|u\{[\da-f]+\}|[^])/iy

/**
 * For each character of a value, and for its end, an offset in `source`. There it has its quotes,
 * escapes, indentation and folded lines. The offsets never go back.
 */
function alignText({end, kind, start, value}: Text, source: string): number[] {
  const typed = source.slice(start, end)
  // Markdown that stands bare can start with a quote or a bar of its own.
  const isBare = kind === 'typed' || value.startsWith(typed.slice(0, 3))
  const [opening = '', mark] = isBare
    ? []
    : (/^(["'`])|^[>|].*\n/.exec(typed) ?? [])
  const last = typed.length - (mark ? 1 : 0)
  const offsets: number[] = []
  let at = opening.length

  while (offsets.length < value.length) {
    const character = value.charAt(offsets.length)
    const isSpace = character <= ' '
    // Indentation is dropped, and a doubled quote is one.
    while (!isSpace && at < last && !lengthGiven(character)) at++
    for (let left = lengthGiven(character) || 1; left > 0; left--)
      offsets.push(start + at)
    at = Math.min(last, at + typedLength(character, isSpace))
  }

  return [...offsets, start + at]

  /** How much of the value, from `character` on, the typed character stands for. */
  function lengthGiven(character: string): number {
    if (typed[at] === character || typed[at] === '\\') return 1
    const reference = references[typed.charAt(at)] ?? ''
    return value.startsWith(reference, offsets.length) ? reference.length : 0
  }

  function typedLength(character: string, isSpace: boolean): number {
    if (typed[at] !== '\\') return isSpace && typed.charAt(at) > ' ' ? 0 : 1
    // CSV and single quotes have no escapes.
    const isLiteral = character === '\\' && (typed[at + 1] !== '\\' || !mark)
    escape.lastIndex = at
    return isLiteral ? 1 : (escape.exec(typed)?.[0].length ?? 1)
  }
}

// Inserts, removes and moves the parts of a list or a mapping. What stands between them stays in its place.
import {noSeparator} from '../languages/sheet/detect-separator.js'
import type {Range} from '../problems/problem.js'
import {
  columnOf,
  commentsIn,
  findParts,
  firstFrom,
  indentAt,
  lineStart,
  styleOf
} from './find-parts.js'
import type {Collection} from './find-parts.js'
import type {Outline} from './outline.js'
import type {TextEdit} from './text-edit.js'

/** The index of a part that is there, or the text of a new one. */
export type Wanted = number | string

/** A part with the comments that belong to it. */
interface Piece extends Range {
  part: Range
  /** Where the text after its comma starts. */
  tail: number
}

/** Text that has a comma after it, unless it is the last or only comments. */
interface Item {
  head: string
  tail: string
  isComment?: boolean
}

/** `keepsComments`: those of a part that is removed stay, on lines of their own. */
export function arrange(
  data: Collection,
  wanted: Wanted[],
  outline: Outline,
  keepsComments = true
): TextEdit {
  const {lineEnding} = outline
  const {value} = outline.block
  const style = styleOf(data, outline)
  const parts = findParts(data, outline)
  const [first] = parts
  if (!first)
    return {start: data.start + 1, end: data.start + 1, text: wanted.join(', ')}

  const inLines =
    style === 'fields' ? undefined : toPieces(data, parts, outline)
  const pieces =
    inLines ?? parts.map((part) => ({...part, part, tail: part.end}))
  const range = {start: pieces[0]?.start ?? 0, end: pieces.at(-1)?.end ?? 0}
  const indent =
    inLines && style !== 'rows' ? indentAt(first.start, outline.text) : ''
  const sharesLine = lineStart(range.start, value) < range.start
  const separator = style === 'fields' ? fieldSeparator(outline) : ', '
  const gaps = pieces.map(({start}, index) =>
    value.slice(pieces[index - 1]?.end ?? start, start)
  )
  const comma = inLines && style === 'flow' ? ',' : ''
  const last = pieces.at(-1)
  const hasLastComma = last !== undefined && last.tail > last.part.end

  const kept = new Set(wanted)
  /** The items in their new order, each with what stands before it. */
  const items: Array<Item & {gap: string}> = []
  let gap = ''
  let next = 0

  for (const [index, piece] of pieces.entries()) {
    gap = joinGaps(gap, gaps[index] ?? '')

    if (kept.has(index)) {
      if (items.every(({isComment}) => isComment)) addNew(0)
      add(itemOf(Number(wanted[next++])))
      addNew(index)
    } else if (keepsComments) {
      for (const comment of commentsIn(piece, outline))
        addComment(value.slice(comment.start, comment.end))
    }
  }

  addNew(0)
  const final = items.findLastIndex(({isComment}) => !isComment)
  const text =
    items
      .map(
        (item, index) =>
          item.gap +
          item.head +
          (!item.isComment && (index < final || hasLastComma) ? comma : '') +
          item.tail
      )
      .join('') + remarksOf(gap)
  return {...range, text: sharesLine && inLines ? text.trimStart() : text}

  function itemOf(index: number): Item {
    const {start = 0, end = 0, tail = 0, part = first} = pieces[index] ?? {}
    const own = index === 0 && sharesLine ? indent : ''
    return {
      head: own + value.slice(start, part?.end),
      tail: value.slice(tail, end)
    }
  }

  function add(item: Item): void {
    const isFirst = items.length === 0
    items.push({...item, gap: isFirst ? leadOf(gap) : gap || plainGap(0)})
    gap = ''
  }

  /** New parts follow the one before them, above any comment that heads the next. */
  function addNew(near: number): void {
    for (
      let part = wanted[next];
      typeof part === 'string';
      part = wanted[++next]
    ) {
      const [own, pending] = [items.length === 0 ? '' : plainGap(near), gap]
      items.push({head: indent + part, tail: '', gap: own})
      gap = pending && hasRemarks(pending) ? pending : ''
    }
  }

  function addComment(comment: string): void {
    if (inLines)
      items.push({
        head: indent + comment,
        tail: '',
        isComment: true,
        gap: items.length > 0 ? lineEnding : ''
      })
    else gap += ` ${comment}${lineEnding}${indentAt(range.start, outline.text)}`
  }

  /** What stands between the parts beside `index`, without comments. */
  function plainGap(index: number): string {
    const given = gaps[index + 1] ?? gaps[index] ?? ''
    if (!inLines) return given && !hasRemarks(given) ? given : separator
    const plain = hasRemarks(given)
      ? (gaps.find((one) => one && !hasRemarks(one)) ?? '')
      : given
    return style === 'rows' ? lineEnding : plain || lineEnding
  }

  function hasRemarks(between: string): boolean {
    return style !== 'fields' && style !== 'rows' && /[^\s,]/.test(between)
  }

  /** The two gaps around a part that is removed. */
  function joinGaps(before: string, after: string): string {
    if (!hasRemarks(before))
      return hasRemarks(after) || !before ? after : before
    if (!hasRemarks(after)) return before
    return inLines
      ? before + after.replace(/^\s*\n/, '')
      : before + after.replace(',', '')
  }

  /** Of a gap that now stands before the first part, or after the last, only comments are left. */
  function leadOf(between: string): string {
    if (!hasRemarks(between)) return ''
    return inLines
      ? between.replace(/^\s*\n/, '')
      : between.replace(',', '').trimStart()
  }

  function remarksOf(between: string): string {
    if (!hasRemarks(between)) return ''
    return inLines ? between.trimEnd() : between.replace(',', '')
  }
}

/** For each row of a table's body, the range that goes with it. */
export function findRowPieces(outline: Outline): Range[] {
  const {holder} = outline.source
  if (holder.type === 'text') return []
  const parts = findParts(holder, outline)
  const pieces = toPieces(holder, parts, outline) ?? parts
  return pieces.slice(pieces.length - outline.body.length)
}

/** What stands between two fields of a sheet, which may have a space after its separator. */
export function fieldSeparator({source: {records}, text}: Outline): string {
  const [row] = records.items
  const [first, second] = row?.type === 'list' ? row.items : []
  const separator =
    records.separator === noSeparator ? ',' : (records.separator ?? ',')
  return first &&
    second &&
    text.slice(first.end, second.start) === separator + ' '
    ? separator + ' '
    : separator
}

/** Gives nothing unless each part has its lines to itself. */
function toPieces(
  data: Collection,
  parts: Range[],
  outline: Outline
): Piece[] | undefined {
  const {comments, text} = outline
  const style = styleOf(data, outline)
  const pieces: Piece[] = []

  for (const part of parts) {
    const startsLine = isBlank(lineStart(part.start, text), part.start)
    if (style === 'flow' && !startsLine) return
    const hasComma = style === 'flow' && outline.block.value[part.end] === ','
    const tail = part.end + Number(hasComma)
    const end = findEnd(tail, columnOf(part.start, text))
    if (end === undefined) return
    pieces.push({
      part,
      tail,
      end,
      start: startsLine ? findStart(part.start) : part.start
    })
  }

  return pieces

  /** Takes in the comments right above. The first of a record's keys may have one after the record's dash. */
  function findStart(offset: number): number {
    let start = lineStart(offset, text)

    for (
      let index = firstFrom(start, comments) - 1, comment = comments[index];
      comment;
      comment = comments[--index]
    ) {
      const top = lineStart(comment.start, text)
      const touches = /^[\t ]*\r?\n$/.test(text.slice(comment.end, start))
      if (!touches || top < (pieces.at(-1)?.end ?? 0)) break
      const lead = text.slice(top, comment.start).trim()
      if (lead) return lead === '-' ? comment.start : start
      start = top
    }

    return start
  }

  /** Takes in the comments on the rest of the line, and those below that are indented further. */
  function findEnd(offset: number, column: number): number | undefined {
    let end = offset

    for (
      let index = firstFrom(end, comments), comment = comments[index];
      comment;
      comment = comments[++index]
    ) {
      const between = text.slice(end, comment.start)
      const belongs = between.includes('\n')
        ? style === 'block' && columnOf(comment.start, text) > column
        : true
      if (!belongs || between.trim()) break
      end = comment.end - Number(text[comment.end - 1] === '\r')
    }

    const rest = /[\t ]*(?=\r?\n|$)/y
    rest.lastIndex = end
    if (rest.test(text)) return rest.lastIndex
    return style === 'flow' ? undefined : end
  }

  function isBlank(start: number, end: number): boolean {
    for (let offset = end - 1; offset >= start; offset--)
      if (/\S/.test(text.charAt(offset))) return false
    return true
  }
}

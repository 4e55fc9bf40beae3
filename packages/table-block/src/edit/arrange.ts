// Inserts, removes and moves the parts of a list or a mapping. What stands between them stays in its place.
import {noSeparator} from '../languages/sheet/detect-separator.js'
import type {Range} from '../problems/problem.js'
import {lineStart} from '../read/data.js'
import {
  columnOf,
  commentsIn,
  findParts,
  firstFrom,
  indentAt,
  styleOf
} from './find-parts.js'
import type {Collection} from './find-parts.js'
import type {Outline} from './outline.js'
import type {TextEdit} from './text-edit.js'

/** The index of a part that is there, or the text of a new one. */
export type Wanted = number | string

/** A part with the comments that belong to it. */
interface Piece extends Range {
  /** Where the part itself ends, and where the text after its comma starts. */
  partEnd: number
  tailStart: number
}

/** Text after a `gap`. It has a comma before its `tail`, unless it is the last or only comments. */
interface Item {
  gap: string
  head: string
  tail?: string
  isComment?: boolean
}

const restOfLine = /[\t ]*(?=\r?\n|$)/y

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
  const inLines = style !== 'fields' && toPieces(data, parts, outline)
  const pieces =
    inLines ||
    parts.map(({start, end}) => ({start, end, partEnd: end, tailStart: end}))
  const [first, last] = [pieces[0], pieces.at(-1)]
  if (!first || !last)
    return {start: data.start + 1, end: data.start + 1, text: wanted.join(', ')}

  const findIndent = () => indentAt(parts[0]?.start ?? 0, outline.text)
  const margin = inLines && style !== 'rows' ? findIndent() : ''
  const sharesLine = inLines && lineStart(first.start, value) < first.start
  const gaps = pieces.map(({start}, index) =>
    value.slice(pieces[index - 1]?.end ?? start, start)
  )
  const kept = new Set(wanted)
  const items: Item[] = []
  /** What is still to stand before the next part that is kept. */
  let gap = ''
  let next = 0

  for (const [index, piece] of pieces.entries()) {
    gap = joinGaps(gap, gaps[index] ?? '')

    if (kept.has(index)) {
      if (next === 0) addNew(0)
      addOld(pieces[Number(wanted[next++])] ?? piece)
      addNew(index)
    } else if (keepsComments) {
      for (const {start, end} of commentsIn(piece, outline))
        addComment(value.slice(start, end))
    }
  }

  addNew(0)
  const comma = inLines && style === 'flow' ? ',' : ''
  const final =
    last.tailStart > last.partEnd
      ? items.length
      : items.findLastIndex(({isComment}) => !isComment)
  const texts = items.map(
    ({gap: before, head, isComment, tail = ''}, index) =>
      before + head + (index < final && !isComment ? comma : '') + tail
  )
  if (hasRemarks(gap))
    texts.push(inLines ? gap.trimEnd() : withoutSeparator(gap))
  const text = sharesLine ? texts.join('').trimStart() : texts.join('')
  return {start: first.start, end: last.end, text}

  function addOld(piece: Piece): void {
    const head = value.slice(piece.start, piece.partEnd)
    // Of a gap that now stands before the first part, only comments are left.
    const remarks = hasRemarks(gap) ? withoutSeparator(gap) : ''
    const lead = inLines ? remarks : remarks.trimStart()
    items.push({
      gap: items.length === 0 ? lead : gap || plainGap(0),
      head: piece === first && sharesLine ? margin + head : head,
      tail: value.slice(piece.tailStart, piece.end)
    })
    gap = ''
  }

  /** New parts follow the one before them, above any comment that heads the next. */
  function addNew(near: number): void {
    while (typeof wanted[next] === 'string') {
      const head = margin + wanted[next++]
      items.push({gap: items.length === 0 ? '' : plainGap(near), head})
      if (!hasRemarks(gap)) gap = ''
    }
  }

  function addComment(comment: string): void {
    const before = items.length > 0 ? lineEnding : ''
    if (inLines)
      items.push({gap: before, head: margin + comment, isComment: true})
    else gap += ` ${comment}${lineEnding}${findIndent()}`
  }

  /** What stands between the parts beside `index`, without comments. */
  function plainGap(index: number): string {
    const given = gaps[index + 1] ?? gaps[index] ?? ''
    if (style === 'rows') return lineEnding
    if (given && !hasRemarks(given)) return given
    if (!inLines) return style === 'fields' ? fieldSeparator(outline) : ', '
    return gaps.find((one) => one && !hasRemarks(one)) ?? lineEnding
  }

  function hasRemarks(between: string): boolean {
    return style !== 'fields' && style !== 'rows' && /[^\s,]/.test(between)
  }

  /** The two gaps around a part that is removed. */
  function joinGaps(before: string, after: string): string {
    if (!hasRemarks(after)) return before || after
    return hasRemarks(before) ? before + withoutSeparator(after) : after
  }

  function withoutSeparator(between: string): string {
    return between.replace(inLines ? /^\s*\n/ : ',', '')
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

  for (const {start: partStart, end: partEnd} of parts) {
    const hasComma = style === 'flow' && outline.block.value[partEnd] === ','
    const tailStart = partEnd + Number(hasComma)
    const end = findEnd(tailStart, partStart)
    restOfLine.lastIndex = end
    // This comes first, since the start of a line can be a whole block away.
    if (!restOfLine.test(text) && style === 'flow') return
    const top = lineStart(partStart, text)
    const startsLine = !text.slice(top, partStart).trim()
    if (!startsLine && style === 'flow') return
    const start = startsLine ? findStart(top) : partStart
    pieces.push({start, partEnd, tailStart, end: restOfLine.lastIndex || end})
  }

  return pieces

  /** Takes in the comments right above. The first of a record's keys may have one after the record's dash. */
  function findStart(line: number): number {
    let start = line
    let index = firstFrom(start, comments)

    for (let comment: Range | undefined; (comment = comments[--index]);) {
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
  function findEnd(offset: number, partStart: number): number {
    let end = offset

    for (
      let comment: Range | undefined;
      (comment = comments[firstFrom(end, comments)]);
    ) {
      const between = text.slice(end, comment.start)
      if (between.trim()) break
      const isInside =
        style === 'block' &&
        columnOf(comment.start, text) > columnOf(partStart, text)
      if (between.includes('\n') && !isInside) break
      end = comment.end - Number(text[comment.end - 1] === '\r')
    }

    return end
  }
}

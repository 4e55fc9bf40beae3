// Inserting, deleting, moving and sorting rows are all one thing: a new order.
import type {Range} from '../problems/problem.js'
import {createList} from '../read/data.js'
import {arrange, findPieces, type Wanted} from './arrange.js'
import {EditError} from './edit-error.js'
import {
  colonEnd,
  commentsIn,
  indentAt,
  isIndented,
  lineEndingOf,
  styleOf
} from './find-parts.js'
import {describeText} from './grid.js'
import {findSpans, type Outline} from './outline.js'
import {cutsSpan, type Plan, type Rewrite} from './plan.js'
import type {Editing} from './write-parts.js'
import {writeRow} from './write-row.js'

/** The index of a row that is there, or the cells of a new one, by the outline's columns. */
export type WantedRow = number | ReadonlyMap<number, string>

/** Gives nothing if the rows are in that order. */
export function planRows(
  outline: Outline,
  wanted: WantedRow[]
): Plan | undefined {
  const {rows, shown, source} = outline
  if (
    wanted.length === rows.length &&
    wanted.every((row, index) => row === index)
  )
    return
  const places = new Map(wanted.map((row, place) => [row, place]))

  for (const {row, rowspan} of findSpans(rows, shown)) {
    const top = places.get(row)

    for (let down = 1; down < rowspan; down++) {
      if (places.get(row + down) !== (top === undefined ? top : top + down))
        throw cutsSpan()
    }
  }

  const pieces = findPieces(source.holder, outline).slice(
    -rows.length || Infinity
  )
  const placeOf = ({start}: Range) => {
    const row = pieces.findIndex(
      (piece) => piece.start <= start && start < piece.end
    )
    if (row !== -1) return places.get(row) ?? -1
    return start < (pieces[0]?.start ?? 0) ? -1 : Infinity
  }

  return {
    changed: pieces.filter((_, row) => !places.has(row)),
    overtakes: (alias, anchor) => placeOf(alias) < placeOf(anchor),
    expect(grid) {
      grid.rows = wanted.map((row) =>
        typeof row === 'number' ? row : undefined
      )

      for (const [index, column] of [...grid.shown, ...grid.hidden].entries()) {
        column.cells = wanted.map((row) =>
          typeof row === 'number'
            ? (column.cells[row] ?? '')
            : describeText(row.get(index) ?? '')
        )
      }
    },
    write: (editing) => writeRows(wanted, editing)
  }
}

/** Gives the records for a new `order` of the rows that a reader sees. Those that the table hides stay in their places. */
export function placeShownRows(
  order: Array<number | undefined>,
  {rows, source: {options}, table}: Outline
): WantedRow[] {
  if (options.sortBy || options.groupOrder || options.transpose)
    throw new EditError(
      'unsupported',
      'The order of the rows is not that of the records.'
    )
  if (options.groupBy && order.includes(undefined))
    throw new EditError('unsupported', 'The group of a new row is not known.')
  const indexes = new Map(rows.map(({data}, index) => [data.start, index]))
  const shown = table.bodies.flatMap((body) =>
    body.rows.map(({start}) => indexes.get(start) ?? -1)
  )
  const waiting = order.map((row) =>
    row === undefined ? new Map<number, string>() : (shown[row] ?? -1)
  )
  const isShown = new Set(shown)
  const placed = [...rows.keys()].flatMap((row) =>
    isShown.has(row) ? waiting.splice(0, 1) : row
  )
  return [...placed, ...waiting]
}

/** By row, the comments that go when it is deleted. */
export function findRowComments(outline: Outline): string[][] {
  const {comments, rows, source, text} = outline
  const pieces = comments.length === 0 ? [] : findPieces(source.holder, outline)

  return rows.map((_, row) => {
    const piece = pieces.at(row - rows.length)
    return piece
      ? commentsIn(piece, outline).map(({start, end}) =>
          text.slice(start, end).trim()
        )
      : []
  })
}

function writeRows(wanted: WantedRow[], editing: Editing): Rewrite {
  const {outline} = editing
  const {holder} = outline.source
  const pieces = findPieces(holder, outline)
  if (
    holder.type === 'text' ||
    (pieces.length === 0 && isIndented(outline) && holder.type === 'list')
  )
    return startList(wanted, editing)

  const above = pieces.length - outline.rows.length
  const kept = new Set(wanted)
  let near = 0
  const parts: Wanted[] = [
    ...Array.from({length: above}, (_, index) => index),
    ...wanted.map((row) => {
      if (typeof row !== 'number') return writeRow(near, row, editing)
      near = row + 1
      return row + above
    })
  ]
  const removed = pieces.slice(above).filter((_, row) => !kept.has(row))
  if (parts.length > 0)
    return {edits: [arrange(holder, parts, outline, false)], removed}

  // With the last record, the names of the columns would go too.
  if (!outline.source.columns)
    return {
      edits: [arrange(holder, [writeHeadingRow(editing)], outline, false)],
      removed
    }
  const edit = arrange(holder, [], outline, false)
  if (styleOf(holder, outline) === 'flow') {
    const inside = {start: holder.start + 1, end: holder.end - 1}
    const hasOthers =
      commentsIn(inside, outline).length >
      removed.flatMap((range) => commentsIn(range, outline)).length
    return {edits: [hasOthers ? edit : {...inside, text: ''}], removed}
  }

  const indent = outline.documents.includes(holder) ? '' : '  '
  const empty = holder.type === 'list' ? '[]' : '{}'
  return {edits: [{...edit, text: indent + empty + edit.text}], removed}
}

function writeHeadingRow({outline, spell}: Editing): string {
  const {found, source} = outline
  if (source.holder.type !== 'list' || !source.options.showHeader)
    throw new EditError(
      'unsupported',
      'This is the last record, and nothing else names the columns. Add `headers` first.'
    )
  const row = `[${found.columns.map(({key}) => spell(key, {place: 'flow'})).join(', ')}]`
  return styleOf(source.holder, outline) === 'block' ? '- ' + row : row
}

/** The first records, in the place of `[]` or of no value. */
function startList(wanted: WantedRow[], editing: Editing): Rewrite {
  const {outline} = editing
  const {holder, entries} = outline.source
  const entry = entries.get('contents') ?? entries.get('items')
  const start = entry ? colonEnd(entry, outline) : holder.start
  // The rows are written as for an empty list that stands where they will.
  const indent = entry ? indentAt(entry.key.start, outline.text) + '  ' : ''
  const list = createList([], {start: indent.length, end: indent.length})
  const body = outline.documents.at(-1)
  const isBlock =
    isIndented(outline) &&
    (body?.type !== 'mapping' || styleOf(body, outline) === 'block')
  const blank = {
    ...outline,
    text: indent + (isBlock ? '-' : '['),
    source: {...outline.source, holder: list}
  }
  const rows = wanted.flatMap((row) =>
    typeof row === 'number'
      ? []
      : writeRow(0, row, {...editing, outline: blank})
  )
  const lineBreak = lineEndingOf(outline) + indent
  const text = isBlock
    ? (entry ? lineBreak : '') + rows.join(lineBreak)
    : `${entry ? ' ' : ''}[${rows.join(', ')}]`
  return {edits: [{start, end: Math.max(holder.end, start), text}]}
}

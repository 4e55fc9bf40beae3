// Inserting, deleting, moving and sorting rows are all one thing: a new order.
import type {Range} from '../problems/problem.js'
import {spanOfCell} from '../shape/cell-object.js'
import {arrange, findRowPieces, type Wanted} from './arrange.js'
import {writeFlow} from './cell-value.js'
import {EditError} from './edit-error.js'
import {
  colonEnd,
  commentsIn,
  commentText,
  indentAt,
  styleOf
} from './find-parts.js'
import {describeText} from './grid.js'
import type {Outline} from './outline.js'
import {checkSpan, type Plan} from './plan.js'
import type {TextEdit} from './text-edit.js'
import type {Editing} from './write-parts.js'
import {findDashIndent, writeRow} from './write-row.js'

/** The index of a row that is there, or the cells of a new one, by the outline's columns. */
export type WantedRow = number | ReadonlyMap<number, string>

/** Gives nothing if the rows are in that order. */
export function planRows(
  outline: Outline,
  wanted: WantedRow[]
): Plan | undefined {
  const {body, shown} = outline
  if (
    wanted.length === body.length &&
    wanted.every((row, index) => row === index)
  )
    return
  const places = new Map(wanted.map((row, place) => [row, place]))
  for (const [row, {cells}] of body.entries())
    for (const cell of cells.slice(0, shown))
      checkSpan(places, row, spanOfCell(cell)?.rowspan)

  const pieces = findRowPieces(outline)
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

      for (const [index, column] of grid.columns.entries()) {
        const cells = wanted.map((row) =>
          typeof row === 'number'
            ? (column.cells[row] ?? '')
            : describeText(row.get(index) ?? '')
        )
        column.cells = [...cells, ...column.cells.slice(body.length)]
      }
    },
    write: (editing) => [writeRows(wanted, editing)],
    removedComments: findRowComments(outline)
      .filter((_, row) => !places.has(row))
      .flat()
  }
}

/** Gives the records for a new `order` of the rows that a reader sees. Those that the table hides stay in their places. */
export function placeShownRows(
  order: Array<number | undefined>,
  {body, source: {options}, table}: Outline
): WantedRow[] {
  if (options.sortBy || options.groupOrder || options.transpose)
    throw new EditError(
      'unsupported',
      'The order of the rows is not that of the records.'
    )
  if (options.groupBy && order.includes(undefined))
    throw new EditError('unsupported', 'The group of a new row is not known.')
  const indexes = new Map(body.map(({data}, index) => [data.start, index]))
  const shown = table.bodies.flatMap(({rows}) =>
    rows.map(({start}) => indexes.get(start) ?? -1)
  )
  const waiting = order.map((row) =>
    row === undefined ? new Map<number, string>() : (shown[row] ?? -1)
  )
  const isShown = new Set(shown)
  const placed = [...body.keys()].flatMap((row) =>
    isShown.has(row) ? waiting.splice(0, 1) : row
  )
  return [...placed, ...waiting]
}

/** By row, the comments that go when it is deleted. */
export function findRowComments(outline: Outline): string[][] {
  if (outline.comments.length === 0) return outline.body.map(() => [])
  return findRowPieces(outline).map((piece) =>
    commentsIn(piece, outline).map((comment) => commentText(comment, outline))
  )
}

function writeRows(wanted: WantedRow[], editing: Editing): TextEdit {
  const {body, documents, source} = editing
  const {holder} = source
  const count = source.records.items.length
  const isEmptyList =
    count === 0 && holder.type === 'list' && editing.isIndented
  if (holder.type === 'text' || isEmptyList) return startList(wanted, editing)

  const above = count - body.length
  let near = 0
  const parts: Wanted[] = [
    ...Array.from({length: above}, (_, index) => index),
    ...wanted.map((row) => {
      if (typeof row !== 'number') return writeRow(near, row, editing)
      near = row + 1
      return row + above
    })
  ]
  // With the last record, the names of the columns would go too.
  if (parts.length === 0 && !source.columns)
    parts.push(writeHeadingRow(editing))
  const edit = arrange(holder, parts, editing, false)
  if (parts.length > 0) return edit

  if (styleOf(holder, editing) === 'flow') {
    const inside = {start: holder.start + 1, end: holder.end - 1}
    const hasOthers =
      commentsIn(inside, editing).length >
      findRowComments(editing).flat().length
    return hasOthers ? edit : {...inside, text: ''}
  }

  const indent = documents.includes(holder) ? '' : '  '
  const empty = holder.type === 'list' ? '[]' : '{}'
  return {...edit, text: indent + empty + edit.text}
}

function writeHeadingRow(editing: Editing): string {
  const {found, source, spell} = editing
  if (source.holder.type !== 'list' || !source.options.showHeader)
    throw new EditError(
      'unsupported',
      'This is the last record, and nothing else names the columns. Add `headers` first.'
    )
  const keys = found.columns.map(({key}) => key)
  const dash = findDashIndent(editing) === undefined ? '' : '- '
  return dash + writeFlow(keys, spell, false)
}

/** The first records, in the place of `[]` or of no value. */
function startList(wanted: WantedRow[], editing: Editing): TextEdit {
  const {documents, isIndented, lineEnding, source} = editing
  const entry = source.entries.get('contents') ?? source.entries.get('items')
  const start = entry ? colonEnd(entry, editing) : source.holder.start
  const indent = entry ? indentAt(entry.key.start, editing.text) + '  ' : ''
  const whole = documents.at(-1)
  const isBlock =
    isIndented &&
    (whole?.type !== 'mapping' || styleOf(whole, editing) === 'block')
  const rows = wanted
    .filter((row) => typeof row !== 'number')
    .map((row) => writeRow(0, row, editing, isBlock ? indent : undefined))
  const text = isBlock
    ? (entry ? ['', ...rows] : rows).join(lineEnding + indent)
    : `${entry ? ' ' : ''}[${rows.join(', ')}]`
  return {start, end: Math.max(source.holder.end, start), text}
}

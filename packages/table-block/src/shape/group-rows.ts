import {BlockError, quote} from '../problems/problem.js'
import {suggest} from '../problems/suggest.js'
import type {Reading, Text} from '../read/data.js'
import {hasSpan} from './model.js'
import type {Body, Cell, Column, Parts, Row} from './model.js'
import {indexOfKey} from './pick-columns.js'

/** Splits rows into bodies by the `groupBy` column, which is taken out. */
export function groupRows(
  {columns, rows, footer}: {columns: Column[]; rows: Row[]; footer: Row[]},
  groupBy: Text | undefined,
  reading: Reading
): Parts {
  if (!groupBy) return {columns, bodies: [{rows}], footer}
  const index = findColumn(columns, groupBy)
  const bodies: Body[] = []
  let previous: string | undefined

  for (const row of rows) {
    const [cell] = row.cells.splice(index, 1)
    const value = groupValue(cell)
    if (value !== previous)
      bodies.push({title: value ? cell : undefined, rows: []})
    bodies.at(-1)?.rows.push(row)
    previous = value
  }

  for (const row of footer) {
    const [cell] = row.cells.splice(index, 1)
    if (!cell || !groupValue(cell)) continue
    reading.warn(
      'group-by',
      `This footer value is not shown, since \`groupBy\` hides the column ${quote(groupBy.value)}. Move it to another column.`,
      cell
    )
  }

  return {
    columns: columns.toSpliced(index, 1),
    bodies: bodies.length > 0 ? bodies : [{rows: []}],
    footer
  }
}

function findColumn(columns: Column[], groupBy: Text): number {
  const keys = columns.map(({key}) => key)
  const index = indexOfKey(columns, groupBy.value)
  if (index !== -1 && columns.length > 1) return index

  const fault =
    index === -1
      ? `is not a column’s key: ${suggest(groupBy.value, keys)}`
      : 'is the only column, so nothing is left to show. Remove `groupBy`, or add a column.'
  const reason = `\`groupBy\` names ${quote(groupBy.value)}, which ${fault}`
  throw new BlockError('group-by', reason, groupBy)
}

function groupValue(cell: Cell | undefined): string {
  if (!cell) return ''
  if (cell.content.type === 'text' && !hasSpan(cell)) return cell.content.value
  throw new BlockError(
    'group-by',
    'A value in the `groupBy` column becomes a heading, so it must be text, with no span.',
    cell
  )
}

import {findFreeKey} from 'table-block-service/internal'
import type {AnyChange, CellInput} from 'table-block/internal'
import {findHere} from './commands.js'
import type {GridState} from './options.js'
import type {Place} from './selection.js'

/** The changes that put `cells` in the rectangle from `start` on. `headings` name the columns that it adds. */
export function listFills(
  state: GridState,
  start: Place,
  cells: CellInput[][],
  {addsRows, headings}: {addsRows: boolean; headings: CellInput[]}
): AnyChange[] {
  const here = findHere(state)
  const width = cells.reduce(
    (most, {length}) => Math.max(most, length),
    headings.length
  )
  const all = [...here.columns]
  const changes: AnyChange[] = []

  while (all.length < start.column + width) {
    const heading = headings[all.length - start.column]
    const column =
      heading && typeof heading === 'string' && !all.includes(heading)
        ? heading
        : findFreeKey(all)
    changes.push({type: 'insertColumn', column, at: all.length})
    all.push(column)
  }

  const keys = all.slice(start.column, start.column + width)
  const toRecord = (row: CellInput[]) =>
    Object.fromEntries(
      keys.map((key, index) => [
        key,
        typeof row[index] === 'string' ? row[index] : ''
      ])
    )
  const added = addsRows
    ? cells.slice(here.rowCount - start.row).map(toRecord)
    : []
  if (added.length > 0)
    changes.push({type: 'insertRows', at: here.rowCount, rows: added})

  // Two cells of one record could need the same edit, so each change takes one column.
  for (const [index, column] of keys.entries())
    changes.push({
      type: 'setCells',
      row: start.row,
      column,
      values: cells.map((row) => row[index] ?? '')
    })
  return changes
}

// The changes that an editor offers for a place in a block.

import type {Change} from 'table-block'
import type {BlockCursor} from 'table-block/internal'

/** Where the cursor is, as far as an action cares. `column` is the place of `key` among those that are shown. */
export interface Here extends Pick<
  BlockCursor,
  'columns' | 'row' | 'rowCount'
> {
  key: string | undefined
  column: number
  /** The key for a new column. */
  name: string
}

const onRow =
  (make: (row: number, here: Here) => Change | false) => (here: Here) =>
    here.row !== undefined && make(here.row, here)
const onColumn =
  (make: (key: string, here: Here) => Change | false) => (here: Here) =>
    here.key !== undefined && here.column !== -1 && make(here.key, here)

/** Each gives nothing where it makes no sense. */
export const changes = {
  insertRowAbove: onRow((at) => ({type: 'insertRow', at})),
  insertRowBelow: ({row, rowCount}: Here): Change => ({
    type: 'insertRow',
    at: (row ?? rowCount - 1) + 1
  }),
  moveRowUp: onRow((row) => row > 0 && {type: 'moveRow', row, to: row - 1}),
  moveRowDown: onRow(
    (row, {rowCount}) =>
      row < rowCount - 1 && {type: 'moveRow', row, to: row + 1}
  ),
  deleteRow: onRow((row) => ({type: 'deleteRow', row})),
  insertColumnBefore: onColumn((_, {column, name}) => ({
    type: 'insertColumn',
    column: name,
    at: column
  })),
  insertColumnAfter: onColumn((_, {column, name}) => ({
    type: 'insertColumn',
    column: name,
    at: column + 1
  })),
  moveColumnLeft: onColumn(
    (key, {column}) =>
      column > 0 && {type: 'moveColumn', column: key, to: column - 1}
  ),
  moveColumnRight: onColumn(
    (key, {column, columns}) =>
      column < columns.length - 1 && {
        type: 'moveColumn',
        column: key,
        to: column + 1
      }
  ),
  deleteColumn: onColumn(
    (column, {columns}) => columns.length > 1 && {type: 'deleteColumn', column}
  ),
  sortAscending: onColumn(
    (column, {rowCount}) => rowCount > 1 && {type: 'sortRows', column}
  ),
  sortDescending: onColumn(
    (column, {rowCount}) =>
      rowCount > 1 && {type: 'sortRows', column, descending: true}
  )
}

export type ChangeName = keyof typeof changes

/** In the order of a menu. A `%` stands for the column. */
export const changeTitles: Record<ChangeName, string> = {
  insertRowAbove: 'Insert row above',
  insertRowBelow: 'Insert row below',
  moveRowUp: 'Move row up',
  moveRowDown: 'Move row down',
  deleteRow: 'Delete row',
  insertColumnBefore: 'Insert column before %',
  insertColumnAfter: 'Insert column after %',
  moveColumnLeft: 'Move column % left',
  moveColumnRight: 'Move column % right',
  deleteColumn: 'Delete column %',
  sortAscending: 'Sort by %, ascending',
  sortDescending: 'Sort by %, descending'
}

export function titleOf(name: ChangeName, {key}: Here): string {
  return changeTitles[name].replace('%', () => `“${key}”`)
}

/** For a new column that has not been named yet. */
export function findFreeKey(keys: string[]): string {
  let key = 'New'
  for (let count = 2; keys.includes(key); count++) key = `New ${count}`
  return key
}

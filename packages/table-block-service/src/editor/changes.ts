// The changes that an editor offers for the rows and columns that are selected.
import type {AnyChange, BlockCursor} from 'table-block/internal'

/** The selection in a block's text or in a grid. */
export interface Here extends BlockCursor {
  /** The key for a new column. Default: one that is free. */
  name?: string | undefined
}

/** What an action does, and where the selection starts after it, so that it can be repeated. */
interface Made {
  changes: AnyChange[]
  row?: number
  column?: number
}

const onRows =
  (make: (row: number, here: Here) => Made | false) => (here: Here) =>
    here.row !== undefined && make(here.row, here)

const onColumns =
  (make: (keys: string[], here: Here) => Made | false) => (here: Here) =>
    here.column !== -1 && make(keysOf(here), here)

/** Each gives nothing where it makes no sense. Several rows or columns move as their neighbour goes past them. */
const actions = {
  insertRowAbove: onRows(insertRows),
  insertRowBelow: (here: Here) =>
    insertRows(
      here.row === undefined ? here.rowCount : here.row + here.height,
      here
    ),
  moveRowUp: onRows(
    (row, {height}) =>
      row > 0 && {
        changes: [{type: 'moveRow', row: row - 1, to: row + height - 1}],
        row: row - 1
      }
  ),
  moveRowDown: onRows(
    (row, {height, rowCount}) =>
      row + height < rowCount && {
        changes: [{type: 'moveRow', row: row + height, to: row}],
        row: row + 1
      }
  ),
  deleteRow: onRows((row, {height}) => ({
    changes: [{type: 'deleteRows', row, count: height}]
  })),
  insertColumnBefore: onColumns((_, here) => insertColumns(here.column, here)),
  insertColumnAfter: onColumns((_, here) =>
    insertColumns(here.column + here.width, here)
  ),
  moveColumnLeft: onColumns((_, {column, columns, width}) =>
    moveColumn(columns[column - 1], column + width - 1, column - 1)
  ),
  moveColumnRight: onColumns((_, {column, columns, width}) =>
    moveColumn(columns[column + width], column, column + 1)
  ),
  // From the last, since a repeated heading goes by its number.
  deleteColumn: onColumns(
    (keys, {columns}) =>
      columns.length > keys.length && {
        changes: keys
          .toReversed()
          .map((column) => ({type: 'deleteColumn', column}))
      }
  ),
  sortAscending: onColumns((keys, here) => sortRows(keys, false, here)),
  sortDescending: onColumns((keys, here) => sortRows(keys, true, here)),
  addHeaders: ({needsHeaders = false}: Here): Made | false =>
    needsHeaders && {changes: [{type: 'addHeaders'}]}
}

export type ChangeName = keyof typeof actions

/** In the order of a menu. */
export const changeNames = Object.keys(actions) as ChangeName[]

/** `made` is `false` where it makes no sense. `comments` are those that it deletes. */
export function offerChange(
  name: ChangeName,
  here: Here
): {title: string; made: Made | false; comments: string[]} {
  const {height, row = Infinity, width} = here
  const rows = height > 1 ? `${height} rows` : 'row'
  const keys = keysOf(here).map((key) => `“${key}”`)
  const columns = width > 1 ? `${width} columns` : `column ${keys.join()}`
  const added = width > 1 ? columns : 'column'
  const comments =
    name === 'deleteRow' ? here.comments.slice(row, row + height).flat() : []
  const lost = comments.length
  const titles: Record<ChangeName, string> = {
    insertRowAbove: `Insert ${rows} above`,
    insertRowBelow: `Insert ${rows} below`,
    moveRowUp: `Move ${rows} up`,
    moveRowDown: `Move ${rows} down`,
    deleteRow: `Delete ${rows}${lost > 0 ? ` and ${lost > 1 ? `${lost} comments` : 'a comment'}` : ''}`,
    insertColumnBefore: `Insert ${added} before ${keys[0] ?? ''}`,
    insertColumnAfter: `Insert ${added} after ${keys.at(-1) ?? ''}`,
    moveColumnLeft: `Move ${columns} left`,
    moveColumnRight: `Move ${columns} right`,
    deleteColumn: `Delete ${columns}`,
    sortAscending: `Sort by ${keys.join(', ')}, ascending`,
    sortDescending: `Sort by ${keys.join(', ')}, descending`,
    addHeaders: 'Add headers'
  }
  return {title: titles[name], made: actions[name](here), comments}
}

function keysOf({column, columns, width}: Here): string[] {
  return column === -1 ? [] : columns.slice(column, column + width)
}

function insertRows(at: number, {height}: Here): Made {
  return {
    changes: [
      {type: 'insertRows', at, rows: Array.from({length: height}, () => [])}
    ],
    row: at
  }
}

/** A key for a new column. */
export function findFreeKey(taken: string[]): string {
  let key = 'New'
  for (let count = 2; taken.includes(key); count++) key = `New ${count}`
  return key
}

function insertColumns(at: number, {columns, name, width}: Here): Made {
  const keys = name ? [name] : []
  while (keys.length < width) keys.push(findFreeKey([...columns, ...keys]))

  return {
    changes: keys.map((column, index) => ({
      type: 'insertColumn',
      column,
      at: at + index
    })),
    column: at
  }
}

function moveColumn(
  neighbour: string | undefined,
  to: number,
  column: number
): Made | false {
  return (
    neighbour !== undefined && {
      changes: [{type: 'moveColumn', column: neighbour, to}],
      column
    }
  )
}

/** Sorting keeps the order of equal rows, so the first column is sorted last. */
function sortRows(
  keys: string[],
  descending: boolean,
  {rowCount}: Here
): Made | false {
  return (
    rowCount > 1 && {
      changes: keys
        .toReversed()
        .map((column) => ({type: 'sortRows', column, descending}))
    }
  )
}

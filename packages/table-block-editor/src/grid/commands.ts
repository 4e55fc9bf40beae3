// What the menus and their keys do with rows and columns.

import {editBlock, type Change} from 'table-block'
import {
  changes,
  findFreeKey,
  titleOf,
  type ChangeName,
  type Here
} from 'table-block-service/internal'
import {deleteRows} from 'table-block/internal'
import type {MenuItem} from '../menu.js'
import type {Place} from './selection.js'
import type {GridState} from './state.js'
import {Typing} from './typing.js'

const rowKeys = {
  insertRowAbove: 'Control+Shift+Enter',
  insertRowBelow: 'Control+Enter',
  moveRowUp: 'Alt+ArrowUp',
  moveRowDown: 'Alt+ArrowDown',
  deleteRow: 'Control+Delete'
}
const columnKeys = {
  insertColumnBefore: 'Alt+Shift+ArrowLeft',
  insertColumnAfter: 'Alt+Shift+ArrowRight',
  moveColumnLeft: 'Alt+ArrowLeft',
  moveColumnRight: 'Alt+ArrowRight',
  deleteColumn: 'Alt+Delete'
}
const sortKeys = {
  sortAscending: 'Alt+Shift+ArrowUp',
  sortDescending: 'Alt+Shift+ArrowDown'
}

/** The commands for the selection, as the groups of a menu. */
export function listCommands(
  state: GridState,
  typing: Typing
): Record<'column' | 'row' | 'sort', MenuItem[]> {
  const {contents, selection} = state
  const {active, rectangle} = selection
  const columns = contents.columns.map(({key}) => key)
  const here: Here = {
    columns,
    column: active.column,
    key: columns[active.column],
    name: findFreeKey(columns),
    row: active.row === -1 ? undefined : active.row,
    rowCount: contents.rows.length
  }
  const first = Math.max(rectangle.top, 0)
  const count = rectangle.bottom - first + 1

  return {
    row: toItems(rowKeys),
    column: [
      {label: `Rename column “${here.key}”`, run: () => rename(active.column)},
      ...toItems(columnKeys)
    ],
    sort: toItems(sortKeys)
  }

  function toItems(keys: Partial<Record<ChangeName, string>>): MenuItem[] {
    return (Object.keys(keys) as ChangeName[]).map((name) => {
      const key = keys[name]
      if (name === 'deleteRow' && count > 1)
        return {
          label: `Delete ${count} rows`,
          key,
          run: () =>
            finish(
              `Deleted ${count} rows.`,
              (block, context) => deleteRows(block, first, count, context),
              {...active, row: first}
            )
        }

      // Below the headings is above the first row.
      const change = changes[name](
        name === 'insertRowBelow' ? {...here, row: active.row} : here
      )
      return {
        label: titleOf(name, here),
        key,
        run: change ? () => make(change) : undefined
      }
    })
  }

  function make(change: Change): void {
    const [message, next] = describe(change, active)
    const isMade = finish(
      message,
      (block, context) => editBlock(block, change, context),
      next
    )
    if (
      isMade &&
      change.type === 'insertColumn' &&
      state.contents.columns[change.at]?.key === change.column
    )
      rename(change.at)
  }

  function finish(
    message: string,
    edit: Parameters<GridState['change']>[0],
    next: Place
  ): boolean {
    const isMade = state.change(edit, next)
    if (isMade) state.say(message)
    state.focus()
    return isMade
  }

  function rename(column: number): void {
    selection.set({row: -1, column})
    state.focus()
    typing.start(false)
  }
}

/** What to say of a change, and where the selection goes, so that a command can be repeated. */
function describe(change: Change, active: Place): [string, Place] {
  switch (change.type) {
    case 'insertRow':
      return [`Inserted row ${change.at + 1}.`, {...active, row: change.at}]
    case 'moveRow':
      return [
        `Moved the row to place ${change.to + 1}.`,
        {...active, row: change.to}
      ]
    case 'deleteRow':
      return [`Deleted row ${change.row + 1}.`, active]
    case 'insertColumn':
      return [
        `Inserted column ${change.at + 1}.`,
        {...active, column: change.at}
      ]
    case 'moveColumn':
      return [
        `Moved “${change.column}” to place ${change.to + 1}.`,
        {...active, column: change.to}
      ]
    case 'deleteColumn':
      return [`Deleted column “${change.column}”.`, active]
    default:
      return [`Sorted by “${change.column}”.`, active]
  }
}

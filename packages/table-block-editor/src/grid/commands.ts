// What the menus and their keys do with rows and columns.

import {offerChange} from 'table-block-service/internal'
import type {ChangeName, Here} from 'table-block-service/internal'
import {quote} from 'table-block/internal/basics'
import type {MenuItem} from '../menu.js'
import type {GridState} from './grid-state.js'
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
  const {active} = selection
  const here = findHere(state)
  const {hasOwnName, key = ''} = contents.columns[active.column] ?? {}

  const naming: MenuItem[] = [
    {label: `Rename column “${key}”`, run: () => rename(active.column)}
  ]
  if (hasOwnName)
    naming.push({
      label: 'Change its heading',
      run: () => rename(active.column, true)
    })

  return {
    row: toItems(rowKeys),
    column: [...naming, ...toItems(columnKeys)],
    sort: toItems(sortKeys)
  }

  function toItems(keys: Partial<Record<ChangeName, string>>): MenuItem[] {
    return (Object.keys(keys) as ChangeName[]).map((name) => {
      // Below the headings is above the first row.
      const isAtTop =
        name === 'insertRowBelow' && selection.rectangle.bottom === -1
      const offer = offerChange(name, isAtTop ? {...here, row: -1} : here)
      return {
        label: offer.title,
        key: keys[name],
        run: offer.made ? () => make(name, offer) : undefined
      }
    })
  }

  function make(
    name: ChangeName,
    {comments, made, title}: ReturnType<typeof offerChange>
  ): void {
    if (!made) return
    const {top, left, bottom, right} = selection.rectangle
    const {column = left, row = top} = made
    const last = made.row === undefined ? bottom : row + here.height - 1

    if (state.change(made.changes, {row, column})) {
      if (!name.startsWith('delete'))
        selection.set({row: last, column: column + right - left}, true)
      state.say(
        `Done: ${title}.${comments.map((comment) => ` The comment ${quote(comment)} went too.`).join('')}`
      )
      const [change] = made.changes
      if (
        change?.type === 'insertColumn' &&
        state.contents.columns[change.at]?.key === change.column
      )
        return rename(change.at)
    }

    state.focus()
  }

  function rename(column: number, asHeading = false): void {
    selection.set({row: -1, column})
    state.focus()
    typing.start(false, asHeading)
  }
}

/** The headings and the footer are no rows that a command could move. */
export function findHere({contents, selection}: GridState): Here {
  const {columns, rows} = contents
  const {top, left, bottom, right} = selection.rectangle
  const body = rows.filter(({isFooter}) => !isFooter)
  const [first, last] = [Math.max(top, 0), Math.min(bottom, body.length - 1)]

  return {
    columns: columns.map(({key}) => key),
    comments: body.map(({comments}) => comments),
    rowCount: body.length,
    row: first <= last ? first : undefined,
    height: Math.max(last - first + 1, 1),
    column: left,
    width: right - left + 1
  }
}

import type {Limits} from '../options/limits.js'
import {quote} from '../problems/problem.js'
import {createQuietReading} from '../read/data.js'
import {indexOfKey} from '../shape/pick-columns.js'
import {sortRecords} from '../shape/select-rows.js'
import type {TableText} from '../shape/shape-fence.js'
import {planHeaders} from './add-headers.js'
import {applyPlans} from './apply-plan.js'
import {findTypedRecords, planColumns} from './arrange-columns.js'
import {placeShownRows, planRows, type WantedRow} from './arrange-rows.js'
import {readInput, type CellInput} from './cell-value.js'
import {EditError} from './edit-error.js'
import type {Outline} from './outline.js'
import {checkPlace, findColumn, reorder, type Plan} from './plan.js'
import {planHeading, planRename} from './rename-column.js'
import {planCells} from './set-cells.js'
import type {Edited} from './text-edit.js'

/** Rows count from 0, in the order of the source and with no heading row. `column` is a key, and `to` the place after a move. */
export type Change =
  | {type: 'setCell'; row: number; column: string; text: string}
  | {type: 'insertRow'; at: number; cells?: Cells | undefined}
  | {type: 'deleteRow'; row: number}
  | {type: 'moveRow'; row: number; to: number}
  | {type: 'sortRows'; column: string; descending?: boolean | undefined}
  | {type: 'insertColumn'; column: string; at: number}
  | {type: 'renameColumn'; column: string; to: string}
  | {type: 'moveColumn'; column: string; to: number}
  | {type: 'deleteColumn'; column: string}

/** What editors need besides. Some change many rows at once, since each change reads the block twice. */
export type AnyChange =
  | Change
  | {type: 'insertRows'; at: number; rows: readonly Cells[]}
  | {type: 'deleteRows'; row: number; count: number}
  /** Down one column, from `row` on. The rows of the footer count after the others, and a gap leaves its cell as it is. */
  | {
      type: 'setCells'
      row: number
      column: string
      values: Array<CellInput | undefined>
    }
  /** Renames a column, and with it a heading that repeats its key. */
  | {type: 'nameColumn'; column: string; to: string}
  | {type: 'setHeading'; column: string; text: string}
  | {type: 'addHeaders'}
  /** `order` counts the rows that a reader sees, and has a gap for each new one. */
  | {type: 'showRows'; order: Array<number | undefined>}

/** A row's texts by key, or in the order of the columns. */
type Cells = Readonly<Record<string, string>> | readonly string[]

export interface EditOptions {
  /** The language of the page, by which `sortRows` reads numbers and orders text. Default: `'en'`. */
  lang?: string | null | undefined
  limits?: Limits | null | undefined
}

/** Makes one change to a block or a pipe table, and leaves all else as it was typed. Throws an `EditError` if it cannot. */
export const editBlock: (
  block: TableText,
  change: Change,
  options?: EditOptions
) => Edited = changeBlock

/** Makes changes one after the other. The edits count from the text before the first. */
export function changeBlock(
  block: TableText,
  changes: AnyChange | AnyChange[],
  options: EditOptions = {}
): Edited {
  const planners = [changes]
    .flat()
    .map((change) => (outline: Outline) => plan(outline, change, options))
  return applyPlans(block, planners, options.limits)
}

function plan(
  outline: Outline,
  change: AnyChange,
  options: EditOptions
): Plan | undefined {
  const {block, shown} = outline
  const rows: WantedRow[] = [...outline.body.keys()]
  const checkRow = (row: number) => checkPlace('row', row, rows.length)
  const find = (key: string) => findColumn(key, outline)

  switch (change.type) {
    case 'setCell':
      checkRow(change.row)
      return planCells(outline, change.row, change.column, [change.text])
    case 'setCells': {
      const values = change.values.map(
        (value) => value && readInput(value, block.language)
      )
      return planCells(outline, change.row, change.column, values)
    }
    case 'insertRow':
    case 'insertRows': {
      checkPlace('row', change.at, rows.length + 1)
      const given =
        change.type === 'insertRows' ? change.rows : [change.cells ?? []]
      return planRows(outline, [
        ...rows.slice(0, change.at),
        ...given.map((cells) => toCells(cells, outline)),
        ...rows.slice(change.at)
      ])
    }
    case 'deleteRow':
    case 'deleteRows': {
      const count = change.type === 'deleteRows' ? change.count : 1
      checkRow(change.row)
      checkRow(change.row + count - 1)
      return planRows(outline, rows.toSpliced(change.row, count))
    }
    case 'showRows':
      return planRows(outline, placeShownRows(change.order, outline))
    case 'moveRow':
      checkRow(change.row)
      checkRow(change.to)
      return planRows(outline, reorder(rows, change.row, change.to))
    case 'sortRows':
      return planRows(outline, sortRows(outline, change, options))
    case 'insertColumn':
      checkPlace('column', change.at, shown + 1)
      checkNewKey(change.column, outline)
      return planColumns(outline, {key: change.column, to: change.at})
    case 'nameColumn':
    case 'renameColumn': {
      if (change.to !== change.column) checkNewKey(change.to, outline)
      else if (outline.keys.includes(change.to)) return
      const withHeading = change.type === 'nameColumn'
      return planRename(outline, find(change.column), change.to, withHeading)
    }
    case 'setHeading':
      return planHeading(outline, find(change.column), change.text)
    case 'addHeaders':
      return planHeaders(outline)
    case 'moveColumn': {
      const from = find(change.column)
      checkPlace('column', change.to, shown + Number(from >= shown))
      return planColumns(outline, {key: change.column, from, to: change.to})
    }
    case 'deleteColumn':
      return planColumns(outline, {
        key: change.column,
        from: find(change.column)
      })
    default:
      throw new TypeError(
        `Unknown change ${JSON.stringify((change as Change).type)}`
      )
  }
}

function sortRows(
  outline: Outline,
  {column: key, descending}: Change & {type: 'sortRows'},
  {lang, limits}: EditOptions
): number[] {
  const {columns, found, source} = outline
  const column = columns[findColumn(key, outline)]
  const keys = column ? [{column, direction: descending ? -1 : 1}] : []
  const reading = createQuietReading(limits)
  return sortRecords(found.body, keys, source.options, reading, lang ?? 'en')
}

/** A row's texts by the outline's columns. */
function toCells(cells: Cells, outline: Outline): Map<number, string> {
  if (!Array.isArray(cells))
    return new Map(
      Object.entries(cells).map(([key, text]) => [
        findColumn(key, outline),
        text
      ])
    )
  if (cells.length > 0) checkPlace('column', cells.length - 1, outline.shown)
  return new Map((cells as string[]).entries())
}

function checkNewKey(key: string, outline: Outline): void {
  if (key.trim() === '' || /[\n\r]/.test(key))
    throw new EditError('unsupported', 'Give the column a name, on one line.')
  // GitLab's `fields` hides keys that are no columns.
  if (
    indexOfKey(outline.columns, key) !== -1 ||
    (outline.source.hidesOtherKeys &&
      findTypedRecords(outline).some(({entries}) => entries.has(key)))
  )
    throw new EditError(
      'duplicate-column',
      `The table has a column ${quote(key)} already. Choose another name.`
    )
}

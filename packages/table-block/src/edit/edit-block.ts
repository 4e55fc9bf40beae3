import {Budget, type Limits} from '../options/limits.js'
import {quote} from '../problems/problem.js'
import {indexOfKey} from '../shape/pick-columns.js'
import {sortRecords} from '../shape/select-rows.js'
import type {BlockText} from '../shape/shape-fence.js'
import {applyPlan, type Edited} from './apply-plan.js'
import {findRecords, planColumns} from './arrange-columns.js'
import {planRows, type WantedRow} from './arrange-rows.js'
import {EditError} from './edit-error.js'
import type {Outline} from './outline.js'
import {checkPlace, findColumn, type Plan} from './plan.js'
import {planRename} from './rename-column.js'
import {planSetCell} from './set-cells.js'

/** Rows count from 0, in the order of the source and with no heading row. `column` is a key, and `to` the place after a move. */
export type Change =
  | {type: 'setCell'; row: number; column: string; text: string}
  | {
      type: 'insertRow'
      at: number
      cells?: Readonly<Record<string, string>> | readonly string[] | undefined
    }
  | {type: 'deleteRow'; row: number}
  | {type: 'moveRow'; row: number; to: number}
  | {type: 'sortRows'; column: string; descending?: boolean | undefined}
  | {type: 'insertColumn'; column: string; at: number}
  | {type: 'renameColumn'; column: string; to: string}
  | {type: 'moveColumn'; column: string; to: number}
  | {type: 'deleteColumn'; column: string}

export interface EditOptions {
  /** The language of the page, by which `sortRows` reads numbers and orders text. Default: `'en'`. */
  lang?: string | null | undefined
  limits?: Limits | null | undefined
}

/** Makes one change to a block, and leaves all else as it was typed. Throws an `EditError` if it cannot. */
export function editBlock(
  block: BlockText,
  change: Change,
  options: EditOptions = {}
): Edited {
  return applyPlan(
    block,
    (outline) => plan(outline, change, options),
    options.limits
  )
}

function plan(
  outline: Outline,
  change: Change,
  {lang, limits}: EditOptions
): Plan | undefined {
  const rows: WantedRow[] = [...outline.rows.keys()]

  switch (change.type) {
    case 'setCell':
      return planSetCell(outline, change.row, change.column, change.text)
    case 'insertRow':
      checkPlace('row', change.at, rows.length + 1)
      return planRows(
        outline,
        rows.toSpliced(change.at, 0, toCells(change.cells ?? [], outline))
      )
    case 'deleteRow':
      checkPlace('row', change.row, rows.length)
      return planRows(outline, rows.toSpliced(change.row, 1))
    case 'moveRow':
      for (const place of [change.row, change.to])
        checkPlace('row', place, rows.length)
      return planRows(
        outline,
        rows.toSpliced(change.row, 1).toSpliced(change.to, 0, change.row)
      )
    case 'sortRows': {
      const {columns, found, source} = outline
      const keys = columns
        .slice(findColumn(change.column, outline))
        .slice(0, 1)
        .map((column) => ({column, direction: change.descending ? -1 : 1}))
      return planRows(
        outline,
        sortRecords(
          found.body,
          keys,
          {columns: found.columns, source},
          {budget: new Budget(limits)},
          lang ?? 'en'
        )
      )
    }

    case 'insertColumn':
      checkPlace('column', change.at, outline.shown + 1)
      checkNewKey(change.column, outline)
      return planColumns(outline, {
        key: change.column,
        from: undefined,
        to: change.at
      })
    case 'renameColumn':
      if (change.to !== change.column) checkNewKey(change.to, outline)
      return planRename(outline, findColumn(change.column, outline), change.to)
    case 'moveColumn': {
      const from = findColumn(change.column, outline)
      checkPlace(
        'column',
        change.to,
        outline.shown + Number(from >= outline.shown)
      )
      return planColumns(outline, {key: change.column, from, to: change.to})
    }
    case 'deleteColumn':
      return planColumns(outline, {
        key: change.column,
        from: findColumn(change.column, outline),
        to: undefined
      })
    default:
      throw new TypeError(
        `Unknown change ${JSON.stringify((change as Change).type)}`
      )
  }
}

/** A row's texts by the outline's columns. They are given by key, or in the order of the columns. */
export function toCells(
  cells: Readonly<Record<string, string>> | readonly string[],
  outline: Outline
): Map<number, string> {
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
    throw new EditError('unsupported', 'A key needs some text, on one line.')
  // GitLab's `fields` hides keys that are no columns.
  if (
    indexOfKey(outline.columns, key) !== -1 ||
    (outline.source.hidesOtherKeys &&
      findRecords(outline).some(({entries}) => entries.has(key)))
  )
    throw new EditError(
      'duplicate-column',
      `The table has a column ${quote(key)} already.`
    )
}

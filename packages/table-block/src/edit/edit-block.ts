import {Budget, type Limits} from '../options/limits.js'
import {quote} from '../problems/problem.js'
import {indexOfKey} from '../shape/pick-columns.js'
import {sortRecords} from '../shape/select-rows.js'
import type {TableText} from '../shape/shape-fence.js'
import {planHeaders} from './add-headers.js'
import {applyPlan, type Edited} from './apply-plan.js'
import {findRecords, planColumns} from './arrange-columns.js'
import {placeShownRows, planRows, type WantedRow} from './arrange-rows.js'
import type {CellInput} from './cell-value.js'
import {toCellValue} from './cell-value.js'
import {EditError} from './edit-error.js'
import type {Outline} from './outline.js'
import {checkPlace, findColumn, joinPlans, type Plan} from './plan.js'
import {planHeading, planRename} from './rename-column.js'
import {planSetCell} from './set-cells.js'
import {composeEdits} from './text-edit.js'

/** Rows count from 0, in the order of the source and with no heading row. `column` is a key, and `to` the place after a move. */
export type Change =
  | {type: 'setCell'; row: number; column: string; text: string}
  | {
      type: 'insertRow'
      at: number
      cells?: Cells | undefined
    }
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
  let result: Edited = {value: block.value, meta: block.meta, edits: []}

  for (const change of [changes].flat()) {
    const next = applyPlan(
      {...block, ...result},
      (outline) => plan(outline, change, options),
      options.limits
    )
    result = {
      ...next,
      edits: composeEdits(block.value, result.edits, next.edits)
    }
  }

  return result
}

function plan(
  outline: Outline,
  change: AnyChange,
  options: EditOptions
): Plan | undefined {
  const rows: WantedRow[] = [...outline.rows.keys()]

  switch (change.type) {
    case 'setCell':
      checkPlace('row', change.row, rows.length)
      return planSetCell(outline, change.row, change.column, change.text)
    case 'setCells':
      return joinPlans(
        change.values.flatMap((value, index) =>
          value === undefined
            ? []
            : (planSetCell(
                outline,
                change.row + index,
                change.column,
                toCellValue(value, outline.block.language)
              ) ?? [])
        )
      )
    case 'insertRow':
      return plan(
        outline,
        {type: 'insertRows', at: change.at, rows: [change.cells ?? []]},
        options
      )
    case 'insertRows':
      checkPlace('row', change.at, rows.length + 1)
      return planRows(outline, [
        ...rows.slice(0, change.at),
        ...change.rows.map((cells) => toCells(cells, outline)),
        ...rows.slice(change.at)
      ])
    case 'deleteRow':
      return plan(outline, {...change, type: 'deleteRows', count: 1}, options)
    case 'deleteRows':
      for (const row of [change.row, change.row + change.count - 1])
        checkPlace('row', row, rows.length)
      return planRows(outline, rows.toSpliced(change.row, change.count))
    case 'showRows':
      return planRows(outline, placeShownRows(change.order, outline))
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
          {budget: new Budget(options.limits)},
          options.lang ?? 'en'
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
    case 'nameColumn':
    case 'renameColumn':
      if (change.to !== change.column) checkNewKey(change.to, outline)
      else if (outline.keys.includes(change.to)) return
      return planRename(
        outline,
        findColumn(change.column, outline),
        change.to,
        change.type === 'nameColumn'
      )
    case 'setHeading':
      return planHeading(
        outline,
        findColumn(change.column, outline),
        change.text
      )
    case 'addHeaders':
      return planHeaders(outline)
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
      findRecords(outline).some(({entries}) => entries.has(key)))
  )
    throw new EditError(
      'duplicate-column',
      `The table has a column ${quote(key)} already. Choose another name.`
    )
}

import {findFreeKey} from 'table-block-service/internal'
import type {AnyChange, CellInput, ShownBlock} from 'table-block/internal'
import {findHere} from './commands.js'
import type {GridState} from './grid-state.js'
import type {Place} from './selection.js'

/** What goes into one row of a range. */
export interface RowFill {
  /** A column takes `text` if it has `markdown: false`. Only a grid copies a list or a table as `yaml`. */
  cells: Array<{markdown: string; text: string; yaml?: string | undefined}>
  /** Values for the keys that are no columns. Only a grid copies those. */
  hidden?: Record<string, CellInput>
}

/** How a table grows for what does not fit. `headings` name the columns that it adds. */
interface Growth {
  addsRows?: boolean
  headings?: string[]
}

/** The keys that are no columns, and go with `width` columns: those of their templates, or all for whole rows. */
export function listHiddenKeys(
  {columns, rows}: ShownBlock,
  left: number,
  width: number
): string[] {
  return left === 0 && width >= columns.length
    ? [...(rows[0]?.hidden.keys() ?? [])]
    : columns.slice(left, left + width).flatMap(({hiddenKeys}) => hiddenKeys)
}

/** The changes that put `fills` in the rectangle from `start` on. */
export function listFills(
  state: GridState,
  start: Place,
  fills: RowFill[],
  {addsRows = false, headings = []}: Growth = {}
): AnyChange[] {
  const {contents} = state
  const here = findHere(state)
  const width = fills[0]?.cells.length ?? headings.length
  const all = [...here.columns]
  const changes: AnyChange[] = []

  while (all.length < start.column + width) {
    const heading = headings[all.length - start.column]
    const column =
      heading && !all.includes(heading) ? heading : findFreeKey(all)
    changes.push({type: 'insertColumn', column, at: all.length})
    all.push(column)
  }

  const isWhole = start.column === 0 && width >= contents.columns.length
  const keys = all.slice(start.column, start.column + width)
  const inputs = fills.map((fill, row) =>
    keys.map((_, index) => toInput(fill, row, index))
  )
  const added = addsRows
    ? inputs.slice(here.rowCount - start.row).map(toRecord)
    : []
  if (added.length > 0)
    changes.push({type: 'insertRows', at: here.rowCount, rows: added})

  // Two cells of one record could need the same edit, so each change takes one key.
  const set = (
    column: string,
    valueOf: (row: number) => CellInput | undefined
  ) => {
    const values = fills.map((_, row) => valueOf(row))
    changes.push({type: 'setCells', row: start.row, column, values})
  }
  for (const key of listHiddenKeys(contents, start.column, width))
    set(
      key,
      (row) => fills[row]?.hidden?.[key] ?? (isStale(key, row) ? '' : undefined)
    )
  for (const [index, key] of keys.entries())
    set(key, (row) => inputs[row]?.[index])
  return changes

  /** Gives nothing for a cell that stays: it shows this already, or its template will make it. */
  function toInput(
    {cells, hidden}: RowFill,
    row: number,
    index: number
  ): CellInput | undefined {
    const {markdown = '', text = '', yaml} = cells[index] ?? {}
    const column = contents.columns[start.column + index]
    const old = contents.rows[start.row + row]
    const isMade =
      column?.isComputed &&
      !old?.isFooter &&
      hidden &&
      (isWhole || column.hiddenKeys.length > 0) &&
      column.hiddenKeys.every((key) => Object.hasOwn(hidden, key))
    const isSame =
      markdown && markdown === old?.cells[start.column + index]?.markdown
    if (isMade || (isSame && !hidden)) return
    if (yaml !== undefined) return {yaml}
    return (column ?? contents).isPlain ? text : markdown
  }

  /** A row from another program has no address for a link's template, and the old row's is not its own. */
  function isStale(key: string, row: number): boolean {
    return (
      isWhole &&
      contents.columns.some(({hiddenKeys}, index) => {
        const input = inputs[row]?.[index]
        const old = contents.rows[start.row + row]?.cells[index]
        return (
          hiddenKeys.includes(key) && input !== undefined && input !== old?.text
        )
      })
    )
  }

  function toRecord(row: Array<CellInput | undefined>): Record<string, string> {
    const texts = row.map((input) => (typeof input === 'string' ? input : ''))
    return Object.fromEntries(keys.map((key, at) => [key, texts[at] ?? '']))
  }
}

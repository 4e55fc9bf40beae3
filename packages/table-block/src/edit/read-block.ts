import type {Limits} from '../options/limits.js'
import {BlockError, type Range, type RuleId} from '../problems/problem.js'
import {asText} from '../read/data.js'
import {contentOf, spanOfCell} from '../shape/cell-object.js'
import type {TableText} from '../shape/shape-fence.js'
import {findRowParts, valueEnd} from './find-parts.js'
import {readOutline, type Outline, type OutlineRow} from './outline.js'
import {isComputed} from './templates.js'

/** A block as `editBlock` counts its rows and columns. Ranges are offsets in its `value`. */
export interface BlockContents {
  /** Those that are shown, in order. `name` is the heading's Markdown. `setCell` refuses a column that `isComputed`. */
  columns: Array<{key: string; name: string; isComputed?: true}>
  rows: BlockRow[]
  /** A range that is negative is on the fence line. */
  problems: Array<Range & {ruleId: RuleId; reason: string; fatal: boolean}>
}

export interface BlockRow extends Range {
  /** By column. A place that a span covers has none. */
  cells: Array<BlockCell | undefined>
  /** Why the record cannot be read. Its cells are then empty. */
  error?: string
}

/** A cell that the record lacks has an empty range, at the record's end. */
export interface BlockCell extends Range {
  /** Its Markdown. Absent for a list or a mapping. */
  text: string | undefined
  colspan: number
  rowspan: number
}

/** Reads a block for an editor. A broken record costs only itself, and any other error gives no rows. */
export function readBlock(
  block: TableText,
  options: {limits?: Limits | null | undefined} = {}
): BlockContents {
  return orError(() => {
    const outline = readOutline(block, options.limits)
    return toContents(outline, outline.body)
  })
}

/** Gives what `describe` makes of a block, or else its error. */
export function orError<Contents>(describe: () => Contents) {
  try {
    return describe()
  } catch (error) {
    if (!(error instanceof BlockError)) throw error
    return {columns: [], rows: [], problems: [toProblem(error)]}
  }
}

export function toContents(
  outline: Outline,
  rows: OutlineRow[]
): BlockContents {
  const {broken, columns, keys, shown, warnings} = outline
  const parts = findRowParts(outline)

  return {
    columns: columns.slice(0, shown).map((column, index) => ({
      key: keys[index] ?? column.key,
      name: column.name.value,
      ...(isComputed(column) && {isComputed: true})
    })),
    rows: rows.map((row, index) =>
      toRow(row, parts[index] ?? row.data, outline)
    ),
    problems: [
      ...broken.map(({error}) => toProblem(error)),
      ...warnings.map((warning) => ({...warning, fatal: false}))
    ]
  }
}

function toRow(
  {broken, cells: typed, covered}: OutlineRow,
  {start, end}: Range,
  outline: Outline
): BlockRow {
  const cells = covered.map((isCovered, column): BlockCell | undefined => {
    if (isCovered) return
    const cell = broken ? undefined : typed[column]
    const content = contentOf(cell)
    const {colspan = 1, rowspan = 1} = spanOfCell(cell) ?? {}
    return {
      text: content ? asText(content)?.value : '',
      start: cell?.start ?? end,
      end: cell ? valueEnd(cell, outline) : end,
      colspan,
      rowspan
    }
  })
  return {start, end, cells, ...(broken && {error: broken.error.message})}
}

function toProblem({message: reason, range, ruleId}: BlockError) {
  return {ruleId, reason, fatal: true, start: range.start, end: range.end}
}

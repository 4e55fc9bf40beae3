import type {Limits} from '../options/limits.js'
import {BlockError, type Range, type RuleId} from '../problems/problem.js'
import {createNull} from '../read/data.js'
import {contentOf, spanOfCell} from '../shape/cell-object.js'
import type {TableText} from '../shape/shape-fence.js'
import {findRowParts, valueEnd} from './find-parts.js'
import {
  findSpans,
  isCovered,
  readOutline,
  type Outline,
  type OutlineRow
} from './outline.js'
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
  return readWith(toContents, block, options.limits)
}

/** Gives what `describe` makes of a block, or else its error. */
export function readWith<Contents extends BlockContents>(
  describe: (outline: Outline) => Contents,
  block: TableText,
  limits: Limits | null | undefined
): Contents | (Pick<BlockContents, 'problems'> & {columns: []; rows: []}) {
  try {
    return describe(readOutline(block, limits))
  } catch (error) {
    if (!(error instanceof BlockError)) throw error
    return {columns: [], rows: [], problems: [toProblem(error)]}
  }
}

export function toContents(outline: Outline): BlockContents {
  const {broken, rows, shown, warnings} = outline
  const columns = outline.columns.slice(0, shown)

  return {
    columns: columns.map((column, index) => ({
      key: outline.keys[index] ?? column.key,
      name: column.name.value,
      ...(isComputed(column) && {isComputed: true})
    })),
    rows: toRows(rows, findRowParts(outline), outline),
    problems: [
      ...broken.map(({error}) => toProblem(error)),
      ...warnings.map((warning) => ({...warning, fatal: false}))
    ]
  }
}

/** `parts` has the range of each row. */
export function toRows(
  rows: OutlineRow[],
  parts: Range[],
  outline: Outline
): BlockRow[] {
  const spans = findSpans(rows, outline.shown)

  return rows.map((row, index) => {
    const {start, end} = parts[index] ?? row.data
    const cells = Array.from(
      {length: outline.shown},
      (_, column): BlockCell | undefined => {
        if (isCovered(spans, index, column)) return
        const cell = row.broken ? undefined : row.cells[column]
        const content = contentOf(cell) ?? createNull(row.data)
        const span = spanOfCell(cell)
        return {
          text: content.type === 'text' ? content.value : undefined,
          start: cell?.start ?? end,
          end: cell ? valueEnd(cell, outline) : end,
          colspan: span?.colspan ?? 1,
          rowspan: span?.rowspan ?? 1
        }
      }
    )
    return {
      start,
      end,
      cells,
      ...(row.broken && {error: row.broken.error.message})
    }
  })
}

function toProblem({
  message,
  range: {start, end},
  ruleId
}: BlockError): BlockContents['problems'][number] {
  return {ruleId, reason: message, fatal: true, start, end}
}

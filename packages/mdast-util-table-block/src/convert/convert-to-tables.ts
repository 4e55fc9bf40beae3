import {markdownTable} from 'markdown-table'
import type {Nodes, Table} from 'mdast'
import stringWidth from 'string-width'
import {quote} from 'table-block/internal'
import {acceptLosses, replaceTables, type Conversion} from './conversion.js'
import {findOtherLosses} from './other-syntaxes.js'
import {readFence, type BuiltFence} from './read-fence.js'
import {putBack} from './set-aside.js'
import {tableBlockToTable, type ConvertedTable} from './to-table.js'

/** One long cell would widen every row of its table. */
const mostPadding = 1_000_000

/** Writes a table that the conversion made, with the spelling that its cells had. */
export type WriteTable = (compact: boolean) => string

/** Replaces each block in `tree` with a pipe table, and gives a writer for each. */
export function convertToTables(
  tree: Nodes,
  conversion: Conversion
): Map<Table, WriteTable> {
  const writers = new Map<Table, WriteTable>()

  replaceTables(tree, (node) => {
    const source = readFence(node, conversion, conversion.isTextOnly)
    if (!source) return
    const {table, caption, definitions, losses, write} = draftTable(
      source,
      conversion
    )
    if (
      !acceptLosses(losses, 'A pipe table', source.block.position, conversion)
    )
      return
    writers.set(table, write)
    return [...caption, table, ...definitions]
  })

  return writers
}

export function draftTable(
  {aside, block, code, unseen, writer}: BuiltFence,
  {isTextOnly, others}: Conversion
): ConvertedTable & {write: WriteTable} {
  const converted = tableBlockToTable(block)
  const {table, losses} = converted
  const writeCells = () =>
    table.children.map((row) =>
      row.children.map((cell) => writer.writePiped(cell.children))
    )
  const written = writeCells()
  const cells = written.flat()
  const unfaithful = cells.find(({isFaithful}) => !isFaithful)
  losses.push(...unseen)
  if (unfaithful) losses.push(`the markup of ${quote(unfaithful.value)}`)

  for (const syntax of others) {
    if (code && losses.length === 0)
      losses.push(...findOtherLosses(code, cells, syntax, aside !== undefined))
  }

  // Later plugins may change the cells, so they are written again at the end.
  const write: WriteTable = (compact) => {
    const own = (isTextOnly ? written : writeCells()).map((row) =>
      row.map(({value}) => value)
    )
    const rows = aside ? putBack(own, aside) : own
    return markdownTable(rows, {
      align: table.align,
      alignDelimiters: !compact && countPadding(rows) <= mostPadding,
      stringLength: createMeasure()
    })
  }
  return {...converted, write}
}

/** Finding the width of text beyond ASCII is slow, and a column often repeats its values. */
function createMeasure(): (text: string) => number {
  const widths = new Map<string, number>()

  return (text) => {
    if (!/[^ -~]/.test(text)) return text.length
    if (!widths.has(text)) widths.set(text, stringWidth(text))
    return widths.get(text) ?? 0
  }
}

/** About how many spaces it takes to line up the columns. */
function countPadding(rows: string[][]): number {
  const widths: number[] = []
  let used = 0

  for (const row of rows) {
    for (const [column, {length}] of row.entries()) {
      widths[column] = Math.max(widths[column] ?? 0, length)
      used += length
    }
  }

  return widths.reduce((sum, width) => sum + width * rows.length, -used)
}

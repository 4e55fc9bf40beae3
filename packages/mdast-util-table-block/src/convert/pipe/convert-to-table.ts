import {markdownTable} from 'markdown-table'
import type {RootContent} from 'mdast'
import {createWidthOf, pad} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {acceptLosses, writeNodes} from '../conversion.js'
import type {Conversion, Converted} from '../conversion.js'
import {findOtherLosses} from '../other-syntaxes.js'
import {readFence, withTypedTags, type BuiltFence} from '../read-fence.js'
import {tableBlockToTable} from './to-table.js'

/** One long cell would widen every row of its table. */
const mostPadding = 1_000_000

export function convertToTable(
  node: RootContent,
  compact: boolean,
  conversion: Conversion
): Converted | undefined {
  const source = readFence(node, withTypedTags(conversion, true), escapePipes)
  if (!source) return
  const draft = draftTable(source, {compact}, conversion)
  const about = {to: 'A pipe table', place: source.block.position}
  return acceptLosses(draft.losses, about, conversion) ? draft : undefined
}

export function escapePipes(line: string): string {
  return line.replaceAll('|', '\\|')
}

export function draftTable(
  {block, code, elements, simpleRows, unseen, writer}: BuiltFence,
  {compact, narrowest = 0}: {compact: boolean; narrowest?: number},
  conversion: Conversion
): Converted & {losses: string[]} {
  const {isTextOnly, others} = conversion
  const {caption, definitions, losses, table} = tableBlockToTable(block)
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
    if (code && elements && losses.length === 0)
      losses.push(...findOtherLosses(elements, cells, syntax))
  }

  // Later plugins may change the cells, so they are written again at the end.
  const writeTable = () => {
    const [head = [], ...own] = (isTextOnly ? written : writeCells()).map(
      (row) => row.map(({value}) => value)
    )
    const body = simpleRows?.map(({model, texts}) =>
      texts.map((text, column) => text ?? own[model]?.[column] ?? '')
    )
    const rows = [head, ...(body ?? own)]
    if (compact || countPadding(rows) > mostPadding)
      return markdownTable(rows, {align: table.align, alignDelimiters: false})
    const widthOf = createWidthOf()
    rows[0] = head.map((text, column) =>
      pad(text, narrowest - widthOf(text), table.align?.[column])
    )
    return markdownTable(rows, {align: table.align, stringLength: widthOf})
  }
  const write = () =>
    [
      writeNodes(caption, conversion),
      writeTable(),
      writeNodes(definitions, conversion)
    ]
      .filter(Boolean)
      .join('\n\n')
  return {
    nodes: [...caption, table, ...definitions],
    losses,
    write,
    pipes: {table, write: writeTable}
  }
}

/** About how many spaces it takes to line up the columns. */
function countPadding(rows: string[][]): number {
  let padding = 0

  for (const column of rows[0]?.keys() ?? []) {
    const lengths = rows.map((row) => row[column]?.length ?? 0)
    const widest = lengths.reduce((most, length) => Math.max(most, length))
    for (const length of lengths) padding += widest - length
  }

  return padding
}

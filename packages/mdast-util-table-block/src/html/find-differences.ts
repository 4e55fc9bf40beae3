import {unpackStyles} from 'table-block/internal'
import type {TableBlock} from '../tree/nodes.js'
import {layOut, rowsBelowHead, sectionsOf, type Placed} from '../write/grid.js'

/** What of a cell must survive, by the name of its loss. */
const aspects: Record<string, (placed: Placed, isHead: boolean) => unknown> = {
  'these spans': ({colspan, column, rowspan}) =>
    [column, colspan, rowspan].join(),
  'this mix of `<th>` and `<td>`': ({cell}, isHead) =>
    (isHead && cell.children.length === 0) || cell.data?.hName === 'th',
  'this alignment': ({properties}) =>
    unpackStyles(properties)['text-align'] ?? properties.align,
  'these styles': ({properties}) =>
    JSON.stringify({...unpackStyles(properties), 'text-align': undefined})
}

/** Names what was lost of the `wanted` table, once it was written and read as `actual`. */
export function findDifferences(
  wanted: TableBlock,
  actual: TableBlock
): string[] {
  const [before, after] = [layOut(wanted), layOut(actual)]
  if (before.head.length > 2) return ['more than two rows of headings']
  const headLoss = compareRows(before.head, after.head, true)
  if (headLoss.length > 0)
    return headLoss.map((loss) => `${loss} in the headings`)
  const losses = compareRows(rowsBelowHead(before), rowsBelowHead(after), false)
  return idsOf(wanted) === idsOf(actual)
    ? losses
    : [...losses, '`id` on `<tr>`']
}

/** A short row is padded with empty cells, which is no loss. */
function compareRows(
  before: Placed[][],
  after: Placed[][],
  isHead: boolean
): string[] {
  if (before.length !== after.length)
    return [isHead ? 'these spans' : 'these groups of rows']
  const losses = new Set<string>()

  for (const [index, row] of before.entries()) {
    const others = new Map(
      after[index]?.map((placed) => [placed.column, placed])
    )

    for (const placed of row) {
      const other = others.get(placed.column)
      if (!other) return ['these spans']

      for (const [name, aspectOf] of Object.entries(aspects)) {
        if (aspectOf(placed, isHead) !== aspectOf(other, isHead))
          losses.add(name)
      }
    }
  }

  return [...losses]
}

function idsOf(block: TableBlock): string {
  return sectionsOf(block)
    .flatMap(({children}) => children)
    .flatMap(({data}) => data?.hProperties?.id ?? [])
    .join()
}

import type {RootContent} from 'mdast'
import {tableOptions} from 'table-block/internal'
import {layOut, rowsBelowHead} from '../write/grid.js'
import {writeLine} from '../write/write-csv.js'
import {acceptLosses, type Conversion} from './conversion.js'
import {readFence, type BuiltFence} from './read-fence.js'
import {findLosses} from './to-table.js'

/** A block's cells as rows of text, with the names of what those do not hold. */
export function toRows(
  {block, unseen}: BuiltFence,
  write: (nodes: RootContent[]) => string
): {caption: string; rows: string[][]; losses: string[]} {
  const grid = layOut(block)
  const losses = findLosses(block, grid)
  const caption = block.children.find(
    (node) => node.type === 'tableBlockCaption'
  )
  const rows = [...grid.head, ...rowsBelowHead(grid)].map((row) => {
    const texts = Array.from({length: grid.width}, () => '')
    for (const {cell, column, properties} of row) {
      texts[column] = write(cell.children)
      if (properties.align) losses.add('alignment')
    }
    return texts
  })
  return {
    caption: caption ? write(caption.children) : '',
    rows,
    losses: [...losses, ...unseen]
  }
}

/** A spreadsheet would run these. A number with a sign, and a lone dash, are harmless. */
const formula =
  /^(?![+-]\d[\d,.]*(?:e[+-]?\d+)?%?$|-$)(?:[\t\r]|\s*[+=@＋＝＠－-])/i

/** Keeps a cell text in a spreadsheet. */
export function defuse(text: string): string {
  return formula.test(text) ? `'${text}` : text
}

/** The text of a CSV or TSV file for a block. A cell with markup keeps its Markdown. */
export function writeSheet(
  node: RootContent,
  language: 'csv' | 'tsv',
  conversion: Conversion
): string | undefined {
  const source = readFence(node, conversion)
  if (!source) return
  const {rows, losses} = toRows(source, (nodes) =>
    nodes.every(
      (one) =>
        one.type === 'text' ||
        one.type === 'break' ||
        (one.type === 'html' && /^&(?:#123|lt);$/.test(one.value))
    )
      ? nodes
          .map((one) =>
            one.type === 'text'
              ? one.value
              : one.type === 'html'
                ? one.value === '&lt;'
                  ? '<'
                  : '{'
                : '\n'
          )
          .join('')
      : source.writer.write(nodes).value
  )
  // The block stays where it is, so nothing is lost for good.
  acceptLosses(
    losses.filter((loss) => loss !== tableOptions.showHeader.loss),
    `A ${language.toUpperCase()} file`,
    node.position,
    {...conversion, lossy: true}
  )
  return rows
    .map(
      (row) =>
        writeLine(row.map(defuse), language === 'tsv' ? '\t' : ',') + '\n'
    )
    .join('')
}

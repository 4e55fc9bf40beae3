import type {RootContent} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import {blockOptions, findLosses, languages} from 'table-block/internal'
import {childrenOf} from '../tree/content.js'
import {contentsOf, placeBlock} from '../tree/mdast-elements.js'
import {acceptLosses, type Conversion} from './conversion.js'
import {isBreak} from './pipe/lift-html.js'
import {readFence, type BuiltFence} from './read-fence.js'

/** A block's cells as rows of text, with the names of what those do not hold. A sheet can do without headings. */
export function toRows(
  {block, unseen}: BuiltFence,
  write: (nodes: RootContent[]) => string
) {
  const table = placeBlock(block)
  const losses = findLosses(table)
  const placed = [...table.head, ...table.rowsBelowHead]
  const rows = placed.map((row) => contentsOf(row, table.width).map(write))
  if (placed.flat().some(({properties}) => properties.align))
    losses.add('alignment')
  const hasHead = !losses.delete(blockOptions.table.showHeader.loss)
  return {
    caption: write(childrenOf(table.caption)),
    hasHead,
    rows,
    losses: [...losses, ...unseen]
  }
}

/** A spreadsheet would run these. */
const formula = /^(?:[\t\r]|\s*[+=@＋＝＠－-])/
/** A lone dash is harmless, and so is an amount with a sign. It has no letters, since `-R$5` names a cell. */
const amount =
  /^(?:-|[+-](?:\p{Sc} ?)?\.?\d[\d,.\p{Zs}]*(?:e[+-]?\d+)?[%\p{Sc}]?)$/iu

/** Keeps a cell text in a spreadsheet. */
export function defuse(text: string): string {
  return formula.test(text) && !amount.test(text) ? `'${text}` : text
}

/** The text of a CSV or TSV file for a block. A cell with markup keeps its Markdown. */
export function writeSheet(
  node: RootContent,
  language: 'csv' | 'tsv',
  conversion: Conversion
): string | undefined {
  const source = readFence(node, conversion)
  if (!source) return
  const {title, writeLine} = languages[language]
  const {rows, losses} = toRows(source, (nodes) =>
    splitAtBreaks(nodes)
      .map((line) => {
        const texts = line.map(toPlain)
        return texts.includes(undefined)
          ? source.writer.write(line).value
          : texts.join('')
      })
      .join('\n')
  )
  // The block stays where it is, so nothing is lost for good.
  acceptLosses(
    losses,
    {to: `A ${title} file`, place: node.position},
    {...conversion, lossy: true}
  )
  return rows.map((row) => writeLine(row.map(defuse)) + '\n').join('')
}

function splitAtBreaks(nodes: RootContent[]): RootContent[][] {
  const lines: RootContent[][] = [[]]

  for (const node of nodes) {
    if (node.type === 'break' || isBreak(node)) lines.push([])
    else lines.at(-1)?.push(node)
  }

  return lines
}

/** Plain text has two of its characters guarded as references. */
function toPlain(node: RootContent): string | undefined {
  if (node.type === 'text') return node.value
  return node.type === 'html' && /^&(?:#123|lt);$/.test(node.value)
    ? decodeString(node.value)
    : undefined
}

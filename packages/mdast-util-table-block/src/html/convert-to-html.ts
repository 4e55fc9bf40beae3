import type {Nodes, RootContent} from 'mdast'
import {readsJsx} from '../cells/parse-cell.js'
import {
  acceptLosses,
  replaceTables,
  type Conversion
} from '../convert/conversion.js'
import {readFence, type BuiltFence} from '../convert/read-fence.js'
import {toHtml} from './to-html.js'

/** Replaces each block in `tree` with an HTML table. */
export function convertToHtml(tree: Nodes, conversion: Conversion): void {
  const isJsx = readsJsx(conversion.host)

  replaceTables(tree, (node, parent) => {
    const source = readForHtml(node, conversion)
    if (!source) return
    if (parent.type === 'listItem') parent.spread = true
    return toHtml(source.block, {isJsx})
  })
}

/** The text of the HTML table for a block, whose cells keep their spelling. */
export function writeAsHtml(
  node: RootContent,
  conversion: Conversion
): string | undefined {
  const source = readForHtml(node, conversion)
  return source && writeHtml(source, conversion)
}

export function writeHtml(
  {block, writer}: BuiltFence,
  {host}: Conversion
): string {
  return toHtml(block, {
    isJsx: readsJsx(host),
    mapBlocks: (blocks) => [{type: 'html', value: writer.write(blocks).value}]
  })
    .map((node) => ('value' in node ? node.value : ''))
    .join('\n\n')
}

function readForHtml(
  node: RootContent,
  conversion: Conversion
): BuiltFence | undefined {
  const source = readFence(node, conversion)
  return source &&
    acceptLosses(source.unseen, 'An HTML table', node.position, conversion)
    ? source
    : undefined
}

import type {Nodes, RootContent} from 'mdast'
import {unpackStyles} from 'table-block/internal'
import {toOwnBlocks} from '../convert/to-own-blocks.js'
import {withChildren} from '../tree/content.js'
import {elementOf} from '../tree/create-nodes.js'
import type {TableBlock, TableBlockElementData} from '../tree/nodes.js'
import {byColumn, dataRows, layOut} from '../write/grid.js'
import {writeTag, writeText} from '../write/write-tag.js'

export interface HtmlWriting {
  isJsx: boolean
  /** Can replace the blocks of a cell. */
  mapBlocks?: (blocks: RootContent[]) => RootContent[]
}

/**
 * Gives `html` nodes for the tags, with the Markdown of cells between them. A blank line parts
 * the two, and nothing is indented: after a list, an indented tag would belong to its last item.
 */
export function toHtml(
  block: TableBlock,
  {isJsx, mapBlocks}: HtmlWriting
): RootContent[] {
  const nodes: RootContent[] = []
  let lines: string[] = []
  const widths = new Map<RootContent, string>()
  write(block)
  endHtml()
  return nodes

  function write(node: RootContent): void {
    const name = elementOf(node)
    const {hProperties}: TableBlockElementData = node.data ?? {}
    const [open, close] = [
      writeTag(name, hProperties, isJsx, widths.get(node)),
      `</${name}>`
    ]
    if (!('children' in node)) return void lines.push(open)
    const {children, type} = node
    if (type === 'tableBlock') findWidths(node, widths)
    const isHolder = type === 'tableBlockCell' || type === 'tableBlockCaption'

    if (isHolder && children.every(isPlain)) {
      const texts = children.map((child) =>
        child.type === 'text'
          ? writeText(child.value, isJsx)
          : child.type === 'html'
            ? child.value
            : '<br />'
      )
      return void lines.push(open + texts.join('') + close)
    }

    lines.push(open)

    if (isHolder && !children.every((child) => child.type === 'tableBlock')) {
      endHtml()
      const blocks = toOwnBlocks(children).flatMap(replaceNested)
      for (const one of mapBlocks?.(blocks) ?? blocks) nodes.push(one)
    } else {
      for (const child of children) write(child)
    }

    lines.push(close)
  }

  function replaceNested(node: RootContent): RootContent[] {
    if (node.type === 'tableBlock') return toHtml(node, {isJsx})
    if (!hasBlock(node) || !('children' in node)) return [node]
    return [loosen(withChildren(node, node.children.flatMap(replaceNested)))]
  }

  function endHtml(): void {
    nodes.push({type: 'html', value: lines.join('\n')})
    lines = []
  }
}

/** GitHub drops `<col>`, so the first cell of each column repeats its width. */
function findWidths(block: TableBlock, widths: Map<RootContent, string>): void {
  if (!block.children.some(({type}) => type === 'tableBlockColumnGroup')) return
  const grid = layOut(block)
  const columns = byColumn([...grid.head, ...dataRows(grid)], grid.width)

  for (const [index, column] of grid.columns.entries()) {
    const {width} = unpackStyles(column.data?.hProperties)
    const first = columns[index]?.find(({colspan}) => colspan === 1)
    if (width && first) widths.set(first.cell, width)
  }
}

/** In a tight list item, no blank line would part the tags from the Markdown. */
export function loosen<Node extends Nodes>(node: Node): Node {
  if (node.type === 'listItem' && node.children.length > 1) node.spread = true
  return node
}

function isPlain(node: RootContent): boolean {
  if (node.type === 'html') return /^&#?\w+;$/.test(node.value)
  return node.type === 'text' || node.type === 'break'
}

function hasBlock(node: RootContent): boolean {
  return (
    node.type === 'tableBlock' ||
    ('children' in node && node.children.some(hasBlock))
  )
}

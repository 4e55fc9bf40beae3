// What is in a block's nodes that no author typed: the links of rows, and the boundaries that
// remark-table-block puts between cells for remark-smartypants.
import type {Nodes, RootContent} from 'mdast'
import {marks} from 'table-block/internal'
import {dataOf} from './create-nodes.js'
import type {TableBlock} from './nodes.js'
import {replaceInBlock} from './replace-nodes.js'

export function removeBoundaries(tree: Nodes): void {
  if (!('children' in tree)) return
  const line: {children: RootContent[]} = tree
  if (line.children.some(isBoundary))
    line.children = line.children.filter((node) => !isBoundary(node))
  for (const child of line.children) removeBoundaries(child)
}

/** Without boundaries and the links of rows, which no author typed. Gives the block itself if it has none. */
export function withoutExtras(block: TableBlock): TableBlock {
  return replaceInBlock(block, (node) =>
    isBoundary(node) || isRowLink(node) ? [] : undefined
  )
}

function isRowLink(node: RootContent): boolean {
  const {className} = dataOf(node).hProperties ?? {}
  return node.type === 'link' && String(className) === marks.linkClass
}

export function isBoundary(node: {type?: unknown; value?: unknown}): boolean {
  return node.value === '' && node.type === 'text' && 'children' in node
}

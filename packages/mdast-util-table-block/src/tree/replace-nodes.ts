import type {RootContent} from 'mdast'
import {withChildren} from './content.js'
import type {TableBlock} from './nodes.js'

type Replace = (
  node: RootContent,
  siblings: RootContent[],
  parent: RootContent | undefined,
  index: number
) => RootContent[] | undefined

/**
 * Puts what `replace` gives in the place of a node, at any depth. Only the parents of such a node
 * are copied. Those of its text lose their position, so that they are not written as they were typed.
 */
export function replaceNodes(
  nodes: RootContent[],
  replace: Replace,
  parent?: RootContent
): RootContent[] {
  let result: RootContent[] | undefined

  for (const [index, node] of nodes.entries()) {
    const next =
      replace(node, nodes, parent, index) ?? replaceInside(node, replace)
    const isKept = !next || (next.length === 1 && next[0] === node)
    if (!isKept) result ??= nodes.slice(0, index)
    if (result) for (const one of next ?? [node]) result.push(one)
  }

  return result ?? nodes
}

/** Replaces nodes in a block. Gives the block itself if there are none to replace. */
export function replaceInBlock(
  block: TableBlock,
  replace: Replace
): TableBlock {
  const children = replaceNodes(block.children, replace, block)
  return children === block.children ? block : withChildren(block, children)
}

function replaceInside(
  node: RootContent,
  replace: Replace
): RootContent[] | undefined {
  if (!('children' in node)) return
  const children = replaceNodes(node.children, replace, node)
  if (children === node.children) return
  const copy = withChildren(node, children)
  if (!node.type.startsWith('tableBlock')) delete copy.position
  return [copy]
}

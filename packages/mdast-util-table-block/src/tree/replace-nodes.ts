import type {RootContent} from 'mdast'
import {withChildren} from './content.js'

export type Replace = (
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
    const next = replace(node, nodes, parent, index) ?? [
      replaceInBlock(node, replace)
    ]
    const isKept = next.length === 1 && next[0] === node
    if (!isKept) result ??= nodes.slice(0, index)
    if (result) for (const one of next) result.push(one)
  }

  return result ?? nodes
}

/** Replaces the nodes in `node`. Gives that node itself if there are none to replace. */
export function replaceInBlock<Node extends RootContent>(
  node: Node,
  replace: Replace
): Node {
  if (!('children' in node)) return node
  const children = replaceNodes(node.children, replace, node)
  if (children === node.children) return node
  const copy = withChildren(node, children)
  if (!node.type.startsWith('tableBlock')) delete copy.position
  return copy
}

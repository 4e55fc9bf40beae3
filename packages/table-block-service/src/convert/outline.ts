import type {Nodes} from 'mdast'

const opaqueTypes = new Set(['heading', 'paragraph', 'table'])

/** Whether a node can have a table or a fence in it. */
export function holdsBlocks(
  node: Nodes
): node is Extract<Nodes, {children: unknown}> {
  return 'children' in node && !opaqueTypes.has(node.type)
}

/** The blocks of a document, as a check that none has been split or swallowed. */
export function outline(node: Nodes, replaced?: Map<Nodes, Nodes[]>): string {
  const nodes = replaced?.get(node)
  if (nodes) return nodes.map((other) => outline(other)).join()
  if (node.type === 'table') return `table ${node.children.length}`
  if (!holdsBlocks(node)) return node.type
  return `${node.type}(${node.children
    .map((child) => outline(child, replaced))
    .filter(Boolean)
    .join()})`
}

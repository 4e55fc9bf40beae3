import type {Nodes, Parents} from 'mdast'

export function setPosition<Node extends Pick<Nodes, 'position'>>(
  node: Node,
  position: Nodes['position']
): Node {
  if (position) node.position = position
  else delete node.position
  return node
}

/** Gives `node` the range from its first child to its last. */
export function spanChildren<Node extends Parents>(node: Node): Node {
  const start = node.children[0]?.position?.start
  const end = node.children.at(-1)?.position?.end
  return setPosition(node, start && end && {start: {...start}, end: {...end}})
}

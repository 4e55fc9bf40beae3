import type {Nodes} from 'mdast'
import {countLinesAbove} from 'table-block/internal'

export function setPosition<Node extends Pick<Nodes, 'position'>>(
  node: Node,
  position: Nodes['position']
): Node {
  if (position) node.position = position
  else delete node.position
  return node
}

/** The range from the first of `nodes` to the last. */
export function spanOfNodes(nodes: Nodes[]): Nodes['position'] {
  const start = nodes[0]?.position?.start
  const end = nodes.at(-1)?.position?.end
  return start && end && {start: {...start}, end: {...end}}
}

/** Moves the lines of `nodes`, which were parsed from `body`, to where they are in `file`. */
export function shiftLines(nodes: Nodes[], body: string, file: string): void {
  const count = countLinesAbove(body, file)

  for (const node of nodes) {
    if (!node.position) continue
    const {start: from, end: to} = node.position
    node.position = {
      start: {...from, line: from.line + count},
      end: {...to, line: to.line + count}
    }
  }
}

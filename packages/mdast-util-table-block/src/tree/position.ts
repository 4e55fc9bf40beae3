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

/** Some hosts cut the front matter off before they parse that `body`. This gives `nodes` their lines in the file at `path`. */
export function useFileLines(
  nodes: Nodes[],
  body: string,
  path: string | undefined
): void {
  // An import would keep this package from bundling for a browser.
  const {existsSync, readFileSync} = process.getBuiltinModule('node:fs')
  // An entry of a content collection need not be a file.
  if (!path || nodes.length === 0 || !existsSync(path)) return
  const count = countLinesAbove(body, readFileSync(path, 'utf8'))

  for (const node of nodes) {
    if (!node.position) continue
    const {start: from, end: to} = node.position
    node.position = {
      start: {...from, line: from.line + count},
      end: {...to, line: to.line + count}
    }
  }
}

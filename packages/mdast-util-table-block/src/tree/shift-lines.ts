import type {Nodes} from 'mdast'

/**
 * Some hosts cut the front matter off before they parse. This moves the lines of
 * `nodes`, which were parsed from `body`, to where they are in `file`.
 */
export function shiftLines(nodes: Nodes[], body: string, file: string): void {
  const start = file.lastIndexOf(body)
  const count =
    start > 0 ? file.slice(0, start).split(/\r\n?|\n/).length - 1 : 0

  for (const node of nodes) {
    if (!node.position) continue
    const {start: from, end: to} = node.position
    node.position = {
      start: {...from, line: from.line + count},
      end: {...to, line: to.line + count}
    }
  }
}

import type {Nodes} from 'mdast'
import {countLinesAbove} from 'table-block/internal'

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

import type {Root} from 'mdast'
import type {Point} from 'table-block/internal'
import {visit} from 'unist-util-visit'

/** Parses a page without the lines that are spare. The nodes have their true positions. */
export function parseWithout(
  source: string,
  isSpare: (text: string, offset: number, line: number) => boolean,
  parser: {parse(source: string): Root}
): Root {
  /** By line of the shorter text: its true number, and how many characters were left out above it. */
  const lines: Array<{line: number; shift: number}> = []
  let text = ''
  let line = 0

  for (const {0: whole, 1: own = '', 2: ending, index} of source.matchAll(
    /([^\n\r]*)(\r\n?|\n|$)/g
  )) {
    if (isSpare(own, index, ++line) && ending) continue
    lines.push({line, shift: index - text.length})
    text += whole
  }

  const tree = parser.parse(text)
  const restore = (point: Point): Point => {
    const own = lines[point.line - 1] ?? {line: point.line, shift: 0}
    return {
      line: own.line,
      column: point.column,
      offset: (point.offset ?? 0) + own.shift
    }
  }

  if (text.length < source.length)
    visit(tree, (node) => {
      node.position &&= {
        start: restore(node.position.start),
        end: restore(node.position.end)
      }
    })
  return tree
}

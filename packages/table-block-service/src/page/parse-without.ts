import type {Root} from 'mdast'
import type {Point, Range} from 'table-block/internal'
import {visit} from 'unist-util-visit'
import type {PageParser} from './create-parser.js'

/** Parses a page without some whole lines, given in order. The nodes have their true positions. */
export function parseWithout(
  source: string,
  cuts: Range[],
  parser: PageParser
): Root {
  /** By line of the shorter text: how much was left out above it. */
  const shifts = [{length: 0, lines: 0}]
  let shift = {length: 0, lines: 0}
  let text = ''
  let done = 0

  for (const {start, end} of cuts) {
    const kept = source.slice(done, start)
    for (let count = countLines(kept); count > 0; count--) shifts.push(shift)
    shift = {
      length: shift.length + end - start,
      lines: shift.lines + countLines(source.slice(start, end))
    }
    shifts[shifts.length - 1] = shift
    text += kept
    done = end
  }

  const tree = parser.parse(text + source.slice(done))
  const restore = ({line, column, offset = 0}: Point): Point => {
    const {length, lines} = shifts[line - 1] ?? shift
    return {line: line + lines, column, offset: offset + length}
  }

  if (cuts.length > 0) {
    visit(tree, (node) => {
      const {position} = node
      if (position)
        node.position = {
          start: restore(position.start),
          end: restore(position.end)
        }
    })
  }

  return tree
}

function countLines(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0
}

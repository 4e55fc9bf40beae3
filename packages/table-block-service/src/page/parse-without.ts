import type {Root} from 'mdast'
import {findLine, type Point} from 'table-block/internal'
import {visit} from 'unist-util-visit'

export type IsSpare = (text: string, offset: number, line: number) => boolean

/** Gives a page without the lines that are spare, and the way back from a place in that text. */
export function leaveOut(source: string, isSpare: IsSpare) {
  /** By line of the shorter text: where it starts, and where it stood. */
  const starts: number[] = []
  const origins: Array<{line: number; shift: number}> = []
  let text = ''
  let line = 0

  for (const {0: whole, 1: own = '', 2: ending, index} of source.matchAll(
    /([^\n\r]*)(\r\n?|\n|$)/g
  )) {
    if (isSpare(own, index, ++line) && ending) continue
    starts.push(text.length)
    origins.push({line, shift: index - text.length})
    text += whole
    if (!ending) break
  }

  /** The true number of the line at an offset, and how many characters were left out above it. */
  const originAt = (offset: number) =>
    origins[findLine(starts, offset)] ?? {line: 1, shift: 0}
  return {originAt, text}
}

/** Parses a page without the lines that are spare. The nodes have their true positions. */
export function parseWithout(
  source: string,
  isSpare: IsSpare,
  parser: {parse(source: string): Root}
): Root {
  const {originAt, text} = leaveOut(source, isSpare)
  const tree = parser.parse(text)
  const restore = ({column, offset = 0}: Point): Point => {
    const {line, shift} = originAt(offset)
    return {line, column, offset: offset + shift}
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

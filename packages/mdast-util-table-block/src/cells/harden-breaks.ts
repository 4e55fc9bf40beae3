import type {RootContent, Text} from 'mdast'
import type {Position} from 'table-block/internal'
import {withChildren} from '../tree/content.js'
import {setPosition} from '../tree/position.js'
import type {CellText} from './parse-cell.js'

const lineEnding = /(?<![\t ])[\t ]*\r?\n[\t >]*/g

/** Turns the line endings in the text of a parsed cell into `break` nodes. */
export function hardenBreaks(
  nodes: RootContent[],
  {value, locate}: CellText
): RootContent[] {
  /** By the line of the file that it ends, the place of each line ending and the spaces around it. */
  const places = new Map<number, Position>()

  for (const {0: ending, index} of value.matchAll(lineEnding)) {
    const found = locate(index, index + ending.length)
    if (found && found.end.line === found.start.line + 1)
      places.set(found.start.line, found)
  }

  return nodes.flatMap(harden)

  function harden(node: RootContent): RootContent[] {
    if (node.type === 'text') return split(node)
    if (!('children' in node)) return [node]
    return [withChildren(node, node.children.flatMap(harden))]
  }

  function split({value: text, position}: Text): RootContent[] {
    const lines = text.split(/\r?\n/)
    let start = position?.start

    return lines.flatMap((line, index) => {
      const isLast = index === lines.length - 1
      const ending = isLast ? undefined : places.get(start?.line ?? 0)
      const own = place({type: 'text', value: line}, ending?.start)
      const parts = line ? [own] : []
      return isLast ? parts : [...parts, place({type: 'break'}, ending?.end)]
    })

    /** Each part starts where the one before it ends. */
    function place(node: RootContent, end = position?.end): RootContent {
      setPosition(node, start && end && {start: {...start}, end: {...end}})
      start = end
      return node
    }
  }
}

import type {Nodes} from 'mdast'
import {type Locate} from 'table-block/internal'
import {isObject} from 'table-block/internal/basics'
import {setPosition} from '../tree/position.js'

/** Moves a parsed node, and all in it, from its place in a cell to its place in the file. */
export function relocate(node: Nodes, locate: Locate): void {
  relocateOne(node, locate)

  if ('attributes' in node && Array.isArray(node.attributes)) {
    for (const attribute of node.attributes as unknown[]) {
      if (!isObject(attribute)) continue
      relocateOne(attribute, locate)
      if (isObject(attribute.value)) relocateOne(attribute.value, locate)
    }
  }

  if ('children' in node) {
    for (const child of node.children) relocate(child, locate)
  }
}

function relocateOne(
  node: Pick<Nodes, 'position' | 'data'>,
  locate: Locate
): void {
  if (node.position) {
    const {start, end} = node.position
    setPosition(node, locate(start.offset ?? 0, end.offset ?? 0))
  }

  if (node.data && 'estree' in node.data)
    relocateProgram(node.data.estree, locate)
}

/** MDX keeps a JavaScript tree for each expression, with places of its own. */
function relocateProgram(program: unknown, locate: Locate): void {
  // A set, since a shorthand property's key and value can be one object.
  const values = new Set([program])

  for (const value of values) {
    if (typeof value !== 'object' || value === null) continue
    for (const child of Object.values(value)) values.add(child)
    if (!isObject(value)) continue
    const {start, end} = value
    if (typeof start !== 'number' || typeof end !== 'number') continue
    const place = locate(start, end)
    if (!place) continue

    value.start = place.start.offset
    value.end = place.end.offset
    value.range = [place.start.offset, place.end.offset]
    value.loc = {
      start: {...place.start, column: place.start.column - 1},
      end: {...place.end, column: place.end.column - 1}
    }
  }
}

import type {Nodes} from 'mdast'
import type {Locate} from 'table-block/internal'
import {isObject} from 'table-block/internal/basics'
import {setPosition} from '../tree/position.js'

/** Moves parsed nodes, and all in them, from their places in a cell to their places in the file. */
export function relocate(nodes: Nodes[], locate: Locate): void {
  // A set, since the key and the value of a shorthand property can be one object.
  const values = new Set<object>(nodes)

  for (const value of values) {
    for (const key in value) {
      const field: unknown = Reflect.get(value, key)
      if (typeof field === 'object' && field && key !== 'position')
        values.add(field)
    }

    const {position}: Pick<Nodes, 'position'> = value
    if (position)
      setPosition(
        value,
        locate(position.start.offset ?? 0, position.end.offset ?? 0)
      )
    else if (isObject(value)) relocateScript(value, locate)
  }
}

/** MDX keeps a JavaScript tree for each expression, whose nodes have places of another form. */
function relocateScript(node: Record<string, unknown>, locate: Locate): void {
  if (typeof node.start !== 'number' || typeof node.end !== 'number') return
  const {start, end} = locate(node.start, node.end) ?? {}
  if (!start || !end) return

  node.start = start.offset
  node.end = end.offset
  node.range = [start.offset, end.offset]
  node.loc = {
    start: {...start, column: start.column - 1},
    end: {...end, column: end.column - 1}
  }
}

import {isObject} from 'table-block/internal/basics'
import {isBoundary} from './boundaries.js'
import type {TableBlock} from './nodes.js'

/**
 * A 64-bit hash of all that decides a block's Markdown. It tells whether a plugin
 * changed the nodes, and survives cloning and JSON, as a reference would not.
 */
export function fingerprint(block: TableBlock): string {
  let low = 0x811c9dc5
  let high = 0x9e3779b9
  add(block)
  return `${(high >>> 0).toString(36)}-${(low >>> 0).toString(36)}`

  function mix(code: number): void {
    low = Math.imul(low ^ code, 0x01000193)
    high = Math.imul(high ^ code, 0x5bd1e995) ^ (high >>> 15)
  }

  function add(value: unknown): void {
    if (typeof value === 'string') {
      for (let index = 0; index < value.length; index++)
        mix(value.charCodeAt(index))
    } else if (Array.isArray(value)) {
      for (const item of value)
        if (!isObject(item) || !isBoundary(item)) add(item)
    } else if (isObject(value)) {
      addFields(value)
    } else {
      add(String(value))
    }

    mix(-1)
  }

  function addFields(node: Record<string, unknown>): void {
    for (const key in node) {
      const value = node[key]
      if (key === 'position' || value === undefined || value === null) continue

      if (key !== 'data') {
        // These three are on most nodes, and their values tell them apart.
        if (key !== 'type' && key !== 'children' && key !== 'value') add(key)
        add(value)
      } else if (
        isObject(value) &&
        String(node.type).startsWith('tableBlock')
      ) {
        // On other nodes, `data` is for HTML alone.
        add(value.hProperties ?? '')
      }
    }
  }
}

/** The text that a block was read from, if its nodes are still as they were. */
export function unchangedSource(block: TableBlock): string | undefined {
  const source = block.data?.source
  return source && source.fingerprint === fingerprint(block)
    ? source.value
    : undefined
}

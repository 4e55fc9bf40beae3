import {isObject} from 'table-block/internal/basics'
import {isBoundary} from './boundaries.js'
import type {TableBlock} from './nodes.js'

const fnvStart = 0x811c9dc5

/** The same few names of types and fields make up most of the text in a tree, so each is hashed once. */
const nameCodes = new Map<string, number>()

/**
 * A 64-bit hash of all that decides a block's Markdown. It tells whether a plugin
 * changed the nodes, and survives cloning and JSON, as a reference would not.
 */
export function fingerprint(block: TableBlock): string {
  let low = fnvStart
  let high = 0x9e3779b9
  add(block)
  return `${(high >>> 0).toString(36)}-${(low >>> 0).toString(36)}`

  function mix(code: number): void {
    low = fnvStep(low, code)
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

      if (key === 'type' && typeof value === 'string') {
        mix(codeOf(value))
      } else if (key !== 'data') {
        if (key !== 'children' && key !== 'value') mix(codeOf(key))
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

function codeOf(name: string): number {
  let code = nameCodes.get(name)
  if (code !== undefined) return code
  code = fnvStart
  for (let index = 0; index < name.length; index++)
    code = fnvStep(code, name.charCodeAt(index))
  // The keys of styles come from authors, and could be any number.
  if (nameCodes.size < 1000) nameCodes.set(name, code)
  return code
}

function fnvStep(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x01000193)
}

/** The text that a block was read from, if its nodes are still as they were. */
export function unchangedSource(block: TableBlock): string | undefined {
  const source = block.data?.source
  return source && source.fingerprint === fingerprint(block)
    ? source.value
    : undefined
}

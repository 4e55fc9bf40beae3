import {BlockError} from '../problems/problem.js'
import {describe, type Data, type Mapping} from './data.js'

/** Merged keys stand where `<<` does. A record's own values win, then earlier sources. */
export function mergeInto(mapping: Mapping, index: number, value: Data): void {
  const own = mapping.entries
  const merged = new Map([...own].slice(0, index))

  for (const from of new Set(value.type === 'list' ? value.items : [value])) {
    if (from.type !== 'mapping') {
      throw new BlockError(
        'shape',
        `Unexpected ${describe(from).replace(/^(?:an?|the) /, '')} after \`<<\`, expected an alias of a record. Check that its anchor (\`&name\`) stands above and is spelled the same.`,
        from
      )
    }

    for (const [key, entry] of from.entries) {
      if (!merged.has(key)) merged.set(key, entry)
    }
  }

  mapping.entries = new Map([...merged, ...own])
}

import {BlockError} from '../problems/problem.js'
import {describe, type Entry, type Mapping} from './data.js'

/** Merged keys stand where `<<` does. A record's own values win, then earlier sources. */
export function mergeInto(mapping: Mapping, index: number, entry: Entry): void {
  const {value} = entry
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

    for (const [key, other] of from.entries) {
      if (!merged.has(key)) merged.set(key, other)
    }
  }

  mapping.ownEntries = [...own.values()].toSpliced(index, 0, entry)
  mapping.entries = new Map([...merged, ...own])
}

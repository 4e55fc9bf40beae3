import {BlockError, type Range} from '../../problems/problem.js'
import {addEntry, createMapping, describe} from '../../read/data.js'
import type {Entry, Mapping, Reading} from '../../read/data.js'

const remedy = 'Is a `- ` missing before a new record?'

/** Gives a function that makes the mappings of one text from their entries, and resolves `<<`. */
export function createMapper(
  source: string,
  reading: Reading
): (entries: Entry[], range: Range) => Mapping {
  let mergedEntries = 0

  return (entries, range) => {
    const mapping = createMapping(range)
    const merges: Entry[] = []

    for (const entry of entries) {
      if (entry.key.value === '<<' && source[entry.key.start] === '<')
        merges.push(entry)
      else addEntry(mapping, entry, reading, remedy)
    }

    if (merges.length === 0) return mapping
    mapping.ownEntries = entries
    mapping.entries = merge(mapping.entries, merges)
    // Each record can copy all the entries before it.
    mergedEntries += mapping.entries.size
    reading.budget.checkCells(mergedEntries / 2, range)
    return mapping
  }
}

/** Merged keys stand where `<<` does. A record's own values win, then earlier sources. */
function merge(own: Map<string, Entry>, merges: Entry[]): Map<string, Entry> {
  const start = merges[0]?.key.start ?? 0
  const merged = new Map([...own].filter(([, {key}]) => key.start < start))
  const sources = merges.flatMap(({value}) =>
    value.type === 'list' ? value.items : value
  )

  for (const from of new Set(sources)) {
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

  return new Map([...merged, ...own])
}

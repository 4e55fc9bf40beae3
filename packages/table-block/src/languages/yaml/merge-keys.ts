import {BlockError, type Range} from '../../problems/problem.js'
import {addEntry, createMapping, describe} from '../../read/data.js'
import type {Entry, Mapping, Reading} from '../../read/data.js'

/** Gives a function that makes the mappings of one text from their entries, and resolves `<<`. */
export function createMapper(
  source: string,
  reading: Reading
): (entries: Iterable<Entry>, range: Range) => Mapping {
  let mergedEntries = 0

  return (entries, range) => {
    const mapping = createMapping(range)
    const merges: Array<{index: number; entry: Entry}> = []

    for (const entry of entries) {
      if (entry.key.value === '<<' && source[entry.key.start] === '<')
        merges.push({index: mapping.entries.size, entry})
      else
        addEntry(
          mapping,
          entry,
          reading,
          'Is a `- ` missing before a new record?'
        )
    }

    if (merges.length > 0) {
      mergeInto(mapping, merges)
      // Each record can copy all the entries before it.
      mergedEntries += mapping.entries.size
      reading.budget.checkCells(mergedEntries / 2, range)
    }

    return mapping
  }
}

/** Merged keys stand where `<<` does. A record's own values win, then earlier sources. */
function mergeInto(
  mapping: Mapping,
  merges: Array<{index: number; entry: Entry}>
): void {
  const own = mapping.entries
  const merged = new Map([...own].slice(0, merges[0]?.index))
  const sources = merges.flatMap(({entry: {value}}) =>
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

  mapping.ownEntries = [
    ...own.values(),
    ...merges.map(({entry}) => entry)
  ].toSorted((a, b) => a.key.start - b.key.start)
  mapping.entries = new Map([...merged, ...own])
}

import {
  isNear,
  quote,
  respellKey,
  type Mapping,
  type Reading,
  type Text
} from 'table-block/internal'

interface Use {
  key: Text
  records: Set<Mapping>
}

/** Beyond this many, comparing every pair would take longer than the table. */
const mostColumns = 200

/** Warns of a key that is nearly another column's, and never stands beside it. */
export function findMisspelledKeys(
  records: Mapping[],
  warn: Reading['warn']
): void {
  const uses = new Map<string, Use>()

  for (const record of records) {
    for (const [name, {key}] of record.entries) {
      const use = uses.get(name) ?? {key, records: new Set()}
      uses.set(name, use)
      use.records.add(record)
    }
  }

  // Of two spellings, the more common one is right; of equals, the first.
  const ranked = [...uses.values()]
    .toSorted((a, b) => b.records.size - a.records.size)
    .slice(0, mostColumns)

  for (const [index, use] of ranked.entries()) {
    const meant = ranked
      .slice(0, index)
      .find(
        (other) =>
          isNear(use.key.value, other.key.value) &&
          ![...use.records].some((record) => other.records.has(record))
      )
    if (!meant) continue

    warn(
      'misspelled-key',
      `The key ${quote(use.key.value)} makes a column of its own, but looks like a misspelling of ${quote(meant.key.value)}. Correct it, or name both columns in the headers.`,
      use.key,
      respellKey(use.key, [meant.key.value])
    )
  }
}

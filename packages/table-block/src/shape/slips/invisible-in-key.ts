// Keys that look the same are the same. One may have a zero-width space from a paste, or spell
// `é` as `e` and an accent.
import type {Mapping} from '../../read/data.js'

/** Equal for keys that differ only in invisible characters or Unicode normalization. */
export function lookOf(key: string): string {
  if (/^[ -~]*$/.test(key)) return key
  return key
    .replaceAll(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replaceAll(/\p{Zs}/gu, ' ')
    .normalize()
    .trim()
}

/** Gives a function that spells the keys of each record as they were first spelled. */
export function createKeyUnifier(
  known: string[]
): (record: Mapping) => Mapping {
  const spellings = new Set(known)
  const byLook = new Map(known.toReversed().map((key) => [lookOf(key), key]))

  return (record) => {
    let isRespelled = false
    for (const key of record.entries.keys()) isRespelled ||= !spellings.has(key)
    if (!isRespelled) return record
    const entries: Mapping['entries'] = new Map()

    for (const [key, entry] of record.entries) {
      const look = lookOf(key)
      const first = byLook.get(look) ?? key
      // A record that has both means two columns.
      const isOwn =
        spellings.has(key) || record.entries.has(first) || entries.has(first)
      entries.set(isOwn ? key : first, entry)
      if (isOwn) spellings.add(key)
      byLook.set(look, first)
    }

    return {...record, entries}
  }
}

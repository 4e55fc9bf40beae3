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
      const earlier = spellings.has(key) ? undefined : byLook.get(lookOf(key))
      // A record that has both means two columns.
      const isOne =
        earlier !== undefined &&
        !record.entries.has(earlier) &&
        !entries.has(earlier)
      entries.set(isOne ? earlier : key, entry)
      if (isOne) continue
      spellings.add(key)
      if (earlier === undefined && !byLook.has(lookOf(key)))
        byLook.set(lookOf(key), key)
    }

    return {...record, entries}
  }
}

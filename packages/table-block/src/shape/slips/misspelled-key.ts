// A typo in a key makes a column of its own:
//
//   - Price: 24
//   - Prise: 3
import {quote, type Fix} from '../../problems/problem.js'
import {isNear} from '../../problems/suggest.js'
import type {Mapping, Reading, Text} from '../../read/data.js'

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
  const [first] = records
  const size = first?.entries.size
  const keys = [...(first?.entries.keys() ?? [])]
  // Most tables have all their keys in each record.
  if (
    records.every(
      ({entries}) =>
        entries.size === size && keys.every((key) => entries.has(key))
    )
  )
    return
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
          (isNear(use.key.value, other.key.value) || lacksColon(use, other)) &&
          ![...use.records].some((record) => other.records.has(record))
      )
    if (!meant) continue

    if (lacksColon(use, meant)) {
      const [actual, expected] = [`${meant.key.value} `, `${meant.key.value}: `]
      warn(
        'misspelled-key',
        `The key ${quote(use.key.value)} makes a column of its own. Is the colon after ${quote(meant.key.value)} missing? If not, name both columns in the headers.`,
        use.key,
        {start: use.key.start, actual, expected}
      )
      continue
    }

    warn(
      'misspelled-key',
      `The key ${quote(use.key.value)} makes a column of its own, but looks like a misspelling of ${quote(meant.key.value)}. Correct it, or name both columns in the headers.`,
      use.key,
      respellKey(use.key, [meant.key.value])
    )
  }
}

/** As in `Note Warning: hot`. */
function lacksColon({key, records}: Use, other: Use): boolean {
  return (
    records.size === 1 &&
    key.end - key.start === key.value.length &&
    key.value.startsWith(other.key.value + ' ')
  )
}

/** Corrects a key, if just one of the `known` ones is like it, and needs no quotes. */
export function respellKey(
  {lineOffsets, start, value}: Text,
  known: readonly string[]
): Fix | undefined {
  const [expected, other] = known
    .slice(0, 200)
    .filter((key) => isNear(value, key))
  if (
    other !== undefined ||
    !expected ||
    !/^[\p{L}\p{N}_][\p{L}\p{N}_ -]*$/u.test(expected)
  )
    return
  return {start: lineOffsets?.[0] ?? start, actual: value, expected}
}

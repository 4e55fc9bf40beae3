// A typo in a key makes a column of its own:
//
//   - Price: 24
//   - Prise: 3
import {quote, type Fix} from '../../problems/problem.js'
import {isNear} from '../../problems/suggest.js'
import {findValueStart} from '../../read/data.js'
import type {Data, Mapping, Reading, Text} from '../../read/data.js'

interface Use {
  name: string
  key: Text
  records: Mapping[]
}

/** Beyond this many, comparing every pair would take longer than the table. */
const mostColumns = 200
const words = /^[\p{L}\p{N}_][\p{L}\p{N}_ -]*$/u

/** Warns of a key that is nearly another column's, and never stands beside it. */
export function findMisspelledKeys(
  records: Mapping[],
  warn: Reading['warn']
): void {
  const uses = new Map<string, Use>()

  for (const record of records) {
    for (const [name, {key}] of record.entries) {
      const use = uses.get(name)
      if (use) use.records.push(record)
      else uses.set(name, {name, key, records: [record]})
    }
  }

  // Of two spellings, the more common one is right.
  const ranked = [...uses.values()]
    .toSorted((a, b) => b.records.length - a.records.length)
    .slice(0, mostColumns)

  for (const [index, use] of ranked.entries()) {
    // Most keys are in each record, and so stand beside all others.
    if (use.records.length === records.length) continue
    const meant = ranked
      .slice(0, index)
      .find(
        (other) =>
          (isNear(use.key.value, other.key.value) || lacksColon(use, other)) &&
          !use.records.some(({entries}) => entries.has(other.name))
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

    const [own, other] = [quote(use.key.value), quote(meant.key.value)]
    // Of two that are equally common, either may be the slip, unless one has a stray mark.
    const isTie =
      use.records.length === meant.records.length && words.test(use.key.value)
    warn(
      'misspelled-key',
      isTie
        ? `The keys ${other} and ${own} make two columns, but look like one. Correct the misspelling, or name both columns in the headers.`
        : `The key ${own} makes a column of its own, but looks like a misspelling of ${other}. Correct it, or name both columns in the headers.`,
      use.key,
      isTie ? undefined : respellKey(use.key, [meant.key.value])
    )
  }
}

/** As in `Note Warning: hot`. */
function lacksColon({key, records}: Use, other: Use): boolean {
  return (
    records.length === 1 &&
    key.end - key.start === key.value.length &&
    key.value.startsWith(other.key.value + ' ')
  )
}

/** Corrects a key, if just one of the `known` ones is like it, and needs no quotes. If `records` side with the key, the known one may be the slip. */
export function respellKey(
  typed: Text,
  known: readonly string[],
  records?: Data[]
): Fix | undefined {
  const {value} = typed
  const [expected, other] = known
    .slice(0, 200)
    .filter((key) => isNear(value, key))
  if (other !== undefined || !expected || !words.test(expected)) return
  const count = (key: string) =>
    records?.filter((one) => one.type === 'mapping' && one.entries.has(key))
      .length ?? 0
  // The record that has the key does not count, and a lone one settles nothing.
  if (records?.length === 1 || count(value) - 1 > count(expected)) return
  return {start: findValueStart(typed) ?? typed.start, actual: value, expected}
}

// Records of one key each are often other records, typed with a dash before every key or
// with no braces:
//
//   - Name: Saw          - Name: Saw, Price: 24
//   - Price: 24
//   - Name: Awl
//   - Price: 3
import {quote} from '../../problems/problem.js'
import type {Data, Mapping, Reading} from '../../read/data.js'

export function warnOfOneKeyRecords(
  records: Mapping[],
  reading: Reading
): void {
  if (!records.every(({entries}) => entries.size === 1)) return
  const entries = records.flatMap((record) => [...record.entries.values()])
  const keys = records.flatMap((record) => [...record.entries.keys()])
  const [first, other] = entries
  const period = keys.indexOf(keys[0] ?? '', 1)
  const takeTurns =
    period > 1 &&
    keys.length >= period * 2 &&
    keys.every((key, index) => key === keys[index % period])

  if (other && takeTurns) {
    reading.warn(
      'shape',
      `Each \`- \` starts a new row, so ${quote(other.key.value)} has a row to itself. Write \`- \` only before the first key of a record, and line the others up under that key.`,
      other.key
    )
  } else if (first && entries.every(({value}) => hasMoreKeys(value))) {
    reading.warn(
      'shape',
      'This value seems to hold more keys. Put each key on a line of its own, or the record in braces: `{Name: Saw, Price: 24}`. To show it as it is, put it in quotes.',
      first.value
    )
  }
}

function hasMoreKeys(value: Data): boolean {
  return (
    value.type === 'text' &&
    value.kind === 'typed' &&
    /^[^:]*[,;] \p{L}[\p{L} ]{0,30}: /u.test(value.value.slice(0, 1000))
  )
}

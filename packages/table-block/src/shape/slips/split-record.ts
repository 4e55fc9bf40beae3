// A dash before a later key cuts a record in two:
//
//   - Name: Saw
//   - Price: 24
//     Stock: 3
import {quote} from '../../problems/problem.js'
import type {Mapping, Reading} from '../../read/data.js'

/** Warns where two records in a row have between them just the keys that most records have. */
export function findSplitRecords(
  records: Mapping[],
  warn: Reading['warn']
): void {
  const size = records.reduce(
    (most, {entries}) => Math.max(most, entries.size),
    0
  )
  const whole = records.filter(({entries}) => entries.size === size)
  if (whole.length * 3 < records.length) return
  const keysOf = (record: Mapping | undefined) => [
    ...(record?.entries.keys() ?? [])
  ]

  for (const [index, record] of records.entries()) {
    const before = records[index - 1]
    const [first] = record.entries.values()
    const count = before?.entries.size ?? 0
    if (!first || count === 0 || count + record.entries.size !== size) continue
    if (String([keysOf(before), keysOf(record)]) !== String(keysOf(whole[0])))
      continue
    warn(
      'shape',
      `${quote(first.key.value)} starts a row of its own, but looks like the rest of the record above. Write \`- \` only before the first key of a record.`,
      first.key
    )
  }
}

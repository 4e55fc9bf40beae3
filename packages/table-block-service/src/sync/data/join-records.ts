// `with`: a second file lends each record the keys that it lacks.
import type {Mapping, Reading, Text} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {
  createStep,
  isEmpty,
  lookUp,
  textsIn
} from 'table-block/internal/records'
import {blur} from './check-plain.js'

/** A partner goes by its own value for `on`, or else by its key in a mapping. */
export function joinRecords(
  records: Mapping[],
  others: Mapping[],
  on: Text,
  reading: Reading
): Mapping[] {
  const step = createStep(reading)
  const valueOf = (record: Mapping, path: string) =>
    textsIn(lookUp(record, path, step))[0]
  const partners = new Map<string, {partner: Mapping; second?: Text}>()
  let hasMatch = false

  for (const partner of others) {
    const value = valueOf(partner, on.value) ?? valueOf(partner, '$key')
    const first = value && partners.get(value.value)
    if (first) first.second ??= value
    else if (value) partners.set(value.value, {partner})
  }

  const near = new Map([...partners.keys()].map((key) => [blur(key), key]))
  const joined = records.map((record) => {
    const value = valueOf(record, on.value)
    const {partner, second} = (value && partners.get(value.value)) ?? {}
    const meant = value && !partner && near.get(blur(value.value))
    if (meant)
      reading.warn(
        'column-rule',
        `${quote(value.value)} does not match ${quote(meant)} in the file of \`with\`, from which it differs only in case or spaces.`,
        value
      )
    if (!partner) return record
    hasMatch = true
    if (second)
      reading.warn(
        'column-rule',
        `${quote(second.value)} stands twice in the second file. Only the record on line ${reading.lineOf(partner.start)} is used.`,
        second
      )

    // Many records can share one large partner.
    reading.budget.spendCharacters(partner.entries.size, record)
    const entries = new Map(record.entries)
    for (const [key, entry] of partner.entries) {
      const own = entries.get(key)?.value
      if (own ? isEmpty(own) : key !== '$key') entries.set(key, entry)
    }

    return {...record, entries}
  })

  if (!hasMatch && records.length > 0)
    reading.warn(
      'invalid-option',
      `No record finds a partner in the second file by ${quote(on.value)}.`,
      on
    )
  return joined
}

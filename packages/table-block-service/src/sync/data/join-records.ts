// `with`: a second file lends each record the keys that it lacks.
import type {Mapping, Reading, Text} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {
  createStep,
  isEmpty,
  lookUp,
  textsIn
} from 'table-block/internal/records'
import {createCaseCheck} from './check-values.js'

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

  for (const partner of others) {
    const value = valueOf(partner, on.value) ?? valueOf(partner, '$key')
    const first = value && partners.get(value.value)
    if (first) first.second ??= value
    else if (value) partners.set(value.value, {partner})
  }

  const values = [...partners.keys()]
  const warnOfCase = createCaseCheck(values, 'the file of `with`', reading)
  const joined = records.map((record) => {
    const value = valueOf(record, on.value)
    const {partner, second} = (value && partners.get(value.value)) ?? {}
    if (value && !partner) warnOfCase(value)
    if (!partner) return record
    if (second) {
      const reason = `${quote(second.value)} stands twice in the second file. Only the record on line ${reading.lineOf(partner.start)} is used.`
      reading.warn('column-rule', reason, second)
    }

    // Many records can share one large partner.
    reading.budget.spendCharacters(partner.entries.size, record)
    const lent = [...partner.entries].filter(([key]) => {
      const own = record.entries.get(key)?.value
      return own ? isEmpty(own) : key !== '$key'
    })
    return {...record, entries: new Map([...record.entries, ...lent])}
  })

  const reason = `No record finds a partner in the second file by ${quote(on.value)}.`
  if (records[0] && joined.every((record, index) => record === records[index]))
    reading.warn('invalid-option', reason, on)
  return joined
}

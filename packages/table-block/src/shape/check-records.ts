import {quote} from '../problems/problem.js'
import {suggest} from '../problems/suggest.js'
import {isEmpty, textsIn} from '../read/data.js'
import type {Data, Mapping, Reading, Text} from '../read/data.js'
import type {Found} from './find-columns.js'
import {asRecord, createStep, lookUp, warnOfUnknownPath} from './look-up.js'
import type {Column} from './model.js'

/** Checks the `shown` rows against the columns' rules, and the templates against all records. */
export function checkRecords(
  {body, columns}: Found,
  shown: Found['body'],
  reading: Reading
): void {
  if (!columns.some(({recipe, rules}) => recipe ?? rules)) return
  const isShown = new Set(shown)
  const all = body.map((row) => asRecord(row, columns))
  const records = all.filter(
    (_, index) => body[index] && isShown.has(body[index])
  )

  for (const column of columns) {
    checkRules(column, records, reading)
    for (const {paths, text} of column.recipe?.templates ?? []) {
      // With a `default`, a column's own key is plainly one that records may lack.
      for (const path of paths)
        if (path !== column.key || !column.recipe?.fallback)
          warnOfUnknownPath(
            path,
            text,
            'this template is never filled',
            all,
            reading
          )
    }
  }
}

/** Warns of each value that breaks a rule of its column, where that value stands. */
function checkRules(
  {key, rules}: Column,
  records: Mapping[],
  reading: Reading
): void {
  if (!rules) return
  const {oneOf, required, unique} = rules
  const step = createStep(reading)
  const seen = new Map<string, Text>()
  const warn = (reason: string, data: Data) =>
    reading.warn('column-rule', reason, data)

  for (const record of records) {
    const data = lookUp(record, key, step)
    const texts = textsIn(data)
    const isMissing =
      !data || (data.type === 'list' ? data.items.length === 0 : isEmpty(data))
    if (required && isMissing)
      warn(
        `This record has no value for ${quote(key)}, which is \`required\`.`,
        data ?? record
      )
    if (oneOf && data?.type === 'mapping' && !data.asText)
      warn(
        `The value of ${quote(key)} is a mapping, which \`oneOf\` does not allow.`,
        data
      )

    for (const text of texts) {
      const first = unique && seen.get(text.value)
      if (oneOf && !oneOf.includes(text.value))
        warn(
          `${quote(text.value)} is not one of the values that ${quote(key)} allows: ${suggest(text.value, oneOf)}`,
          text
        )
      if (first) {
        const file = reading.fileOf?.(first.start)
        const elsewhere =
          file === reading.fileOf?.(text.start) ? '' : ` of \`${file}\``
        warn(
          `${quote(text.value)} stands on line ${reading.lineOf(first.start)}${elsewhere} too, but ${quote(key)} is \`unique\`.`,
          text
        )
      } else if (unique) {
        seen.set(text.value, text)
      }
    }
  }
}

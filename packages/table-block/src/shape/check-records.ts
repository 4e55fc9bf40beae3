import {quote} from '../problems/problem.js'
import {suggest} from '../problems/suggest.js'
import {isEmpty, textsIn} from '../read/data.js'
import type {Data, Mapping, Reading, Text} from '../read/data.js'
import type {Found} from './find-columns.js'
import {createStep, findMatch, lookUp, warnOfUnknownPath} from './look-up.js'
import {createCellMaker} from './make-cell.js'
import {hasRules, type Column, type TableOptions} from './model.js'

/** Checks the `shown` rows against the columns' rules, and the templates against all records. */
export function checkRecords(
  {body, columns}: Found,
  shown: Found['body'],
  options: TableOptions,
  reading: Reading
): void {
  for (const column of columns) {
    if (hasRules(column)) {
      const isShown = new Set(shown)
      const records = body.filter((record) => isShown.has(record))
      checkRules(column, records, options, reading)
    }

    // An earlier template may well name a key that no record has yet.
    const last = column.recipe?.templates.at(-1)
    const effect = 'this template is never filled'
    // With a `default`, a column's own key is plainly one that records may lack.
    for (const path of last?.paths ?? [])
      if (last && (path !== column.key || !column.default))
        warnOfUnknownPath(path, last.text, effect, body, reading)
  }
}

/** Warns of each value that breaks a rule of its column, where that value stands. */
function checkRules(
  column: Column,
  records: Mapping[],
  options: TableOptions,
  reading: Reading
): void {
  const {key, oneOf, recipe, required, unique} = column
  const step = createStep(reading)
  const make = createCellMaker(column, options, reading, true)
  const allowed = new Map(oneOf?.map((value) => [value, true]))
  const seen = new Map<string, Text>()
  const warn = (reason: string, data: Data) =>
    reading.warn('column-rule', reason, data)

  for (const record of records) {
    const data = lookUp(record, key, step)
    const texts = textsIn(data)
    if (required && !fillsCell(make ? make(record) : data)) {
      const paths = recipe?.templates.at(-1)?.paths ?? []
      const lacking =
        paths.find((path) => !textsIn(lookUp(record, path, step))[0]) ?? key
      warn(
        lacking === key
          ? `This record has no value for ${quote(key)}, which is \`required\`.`
          : `This record has no value for ${quote(lacking)}, which the template of the \`required\` column ${quote(key)} needs.`,
        data ?? record
      )
    }
    if (oneOf && data?.type === 'mapping' && !data.asText)
      warn(
        `The value of ${quote(key)} is a mapping, which \`oneOf\` does not allow.`,
        data
      )

    for (const text of texts) {
      // Spaces around a value do not show.
      const visible = text.value.trim()
      const first = unique && seen.get(visible)
      if (oneOf && !findMatch(allowed, text.value))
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
        seen.set(visible, text)
      }
    }
  }
}

/** Markdown that a column has made counts even if it is empty, since its `map` says so. */
function fillsCell(content: Data | string | undefined): boolean {
  if (typeof content !== 'object') return content !== undefined
  if (content.type === 'list') return content.items.length > 0
  return (
    content.type === 'mapping' ||
    (!isEmpty(content) && /\S/.test(content.value))
  )
}

// The values that would make a table wrong with no error. In a block, the author sees the records beside the table.
import {BlockError, childrenOf} from 'table-block/internal'
import type {Data, Mapping, Reading, Text} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {
  asText,
  createStep,
  findMatch,
  findSplitRecords,
  isNear,
  lookOf,
  lookUp,
  startsAt,
  subjectOf,
  textsIn
} from 'table-block/internal/records'
import type {Column, TableSource} from 'table-block/internal/records'

/** YAML 1.1 reads `yes` as `true`, and so do the people who type it. */
const answers = [/^(?:true|yes|y|on)$/i, /^(?:false|no|n|off)$/i]

/** `used` has the keys that the table asks for. */
export function checkValues(
  {columns, where}: TableSource,
  records: Mapping[],
  used: ReadonlySet<string>,
  reading: Reading
): void {
  findSplitRecords(records, reading.warn)

  for (const column of columns ?? [])
    if (column.map) warnOfNearValues('map', column, [...column.map.keys()])

  for (const [key, {key: name, value}] of where?.entries ?? []) {
    const data = value.type === 'mapping' ? value.entries.get('not') : {value}
    const values = textsIn(data?.value).map((text) => text.value)
    warnOfNearValues('where', {key, name}, values)
  }

  for (const record of records) {
    const reason =
      'This row repeats the headings, and shows as a record. Delete it.'
    if (repeatsKeys(record)) reading.warn('shape', reason, record)

    for (const [key, {value}] of record.entries) {
      const isShown =
        !columns ||
        used.has(key) ||
        (value.type !== 'text' && [...used].some((path) => startsAt(path, key)))
      if (isShown) warnOfDoubts(value, reading)
    }
  }

  /** `Yes` is not the `yes` among the `values` of a `map` or of `where`. */
  function warnOfNearValues(option: string, column: Column, values: string[]) {
    const step = createStep(reading)
    const known = new Map(values.map((value) => [value, value]))
    const warnOfCase = createCaseCheck(values, `\`${option}\``, reading)
    const texts = records.flatMap((record) =>
      textsIn(lookUp(record, subjectOf(column, record), step))
    )

    for (const text of texts) {
      const {value} = text
      if (findMatch(known, value) !== undefined || warnOfCase(text)) continue
      // A slip shows as the column's `default`, which then says something false.
      if (option === 'map' && !column.default) continue
      const isMeant = (other: string) =>
        answers.some((answer) => answer.test(value) && answer.test(other)) ||
        (column.default &&
          (isNear(value, other) || value.split(/[,;] */).includes(other)))
      const meant = values.slice(0, 200).find(isMeant)
      if (!meant) continue
      const reason = `${quote(value)} is not in \`${option}\`${column.default ? ', so it shows as the `default`' : ''}. Did you mean ${quote(meant)}?`
      reading.warn('column-rule', reason, text)
    }
  }
}

/** Gives a function that warns of a text which is none of `values` only for its case or spaces, and says whether it did. */
export function createCaseCheck(
  values: string[],
  place: string,
  reading: Reading
): (text: Text) => boolean {
  const blur = (value: string) =>
    lookOf(value).toLowerCase().replaceAll(/\s/g, '')
  const blurred = new Map(values.map((value) => [blur(value), value]))

  return (text) => {
    const meant = blurred.get(blur(text.value))
    if (!meant) return false
    const reason = `${quote(text.value)} does not match ${quote(meant)} in ${place}, from which it differs only in case or spaces.`
    reading.warn('column-rule', reason, text)
    return true
  }
}

/** An export that is pasted below another brings its heading row along. */
function repeatsKeys({entries}: Mapping): boolean {
  const typed = [...entries.values()].filter(({key}) => !key.isMade)
  return (
    typed.length > 1 &&
    typed.every(({key, value}) => asText(value)?.value === key.value)
  )
}

/** Aliases can nest without end, and a cell shows only the upper levels well. */
function warnOfDoubts(data: Data, reading: Reading, depth = 0): void {
  if (data.type === 'text') {
    const {doubt} = data
    if (doubt?.isLoss) throw new BlockError(doubt.ruleId, doubt.reason, data)
    if (doubt) reading.warn(doubt.ruleId, doubt.reason, data)
  } else if (depth < 3) {
    const children = childrenOf(data)
    reading.budget.spendCharacters(children.length, data)
    for (const child of children) warnOfDoubts(child, reading, depth + 1)
  }
}

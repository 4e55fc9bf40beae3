// What can leave a table of plain data wrong with no error: in a block, the author sees the records beside the table.
import {BlockError, childrenOf, listWords} from 'table-block/internal'
import type {Data, Mapping, Reading} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {
  asText,
  createStep,
  dataFormat,
  findMatch,
  findMisspelledKeys,
  findPaths,
  findSplitRecords,
  isNear,
  lookOf,
  lookUp,
  startsAt,
  subjectOf,
  textsIn
} from 'table-block/internal/records'
import type {Column, TableSource} from 'table-block/internal/records'
import {listWays, warnOfGaps} from './check-gaps.js'

/** Each key that a table asks for, by its path. */
export function listUsed(source: TableSource): Set<string> {
  const {columns = [], options, picked = []} = source
  return new Set([
    ...columns.flatMap(({key, recipe}) => (recipe?.templates[0] ? [] : key)),
    ...findPaths(source),
    ...(columns.some(showsValueAsJson) ? ['$value|json'] : []),

    ...[...picked, options.groupBy ?? []].flat().map(({value}) => value)
  ])
}

function showsValueAsJson({format, key, recipe}: Column): boolean {
  return (
    (key === '$value' && format === dataFormat) ||
    (recipe?.templates ?? []).some(({formats, paths}) =>
      paths.some(
        (path, index) => path === '$value' && formats[index] === dataFormat
      )
    )
  )
}

export function checkPlain(
  source: TableSource,
  records: Mapping[],
  wanted: ReadonlySet<string>,
  reading: Reading
): void {
  const used = new Set(wanted)
  const warn = reading.warn.bind(reading)
  const keys = keysOf(records)
  const step = createStep(reading)
  checkSomeKey(source, records, [...keys], reading)

  for (const column of source.columns ?? []) {
    if (column.recipe?.templates[0] || column.default || records.length === 0)
      continue
    const {key} = column
    if ([...keys].some((other) => lookOf(other) === lookOf(key))) continue
    if (records.some((record) => lookUp(record, key, step))) continue
    reading.warn(
      'unknown-column',
      `No record has the key ${quote(key)}, so its column is empty. The records have ${listKeys([...keys])}.`,
      column.name
    )
    used.delete(key)
  }

  if (source.columns) {
    const slipped = warnOfNearKeys([...used], records, reading)
    warnOfGaps(source, records, slipped, reading)
  } else {
    findMisspelledKeys(records, warn)
  }

  findSplitRecords(records, warn)
  warnOfNearValues(source, records, reading)

  for (const record of records) {
    if (repeatsKeys(record))
      reading.warn(
        'shape',
        'This row repeats the headings, and shows as a record. Delete it.',
        record
      )

    for (const [key, {value}] of record.entries) {
      const isShown =
        !source.columns ||
        used.has(key) ||
        (value.type !== 'text' && [...used].some((path) => startsAt(path, key)))
      if (isShown) warnOfDoubts(value, reading, 0)
    }
  }
}

/** If the file's keys have changed, blank rows must not replace the table. */
function checkSomeKey(
  {columns = []}: TableSource,
  records: Mapping[],
  keys: string[],
  reading: Reading
): void {
  const step = createStep(reading)
  const paths = [
    ...new Set(columns.flatMap((column) => listWays(column).flat()))
  ]
  // A wrong format after a key has a message of its own.
  const isFound = (path: string) =>
    keys.some(
      (key) => lookOf(key) === lookOf(path) || path.startsWith(key + '|')
    ) || records.some((record) => lookUp(record, path, step))
  const [first] = columns
  if (!first || !paths[0] || !records[0] || paths.some(isFound)) return
  throw new BlockError(
    'unknown-column',
    `No record has the key ${listWords(paths.slice(0, 5).map(quote))}, so the table would show none of the data. The records have ${listKeys(keys)}.`,
    first.name
  )
}

function keysOf(records: Mapping[]): Set<string> {
  const keys = new Set<string>()
  for (const {entries} of records)
    for (const key of entries.keys()) keys.add(key)
  return keys
}

/** An export that is pasted below another brings its heading row along. */
function repeatsKeys({entries}: Mapping): boolean {
  let count = 0

  for (const {key, value} of entries.values()) {
    if (key.isMade) continue
    if (asText(value)?.value !== key.value) return false
    count++
  }

  return count > 1
}

export function listKeys(all: string[]): string {
  const keys = all.filter(Boolean)
  if (keys.length === 0) return 'no keys'
  const more = keys.length > 30 ? [`${keys.length - 30} more`] : []
  return listWords([...keys.slice(0, 30).map(quote), ...more], 'and')
}

/** `web_ap` for `web_app` shows as that column's `default`. Gives the records that have such a key. */
function warnOfNearKeys(
  paths: string[],
  records: Mapping[],
  reading: Reading
): Set<Mapping> {
  const keys = keysOf(records)
  const wanted = [
    ...new Set(
      paths.map((path) => (keys.has(path) ? path : path.replace(/\..*/, '')))
    )
  ]
  const slipped = new Set<Mapping>()

  for (const key of [...keys]
    .filter((one) => !wanted.includes(one))
    .slice(0, 1000)) {
    const meant = wanted.find(
      (other) =>
        !other.startsWith('$') &&
        lookOf(other) !== lookOf(key) &&
        isNear(key, other)
    )
    const own =
      meant === undefined ? [] : records.filter(({entries}) => entries.has(key))
    if (!meant || own.some(({entries}) => entries.has(meant))) continue

    for (const record of own) {
      slipped.add(record)
      reading.warn(
        'misspelled-key',
        `The key ${quote(key)} is not shown, and this record has no ${quote(meant)}. Is it misspelled?`,
        record.entries.get(key)?.key ?? record
      )
    }
  }

  // The same holds for `url` in `site.url`.
  for (const key of wanted) {
    const below = paths.flatMap((path) =>
      path.startsWith(key + '.') ? path.slice(key.length + 1) : []
    )
    if (below.length === 0) continue
    const inner = records
      .map(({entries}) => entries.get(key)?.value)
      .filter((value) => value?.type === 'mapping')
    warnOfNearKeys(below, inner, reading)
  }

  return slipped
}

/** `Yes` is not the `yes` of a `map` or of `where`. */
function warnOfNearValues(
  {columns = [], where}: TableSource,
  records: Mapping[],
  reading: Reading
): void {
  const step = createStep(reading)
  const lists = [
    ...columns.flatMap((column) =>
      column.recipe?.map
        ? {option: 'map', column, values: [...column.recipe.map.keys()]}
        : []
    ),
    ...[...(where?.entries ?? [])].map(([key, {key: name, value}]) => ({
      option: 'where',
      column: {key, name},
      values: textsIn(
        value.type === 'mapping' ? value.entries.get('not')?.value : value
      ).map((text) => text.value)
    }))
  ]

  for (const {column, option, values} of lists) {
    const known = new Map(values.map((value) => [value, value]))
    const blurred = new Map(values.map((value) => [blur(value), value]))

    for (const record of records)
      for (const text of textsIn(
        lookUp(record, subjectOf(column, record), step)
      )) {
        if (findMatch(known, text.value) !== undefined) continue
        const meant = blurred.get(blur(text.value))
        if (meant) {
          reading.warn(
            'column-rule',
            `${quote(text.value)} does not match ${quote(meant)} in \`${option}\`, from which it differs only in case or spaces.`,
            text
          )
          continue
        }

        // A slip shows as the column's `default`, which then says something false.
        const hasDefault = 'default' in column && column.default
        if (!hasDefault && option === 'map') continue
        const near = values
          .slice(0, 200)
          .find(
            (value) =>
              isSameAnswer(text.value, value) ||
              (hasDefault &&
                (isNear(text.value, value) ||
                  text.value.split(/[,;] */).includes(value)))
          )
        if (near)
          reading.warn(
            'column-rule',
            `${quote(text.value)} is not in \`${option}\`${hasDefault ? ', so it shows as the `default`' : ''}. Did you mean ${quote(near)}?`,
            text
          )
      }
  }
}

/** Equal for values that differ only in case or spaces. */
export function blur(value: string): string {
  return lookOf(value).toLowerCase().replaceAll(/\s/g, '')
}

const answers = [/^(?:true|yes|y|on)$/i, /^(?:false|no|n|off)$/i]

/** YAML 1.1 reads `yes` as `true`, and so do the people who type it. */
function isSameAnswer(a: string, b: string): boolean {
  return answers.some((answer) => answer.test(a) && answer.test(b))
}

/** Aliases can nest without end, and a cell shows only the upper levels well. */
function warnOfDoubts(data: Data, reading: Reading, depth: number): void {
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

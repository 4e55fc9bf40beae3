// The keys that a table asks for, against those that its records have. A key that differs leaves a gap with no error.
import {BlockError, listWords} from 'table-block/internal'
import type {Data, Mapping, Reading} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {
  createStep,
  dataFormat,
  filterRows,
  findMisspelledKeys,
  findPaths,
  isNear,
  lookOf,
  lookUp,
  rowKey
} from 'table-block/internal/records'
import type {Column, TableSource} from 'table-block/internal/records'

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
  return [{paths: [key], formats: [format]}, ...(recipe?.templates ?? [])].some(
    ({formats, paths}) =>
      paths.some((path, at) => path === '$value' && formats[at] === dataFormat)
  )
}

/** Takes the keys of empty columns out of `used`, so that each has one warning. */
export function checkKeys(
  {columns, where}: TableSource,
  records: Mapping[],
  used: Set<string>,
  reading: Reading
): void {
  if (!columns) return findMisspelledKeys(records, reading.warn)
  if (!columns[0] || !records[0]) return
  const step = createStep(reading)
  const keys = keysOf(records)
  const isFound = (path: string) =>
    keys.some((key) => lookOf(key) === lookOf(path)) ||
    records.some((record) => lookUp(record, path, step))
  const paths = [...new Set(columns.flatMap(listWays).flat())]
  // A wrong format after a key has a message of its own.
  const hasFormat = (path: string) =>
    keys.some((key) => path.startsWith(key + '|'))

  // If the file's keys have changed, blank rows must not replace the table.
  if (paths[0] && !paths.some((path) => hasFormat(path) || isFound(path))) {
    const reason = `No record has the key ${listFirst(paths)}, so the table would show none of the data. The records have ${listKeys(keys)}.`
    throw new BlockError('unknown-column', reason, columns[0].name)
  }

  for (const {default: fallback, key, name, recipe} of columns) {
    if (recipe?.templates[0] || fallback || isFound(key)) continue
    const reason = `No record has the key ${quote(key)}, so its column is empty. The records have ${listKeys(keys)}.`
    reading.warn('unknown-column', reason, name)
    used.delete(key)
  }

  const slipped = new Set(warnOfNearKeys([...used], records, reading))
  const shown = where ? filterRows(records, where, columns, reading) : records
  const left = shown.filter((record) => !slipped.has(record))
  warnOfBlankRows(columns, records, left, reading)
}

/** The keys of those that are mappings, each once. */
export function keysOf(records: Array<Data | undefined>): string[] {
  const keys = new Set<string>()
  for (const record of records)
    if (record?.type === 'mapping')
      for (const key of record.entries.keys()) keys.add(key)
  return [...keys]
}

export function listKeys(all: string[]): string {
  const keys = all.filter(Boolean)
  const more = keys.length > 30 ? [`${keys.length - 30} more`] : []
  const names = [...keys.slice(0, 30).map(quote), ...more]
  return listWords(names, 'and') || 'no keys'
}

function listFirst(paths: string[]): string {
  return listWords(paths.slice(0, 5).map(quote))
}

/** Each list of keys is enough to fill the column. A cell that needs none says nothing of its record. */
function listWays({key, recipe}: Column): string[][] {
  return (recipe?.templates[0] ? recipe.templates : [{paths: [key]}])
    .map(({paths}) => paths.filter((path) => path !== rowKey))
    .filter((paths) => paths.length > 0)
}

/** `web_ap` for `web_app` shows as that column's `default`. Gives the records that have such a key. */
function warnOfNearKeys(
  paths: string[],
  records: Mapping[],
  reading: Reading
): Mapping[] {
  const keys = keysOf(records)
  const wanted = new Set(
    paths.map((path) => (keys.includes(path) ? path : path.replace(/\..*/, '')))
  )
  const typed = [...wanted].filter((key) => !key.startsWith('$'))
  const hidden = keys.filter((key) => !wanted.has(key)).slice(0, 1000)

  const slipped = hidden.flatMap((key) => {
    const meant = typed.find(
      (other) => lookOf(other) !== lookOf(key) && isNear(key, other)
    )
    if (!meant) return []
    const own = records.filter(({entries}) => entries.has(key))
    if (own.some(({entries}) => entries.has(meant))) return []
    const reason = `The key ${quote(key)} is not shown, and this record has no ${quote(meant)}. Is it misspelled?`
    for (const one of own)
      reading.warn('misspelled-key', reason, one.entries.get(key)?.key ?? one)
    return own
  })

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

/** Warns of those of the `shown` records that have their values under other keys. */
function warnOfBlankRows(
  columns: Column[],
  records: Mapping[],
  shown: Mapping[],
  reading: Reading
): void {
  const step = createStep(reading)
  const fills = (record: Mapping, ways: string[][]) =>
    ways.some((paths) => paths.every((path) => lookUp(record, path, step)))
  // A column that no record fills has a warning of its own.
  const filled = columns.filter((column) =>
    records.some((record) => fills(record, listWays(column)))
  )
  const ways = filled.flatMap(listWays)
  const needed = filled.filter((column) => !column.default).flatMap(listWays)

  for (const record of new Set(needed.length > 0 ? shown : [])) {
    // The readers warn of an item that is no record, and of a file with no front matter.
    const isNoRecord =
      record.entries.has('$value') ||
      (record.start === record.end && reading.lineOf(record.start) === 1)
    if (isNoRecord || fills(record, ways)) continue
    const lacking = needed.flat().filter((key) => !lookUp(record, key, step))
    const reason = `This record has no ${listFirst([...new Set(lacking)])}, so its row shows nothing of it. Give it the keys that the other records have.`
    reading.warn('shape', reason, record)
  }
}

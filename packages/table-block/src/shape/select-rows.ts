// `where`, `sortBy`, `limit` and `groupOrder`: which records show, and in which order.
import {asText, textsIn} from '../read/data.js'
import type {Data, Mapping, Reading, Text} from '../read/data.js'
import {createOrder, type SortText} from '../sort/compare-values.js'
import {toSortText} from '../sort/plain-text.js'
import {asCellObject, contentOf, spanOfCell} from './cell-object.js'
import {filterRows} from './filter-rows.js'
import type {Found} from './find-columns.js'
import {
  childOf,
  createStep,
  findMatch,
  lookUp,
  valueBehind,
  warnOfUnknownPath,
  withoutMinus
} from './look-up.js'
import type {Column, SourceRow, TableOptions} from './model.js'
import {indexOfKey} from './pick-columns.js'
import {findKind, kindOf, spellNumber, warnOfText} from './sort-numbers.js'

interface SortKey {
  column: Column
  direction: number
}

/** The records that show, in their order. */
export function selectRows(
  {body, columns}: Found,
  options: TableOptions,
  reading: Reading
): SourceRow[] {
  const {groupBy, groupOrder, limit, sortBy, where} = options
  let rows = where ? filterRows(body, where, columns, reading) : body

  if (sortBy) {
    const keys = sortBy.map(findSortKey)
    for (const {column} of keys)
      warnOfText(listValues(rows, column, reading), column, reading)
    rows = sortRecords(rows, keys, options, reading).flatMap(
      (index) => rows[index] ?? []
    )
  }

  if (limit !== undefined) rows = rows.slice(0, Number(limit))
  if (!groupOrder || !groupBy) return rows

  const step = createStep(reading)
  const key = columns[indexOfKey(columns, groupBy.value)]?.key ?? groupBy.value
  const groups = new Map(
    groupOrder.map((name): [string, SourceRow[]] => [name, []])
  )

  for (const row of rows) {
    const name = textsIn(lookUp(row, key, step))[0]?.value ?? ''
    const group = findMatch(groups, name)
    if (group) group.push(row)
    else groups.set(name, [row])
  }

  return [...groups.values()].flat()

  function findSortKey(name: Text): SortKey {
    const path =
      indexOfKey(columns, name.value) === -1
        ? withoutMinus(name.value)
        : name.value
    const column = columns[indexOfKey(columns, path)]
    if (!column)
      warnOfUnknownPath(path, name, '`sortBy` cannot sort by it', body, reading)
    const direction = path === name.value ? 1 : -1
    return {column: column ?? {key: path, name}, direction}
  }
}

/** Gives their indexes in the new order. */
export function sortRecords(
  records: Mapping[],
  keys: SortKey[],
  options: TableOptions,
  reading: Reading,
  lang = 'en'
): number[] {
  const {groupBy} = options
  const isGrouped =
    groupBy && keys.every(({column}) => column.key !== groupBy.value)
  const grouping = isGrouped && {
    key: groupBy.value,
    name: groupBy,
    markdown: false
  }
  /** Groups are sorted within themselves. In each, the rows that a span joins move as one. */
  const groups: Array<Array<{first: Mapping; indexes: number[]}>> = []
  let title: string | undefined
  let spanEnd = 0

  for (const [index, record] of records.entries()) {
    const own = grouping
      ? findSortText(record, grouping, options, reading).text
      : ''
    if (own !== title) groups.push([])
    title = own
    const units = groups.at(-1) ?? []
    if (index >= spanEnd || !units[0]) units.push({first: record, indexes: []})
    units.at(-1)?.indexes.push(index)
    if (reading.isPlain) continue
    for (const {value} of record.entries.values())
      spanEnd = Math.max(spanEnd, index + (spanOfCell(value)?.rowspan ?? 1))
  }

  const orders = keys.map(({column, direction}) => {
    const kind = findKind(listValues(records, column, reading), kindOf(column))
    return createOrder(
      groups.flat(),
      ({first}) => findSortText(first, column, options, reading),
      {kind, lang, direction}
    )
  })

  return groups
    .flatMap((units) =>
      units.sort((a, b) =>
        orders.reduce((result, order) => result || order(a, b), 0)
      )
    )
    .flatMap(({indexes}) => indexes)
}

/** The values behind a column's cells, where those are bare texts. */
function listValues(
  records: Mapping[],
  column: Column,
  reading: Reading
): Text[] {
  const bare = {...reading, isPlain: true}
  return records
    .map((record) => valueBehind(column, record, bare))
    .filter((data) => data?.type === 'text')
}

/** What a record sorts by in a column: its `sortValue`, or the text of the value behind its cell. */
export function findSortText(
  record: Mapping,
  column: Column,
  options: TableOptions,
  reading: Reading
): SortText {
  const object = reading.isPlain
    ? undefined
    : asCellObject(childOf(record, column.key))
  const given = childOf(object, 'sortValue')
  const data = valueBehind(column, record, reading)
  return {
    text:
      given?.type === 'text' && given.kind !== 'null'
        ? given.value
        : (spellNumber(asText(data), kindOf(column)) ??
          textOf(data, column.markdown ?? options.markdown, 3)),
    isRemark: (spanOfCell(object)?.colspan ?? 1) > 1
  }
}

/** Only the start of a list or a nested table decides where it sorts. */
function textOf(
  cell: Data | undefined,
  isMarkdown: boolean,
  depth: number
): string {
  const data = contentOf(cell)
  if (!data || depth === 0) return ''
  if (data.type === 'text')
    return isMarkdown
      ? toSortText(data.value)
      : data.value.replaceAll(/\s+/g, ' ').trim()
  const parts =
    data.type === 'list'
      ? data.items
      : [...data.entries.values()].flatMap(({key, value}) => [key, value])
  return parts
    .slice(0, 20)
    .map((part) => textOf(part, isMarkdown, depth - 1))
    .join(' ')
}

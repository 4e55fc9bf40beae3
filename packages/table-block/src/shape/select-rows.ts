import {asText, createNull, textsIn} from '../read/data.js'
import type {Data, List, Mapping, Reading, Text} from '../read/data.js'
import {createOrder, type SortText} from '../sort/compare-values.js'
import {toSortText} from '../sort/plain-text.js'
import {asCellObject, contentOf, spanOfCell} from './cell-object.js'
import {filterRows} from './filter-rows.js'
import type {Found, TableSource} from './find-columns.js'
import {
  asRecord,
  createStep,
  findMatch,
  lookUp,
  warnOfUnknownPath
} from './look-up.js'
import {subjectOf} from './make-cell.js'
import type {Column, TableOptions} from './model.js'
import {indexOfKey} from './pick-columns.js'
import {findKind, kindOf, spellNumber, warnOfText} from './sort-numbers.js'

// `where`, `sortBy`, `limit` and `groupOrder`: which records show, and in which order.

type Item = List | Mapping

/** A key of `sortBy`, without the `-` that turns it round. */
export function readSortKey(key: string): {path: string; direction: number} {
  return key.length > 1 && key[0] === '-'
    ? {path: key.slice(1), direction: -1}
    : {path: key, direction: 1}
}

export function sortRecords(
  records: Mapping[],
  keys: Array<{column: Column; direction: number}>,
  options: TableOptions,
  reading: Pick<Reading, 'budget' | 'isPlain'>,
  lang = 'en'
): number[] {
  const group = options.groupBy?.value
  const isGrouped =
    group !== undefined && keys.every(({column}) => column.key !== group)
  const groupOf = (record: Mapping | undefined) =>
    record && isGrouped
      ? findSortText(
          record,
          {key: group, name: createNull(record)},
          false,
          reading
        ).text
      : ''
  /** Groups are sorted within themselves. In each, the rows that a span joins move as one. */
  const groups: number[][][] = []
  let spanEnd = 0

  for (const [index, record] of records.entries()) {
    if (index === 0 || groupOf(record) !== groupOf(records[index - 1]))
      groups.push([])
    const units = groups.at(-1) ?? []
    if (index >= spanEnd || units.length === 0) units.push([])
    units.at(-1)?.push(index)
    if (reading.isPlain) continue
    for (const {value} of record.entries.values())
      spanEnd = Math.max(spanEnd, index + (spanOfCell(value)?.rowspan ?? 1))
  }

  const orders = keys.map(({column, direction}) =>
    createOrder(
      groups.flat(),
      ([index = 0]) => {
        const record = records[index]
        return record
          ? findSortText(record, column, options.markdown, reading)
          : {text: ''}
      },
      {
        kind: findKind(listValues(records, column, reading), kindOf(column)),
        lang,
        direction
      }
    )
  )

  return groups.flatMap((units) =>
    units
      .toSorted((a, b) =>
        orders.reduce((result, order) => result || order(a, b), 0)
      )
      .flat()
  )
}

/** The records that show, in their order. */
export function selectRows(
  {body, columns}: Found,
  source: TableSource,
  reading: Reading
): Item[] {
  const {options, where} = source
  const {firstGroups, groupBy, limit, sortBy} = options
  const records =
    (where ?? sortBy) ? body.map((row) => asRecord(row, columns)) : []
  const shown = where && new Set(filterRows(records, where, columns, reading))
  let rows = shown
    ? body.filter((_, index) => records[index] && shown.has(records[index]))
    : body

  const keys = sortBy?.map((name) => {
    const {path, direction} =
      indexOfKey(columns, name.value) === -1
        ? readSortKey(name.value)
        : {path: name.value, direction: 1}
    const column = columns[indexOfKey(columns, path)]
    if (!column)
      warnOfUnknownPath(
        path,
        name,
        '`sortBy` cannot sort by it',
        records,
        reading
      )
    return {column: column ?? {key: path, name}, direction}
  })
  const ranked = records.filter((record) => shown?.has(record) !== false)
  for (const {column} of keys ?? [])
    warnOfText(listValues(ranked, column, reading), column, reading)
  if (keys)
    rows = sortRecords(ranked, keys, options, reading).flatMap(
      (index) => rows[index] ?? []
    )
  if (limit !== undefined) rows = rows.slice(0, Number(limit))
  if (!firstGroups || !groupBy) return rows

  const step = createStep(reading)
  const key = columns[indexOfKey(columns, groupBy.value)]?.key ?? groupBy.value
  const groups = new Map(
    firstGroups.map((name): [string, Item[]] => [name, []])
  )

  for (const row of rows) {
    const name =
      textsIn(lookUp(asRecord(row, columns), key, step))[0]?.value ?? ''
    const group = findMatch(groups, name)
    if (group) group.push(row)
    else groups.set(name, [row])
  }

  return [...groups.values()].flat()
}

/** The values behind a column's cells, where those are bare texts. */
function listValues(
  records: Mapping[],
  column: Column,
  reading: Pick<Reading, 'budget' | 'isPlain'>
): Text[] {
  const step = createStep({...reading, isPlain: true})
  return records
    .map((record) => lookUp(record, subjectOf(column, record), step))
    .filter((data) => data?.type === 'text')
}

/** What a record sorts by in a column: its `sortValue`, or the text of the value behind its cell. */
export function findSortText(
  record: Mapping,
  column: Column,
  isMarkdown: boolean,
  reading: Pick<Reading, 'budget' | 'isPlain'>
): SortText {
  const object = reading.isPlain
    ? undefined
    : asCellObject(record.entries.get(column.key)?.value)
  const given = object?.entries.get('sortValue')?.value
  const data = lookUp(record, subjectOf(column, record), createStep(reading))
  return {
    text:
      given?.type === 'text' && given.kind !== 'null'
        ? given.value
        : (spellNumber(asText(data), kindOf(column)) ??
          textOf(data, column.markdown ?? isMarkdown, 3)),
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

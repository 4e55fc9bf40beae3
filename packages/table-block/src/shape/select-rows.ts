import {quote} from '../problems/problem.js'
import {createNull, textsIn} from '../read/data.js'
import type {List, Mapping, Reading} from '../read/data.js'
import {createOrder} from '../sort/sort-items.js'
import {spanOfCell} from './cell-object.js'
import type {Found, TableSource} from './find-columns.js'
import {asRecord, createStep, lookUp, warnOfUnknownPath} from './look-up.js'
import type {Column} from './model.js'
import {indexOfKey} from './pick-columns.js'
import {findSortText} from './sort-text.js'

// `where` and `sortBy`: which records show, and in which order.

type Item = List | Mapping

function filterRows(
  rows: Item[],
  where: Mapping,
  columns: Column[],
  reading: Reading
): Item[] {
  const records = rows.map((row) => asRecord(row, columns))
  const step = createStep(reading)
  const tests = [...where.entries].map(([path, {key, value}]) => {
    warnOfUnknownPath(
      path,
      key,
      '`where` finds no value in any',
      records,
      reading
    )
    const allowed = value.type === 'list' ? value.items : [value]
    if (allowed.some(({type}) => type !== 'text'))
      reading.warn(
        'invalid-option',
        `In \`where\`, ${quote(path)} has a nested value, which no record matches. Give a value, or a list of values. For an inner key, write \`${path}.name\`.`,
        value
      )
    return {
      path,
      values: new Set(
        allowed.flatMap((one) => (one.type === 'text' ? one.value : []))
      )
    }
  })

  return rows.filter((_, index) =>
    tests.every(({path, values}) => {
      const record = records[index]
      const texts = textsIn(record && lookUp(record, path, step))
      return texts.length === 0
        ? values.has('')
        : texts.some(({value}) => values.has(value))
    })
  )
}

/** A key of `sortBy`, without the `-` that turns it round. */
export function readSortKey(key: string): {path: string; direction: number} {
  return key.length > 1 && key[0] === '-'
    ? {path: key.slice(1), direction: -1}
    : {path: key, direction: 1}
}

export function sortRecords(
  rows: Item[],
  keys: Array<{column: Column; direction: number}>,
  {columns, source}: {columns: Column[]; source: TableSource},
  reading: Pick<Reading, 'budget' | 'isPlain'>,
  lang = 'en'
): number[] {
  const records = rows.map((row) => asRecord(row, columns))
  const group = source.groupBy?.value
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
          ? findSortText(record, column, source.options.markdown, reading)
          : {text: ''}
      },
      {kind: column.sort, lang, direction}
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
  const rows = source.where
    ? filterRows(body, source.where, columns, reading)
    : body
  if (!source.sortBy) return rows

  const keys = source.sortBy.map((name) => {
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
        body.map((row) => asRecord(row, columns)),
        reading
      )
    return {column: column ?? {key: path, name}, direction}
  })

  return sortRecords(rows, keys, {columns, source}, reading)
    .map((index) => rows[index])
    .filter((row) => row !== undefined)
}

import {BlockError, quote} from '../problems/problem.js'
import {suggest} from '../problems/suggest.js'
import {
  childrenOf,
  createMapping,
  createNull,
  describe,
  isEmpty
} from '../read/data.js'
import type {Data, List, Mapping, Reading, Text} from '../read/data.js'
import {withKeyColumn} from './find-records.js'
import {startsAt, withoutMinus} from './look-up.js'
import type {Column, SourceRow, TableOptions} from './model.js'
import {pickColumns} from './pick-columns.js'
import {shapeHeadingRow} from './shape-columns.js'
import {createKeyUnifier} from './slips/invisible-in-key.js'
import {warnOfRecordSpans} from './slips/misplaced-span.js'
import {checkKeyless} from './slips/missing-space.js'
import {warnOfMisspelledColumns} from './slips/misspelled-column.js'
import {respellKey} from './slips/misspelled-key.js'
import {warnOfOneKeyRecords} from './slips/one-key-records.js'
import {warnOfTitle} from './slips/title-line.js'

export interface TableSource {
  records: List
  options: TableOptions
  /** The columns, when the block names them. */
  columns?: Column[] | undefined
  /** GitLab's `fields` picks columns. `headers` does so only in plain data. */
  hidesOtherKeys?: boolean | undefined
  /** The heading for the keys of a mapping of records. */
  keyColumn?: Text | undefined
  /** The keys that `columns` names. */
  picked?: Text[] | undefined
  where?: Mapping | undefined
}

export interface Found {
  columns: Column[]
  /** Unless all of them show: those that do, each with its place among all. */
  picked: Array<{column: Column; index: number}> | undefined
  /** By column, the key that fills it from a record, if any does. */
  keys: Array<string | undefined>
  body: SourceRow[]
  footer: SourceRow[]
}

/** Settles the columns before any cell is made, so that a huge grid is refused at once. */
export function findColumns(source: TableSource, reading: Reading): Found {
  const {keyColumn, options, records} = source
  if (source.where) hideNulls(source.where, 3)
  const items = records.items.map((item) => toRow(item, reading))
  const first = items.find((row) => row.type === 'list' || row.entries.size > 0)
  let named = source.columns
  // Without a heading row, nothing says how long a row should be.
  let hasLength = true

  if (!named && first?.type === 'list' && options.showHeader) {
    items.splice(0, items.indexOf(first) + 1)
    named = shapeHeadingRow(first.items, reading)
    hasLength = !warnOfTitle(first, items, records, reading)
  } else if (!named && first?.type === 'list') {
    named = first.items.map((item, index) => unnamedColumn(index, item))
    hasLength = false
  }

  const columns = keyColumn
    ? withKeyColumn(named ?? [], keyColumn)
    : [...(named ?? [])]
  const headers = columns.map(({key}) => key)
  const unifyKeys = createKeyUnifier(headers)
  const toSourceRow = (row: List | Mapping): SourceRow =>
    row.type === 'list'
      ? {...createMapping(row), items: row.items}
      : unifyKeys(row)
  const body = items.map(toSourceRow)
  const footer = footerItems(options.footer).map((item) =>
    toSourceRow(toRow(item, reading))
  )
  const paths = named ? findPaths(source) : []
  /** Those with a key that only a template, `where` or `sortBy` uses. */
  const hidden: Column[] = []
  /** The records' keys, if they make no columns. */
  const used = new Set<string>()
  const known = new Set(headers)
  const rowCount = Math.max(body.length + footer.length, 1)
  reading.budget.checkCells(rowCount * columns.length, records)

  for (const row of [...body, ...footer]) {
    if (row.items) addPlaces(row.items, row)
    else if (!source.hidesOtherKeys) addKeys(row)
    else for (const key of row.entries.keys()) used.add(key)
  }

  const {groupBy} = options
  const others = [...used].filter((key) => !known.has(key))
  if (others.length > 0) reading.observer.hiddenValue?.('fields')
  if (reading.isPlain && groupBy && others.includes(groupBy.value))
    addColumn({key: groupBy.value, name: groupBy})

  if (source.hidesOtherKeys && !reading.isPlain) {
    const fields = columns.map(({key, name}) => ({...name, value: key}))
    warnOfMisspelledColumns(fields, used, 'fields', reading)
  }

  if (columns.length === 0) {
    throw new BlockError(
      'shape',
      'The table has no columns. Add a record with a key, or name the columns in `headers`.',
      records
    )
  }

  reading.budget.spendCells(rowCount * columns.length, records)

  if (!named && !source.picked && !reading.isPlain) {
    if (!keyColumn) warnOfOneKeyRecords(body, reading)
    warnOfRecordSpans(body, reading)
    reading.observer.records?.(body)
  }

  const visible = hidden[0] && columns.map((column, index) => ({column, index}))
  columns.push(...hidden)
  const picked = source.picked
    ? pickColumns(columns, source.picked, groupBy, reading)
    : visible
  // Of two columns with one heading, a record fills the first.
  const keys = columns.map(({key}) =>
    known.delete(key) || source.hidesOtherKeys ? key : undefined
  )
  for (const row of [...body, ...footer]) nameItems(row, columns)
  return {columns, picked, keys, body, footer}

  function addColumn(column: Column): void {
    columns.push(column)
    known.add(column.key)
    reading.budget.checkCells(rowCount * columns.length, column.name)
  }

  function addKeys(record: Mapping): void {
    for (const [name, {key}] of record.entries) {
      if (known.has(name)) continue
      const isUsed = paths.some((path) => startsAt(path, name))
      // The keys that plain data gains have no heading of their own.
      if (
        (isUsed && name !== options.groupBy?.value) ||
        (key.isMade && !key.value)
      ) {
        hidden.push({key: name, name: key})
        known.add(name)
        continue
      }

      addColumn({key: name, name: key})
      if (!named || source.picked || isUsed) continue
      const some = headers.slice(0, 200)
      const lacking = some.filter((other) => !record.entries.has(other))
      reading.warn(
        'unknown-column',
        `The key ${quote(key.value)} is not in the headers, so it is added as a last column. Add it to the headers, or correct it: ${suggest(key.value, some)}`,
        key,
        respellKey(key, lacking, items)
      )
    }
  }

  function addPlaces(cells: Data[], row: Data): void {
    if (!named) {
      throw new BlockError(
        'shape',
        'Unexpected list among records. Write this one as a record with keys too, or name the columns in `headers`.',
        row
      )
    }

    // Spreadsheets pad rows with empty cells.
    const length = cells.findLastIndex((item) => !isEmpty(item)) + 1
    const extra = cells[headers.length]

    if (extra && hasLength && length > headers.length) {
      reading.warn(
        'long-row',
        `This row has ${length} cells, but there are headings for ${headers.length}; the rest stand under empty headings. Add a heading, or put quotes around a cell that holds the separator.`,
        extra
      )
    }

    while (columns.length < length)
      addColumn(unnamedColumn(columns.length, row))
  }
}

/** All that templates, `where` and `sortBy` name. */
export function findPaths({
  columns = [],
  options: {sortBy = []},
  where
}: TableSource): string[] {
  return [
    ...columns.flatMap(
      ({recipe}) => recipe?.templates.flatMap(({paths}) => paths) ?? []
    ),
    ...(where?.entries.keys() ?? []),
    ...sortBy.flatMap(({value}) => [value, withoutMinus(value)])
  ]
}

/** Gives a row such as `[saw, 2]` the keys of its columns. */
function nameItems({entries, items = []}: SourceRow, columns: Column[]): void {
  for (const [index, value] of items.entries()) {
    const column = columns[index]
    if (column && !entries.has(column.key))
      entries.set(column.key, {key: column.name, value})
  }
}

function unnamedColumn(index: number, data: Data): Column {
  return {key: String(index + 1), name: createNull(data)}
}

function toRow(item: Data, reading: Reading): List | Mapping {
  if (item.type === 'mapping') checkKeyless(item, reading)
  if (item.type === 'list') hideNulls(item, 1)
  if (item.type !== 'text') return item
  if (isEmpty(item)) return createMapping(item)
  throw new BlockError(
    'shape',
    `This item is ${describe(item)}, expected a record (\`Name: saw\`, with a space after the colon) or a row (\`[saw, 2]\`).`,
    item
  )
}

/** In a row such as `[a, null]` and in `where`, `null` only stands for an empty cell. */
function hideNulls(data: Data, depth: number): void {
  if (data.type === 'text' && data.kind === 'null') data.value = ''
  if (depth > 0)
    for (const child of childrenOf(data)) hideNulls(child, depth - 1)
}

/** A footer is a record, a row, or a list of them. */
export function footerItems(footer: Data | undefined): Data[] {
  if (!footer) return []
  const isOneRow =
    footer.type !== 'list' ||
    footer.items.some((item) => item.type === 'text' && !isEmpty(item))
  return isOneRow ? [footer] : footer.items
}

import {BlockError, quote} from '../problems/problem.js'
import {
  createNull,
  describe,
  isEmpty,
  type Data,
  type List,
  type Mapping,
  type Reading,
  type Text
} from '../read/data.js'
import {suggest} from '../problems/suggest.js'
import type {Column, TableOptions} from './model.js'
import {shapeHeadingRow} from './shape-columns.js'

export interface TableSource {
  records: List
  options: TableOptions
  /** The columns, when the block names them. */
  columns?: Column[] | undefined
  /** GitLab's `fields` picks columns; `headers` does not. */
  hidesOtherKeys?: boolean | undefined
  footer?: Data | undefined
  groupBy?: Text | undefined
}

interface Found {
  columns: Column[]
  /** By column, the key that fills it from a record, if any does. */
  keys: Array<string | undefined>
  body: Array<List | Mapping>
  footer: Array<List | Mapping>
}

/** Settles the columns before any cell is made, so that a huge grid is refused at once. */
export function findColumns(source: TableSource, reading: Reading): Found {
  const {records} = source
  const body = records.items.map(toRow)
  const footer = footerItems(source.footer).map(toRow)
  const first = body.find((row) => row.type === 'list' || row.entries.size > 0)
  let named = source.columns
  let hasTitle = false

  if (!named && first?.type === 'list') {
    if (source.options.showHeader) {
      body.splice(0, body.indexOf(first) + 1)
      named = shapeHeadingRow(first.items, reading)
      hasTitle = warnOfTitle(first, body, reading)
    } else {
      named = first.items.map((item, index) => unnamedColumn(index, item))
    }
  }

  const columns = [...(named ?? [])]
  const known = new Set(columns.map(({key}) => key))
  const rowCount = Math.max(body.length + footer.length, 1)
  // Without a heading row, nothing says how long a row should be.
  const expectedLength =
    hasTitle || (!source.columns && !source.options.showHeader)
      ? Infinity
      : columns.length
  reading.budget.checkCells(rowCount * columns.length, records)

  for (const row of [...body, ...footer]) {
    if (row.type === 'list') addPlaces(row)
    else if (!source.hidesOtherKeys || reading.observer.hiddenValue)
      addKeys(row)
  }

  if (columns.length === 0) {
    throw new BlockError(
      'shape',
      'The table has no columns. Add a record with a key, or name the columns in `headers`.',
      records
    )
  }

  reading.budget.spendCells(rowCount * columns.length, records)
  if (!named)
    reading.observer.records?.(body.filter((row) => row.type === 'mapping'))
  // Of two columns with one heading, a record fills the first.
  const keys = columns.map(({key}) =>
    known.delete(key) || source.hidesOtherKeys ? key : undefined
  )
  return {columns, keys, body, footer}

  function addColumn(column: Column): void {
    columns.push(column)
    known.add(column.key)
    reading.budget.checkCells(rowCount * columns.length, column.name)
  }

  function addKeys(record: Mapping): void {
    for (const {key} of record.entries.values()) {
      if (known.has(key.value)) continue

      if (source.hidesOtherKeys) {
        reading.observer.hiddenValue?.(key)
        continue
      }

      addColumn({key: key.value, name: key})
      if (!named) continue
      const advice = suggest(
        key.value,
        named.slice(0, 200).map((column) => column.key)
      )
      reading.warn(
        'unknown-column',
        `The key ${quote(key.value)} is not in the headers, so it is added as a last column. Add it to the headers, or correct it: ${advice}`,
        key
      )
    }
  }

  function addPlaces(row: List): void {
    if (!named) {
      throw new BlockError(
        'shape',
        'Unexpected list among records. Write this one as a record with keys too, or name the columns in `headers`.',
        row
      )
    }

    // Spreadsheets pad rows with empty cells.
    const length = row.items.findLastIndex((item) => !isEmpty(item)) + 1
    const extra = row.items[expectedLength]

    if (extra && length > expectedLength) {
      reading.warn(
        'long-row',
        `This row has ${length} cells, but there are headings for ${expectedLength}; the rest stand under empty headings. Add a heading, or put quotes around a cell that holds the separator.`,
        extra
      )
    }

    while (columns.length < length)
      addColumn(unnamedColumn(columns.length, row))
  }
}

function unnamedColumn(index: number, data: Data): Column {
  return {key: String(index + 1), name: createNull(data)}
}

function toRow(item: Data): List | Mapping {
  if (item.type !== 'text') return item
  const {start, end} = item
  if (isEmpty(item)) return {type: 'mapping', entries: new Map(), start, end}
  throw new BlockError(
    'shape',
    `This item is ${describe(item)}, expected a record (\`Name: saw\`, with a space after the colon) or a row (\`[saw, 2]\`).`,
    item
  )
}

/** A footer is a record, a row, or a list of them. */
function footerItems(footer: Data | undefined): Data[] {
  if (!footer) return []
  const isOneRow =
    footer.type !== 'list' ||
    footer.items.some((item) => item.type === 'text' && !isEmpty(item))
  return isOneRow ? [footer] : footer.items
}

function warnOfTitle(first: List, body: Data[], reading: Reading): boolean {
  const [title, ...rest] = first.items
  const [next] = body
  const isTitle =
    title?.type === 'text' &&
    !isEmpty(title) &&
    rest.every(isEmpty) &&
    next?.type === 'list' &&
    next.items.filter((item) => !isEmpty(item)).length > 1

  if (isTitle) {
    reading.warn(
      'title-line',
      `The first line, ${quote(title.value)}, looks like a title above the heading row, but is read as the heading row. Move it to the fence line as \`caption="…"\`, or give every column a heading.`,
      title
    )
  }

  return isTitle
}

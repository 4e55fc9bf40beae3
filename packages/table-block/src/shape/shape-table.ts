// Tables and cells hold each other, so their shaping shares this file.
import {cellKeys} from '../options/block-options.js'
import {
  asText,
  childrenOf,
  createList,
  createNull,
  createText,
  isEmpty
} from '../read/data.js'
import type {Data, List, Mapping, Reading} from '../read/data.js'
import {addTotals} from './add-totals.js'
import {asCellObject, ownValueOf, warnOfBrokenCell} from './cell-object.js'
import {checkRecords} from './check-records.js'
import {findColumns, findPaths} from './find-columns.js'
import type {Found, TableSource} from './find-columns.js'
import {createCellFinisher} from './finish-cells.js'
import {groupRows} from './group-rows.js'
import {childOf, createStep, lookUp, rowKey, withKey} from './look-up.js'
import {createCell, isShownNull} from './model.js'
import type {Cell, Content, Parts, Row, SourceRow, Table} from './model.js'
import {OptionReader} from './option-reader.js'
import {findIdColumn} from './pick-columns.js'
import {
  checkGeneratedSpans,
  createSpreader,
  placeSpans,
  toPlaces
} from './place-spans.js'
import {selectRows} from './select-rows.js'
import {transpose} from './transpose.js'

export function shapeTable(
  source: TableSource,
  reading: Reading,
  depth: number,
  found?: Found
): Table {
  const {records, options} = source
  reading.budget.checkDepth(depth, records)
  found ??= findColumns(source, reading)
  const {columns: all, footer, keys, picked} = found
  const body = selectRows(found, options, reading)
  const columns = picked?.map(({column}) => column) ?? all
  const shownKeys = picked?.map(({index}) => keys[index]) ?? keys
  const rowCount = body.length + footer.length
  // `columns` can name a column twice, or one that no record has.
  if (columns.length > all.length)
    reading.budget.spendCells((columns.length - all.length) * rowCount, records)

  for (const {name, group, cellStyles = {}} of columns) {
    const length = name.value.length + (group?.value.length ?? 0)
    const styles = beyondUsual(Object.entries(cellStyles).join().length)
    reading.budget.spendCharacters(length + styles * rowCount, name)
  }

  checkRecords(found, body, options, reading)
  const finish = createCellFinisher(columns, options, reading, (data) =>
    shapeCell(data, reading, depth)
  )
  const step = createStep(reading)
  const numbersRows = findPaths(source).includes(rowKey)
  const flat = {
    columns,
    rows: shapeRows(body, true),
    footer: shapeRows(footer, false)
  }
  addTotals(flat, body, options, reading)
  let grouped = placeAllSpans(groupRows(flat, options.groupBy, reading))
  if (options.transpose) grouped = placeAllSpans(transpose(grouped))

  checkGeneratedSpans(grouped, options.showHeader)
  const {start, end} = records
  const rowIds =
    options.rowIds && findIdColumn(grouped.columns, options.rowIds, reading)
  if (rowIds !== undefined) spendRowIds(grouped, rowIds, options.id, reading)
  const standIn = body.length === 0 ? options.empty : undefined
  return {type: 'table', options, ...grouped, rowIds, standIn, start, end}

  /** A footer holds totals and remarks, to which the columns' templates do not apply. */
  function shapeRows(rows: SourceRow[], isData: boolean): Row[] {
    const spread = createSpreader(columns.length)

    return rows.map((row, index) => {
      const cells = valuesOf(row).map(
        (value) => value && shapeCell(value, reading, depth)
      )
      const placed = toPlaces(cells, spread(cells), columns.length)
      const record = numbersRows
        ? withKey(row, rowKey, '', createText(String(index + 1), row))
        : row
      finish(placed, record, isData)
      return {cells: placed, start: row.start, end: row.end}
    })
  }

  function valuesOf(row: SourceRow): Array<Data | undefined> {
    const {items} = row
    if (items) return picked?.map(({index}) => items[index]) ?? items
    return shownKeys.map((key) => {
      if (key === undefined) return key
      return (
        childOf(row, key) ??
        (reading.isPlain ? lookUp(row, key, step) : undefined)
      )
    })
  }
}

function placeAllSpans(parts: Parts): Parts {
  for (const {rows} of [...parts.bodies, {rows: parts.footer}])
    placeSpans(rows, parts.columns)
  return parts
}

/** Each row repeats the table's `id`, and each row under a span the text of its cell. */
function spendRowIds(
  {bodies, footer}: Parts,
  column: number,
  id = '',
  {budget}: Reading
): void {
  for (const row of [...bodies.flatMap(({rows}) => rows), ...footer]) {
    const {start = 0, end = 0, rowspan = 1} = row.cells[column] ?? {}
    const repeated = beyondUsual(end - start) * (rowspan - 1)
    budget.spendCharacters(beyondUsual(id.length) + repeated, row)
  }
}

/** The limit on cells allows for some repeated text in each. */
function beyondUsual(length: number): number {
  return Math.max(length - 200, 0)
}

function shapeCell(data: Data, reading: Reading, depth: number): Cell {
  const object = reading.isPlain ? undefined : asCellObject(data)
  if (!object && !reading.isPlain) warnOfBrokenCell(data, reading)
  const value = object ? (ownValueOf(object) ?? createNull(data)) : data
  const cell = createCell(shapeContent(value, reading, depth), data)
  if (!object) return cell
  const reader = new OptionReader(object.entries, reading)
  reader.warnOfUnknown('cell', cellKeys)
  const {colspan = 1, rowspan = 1, ...settings} = reader.read('cell', cellKeys)
  return {...cell, ...settings, colspan, rowspan}
}

function shapeContent(data: Data, reading: Reading, depth: number): Content {
  const text = asText(data)

  if (text) {
    reading.budget.spendCharacters(text.value.length, text)
    if (text !== data && text.kind === 'typed')
      reading.observer.typedText?.(text)
    return text
  }

  if (data.type === 'mapping') return shapePairs(data, reading, depth + 1)
  return data.type === 'list' ? shapeList(data, reading, depth + 1) : data
}

function shapeList(list: List, reading: Reading, depth: number): Content {
  const {asBullets, start, end} = list
  const items = asBullets ?? list.items
  if (items.length === 0) return createNull(list)
  reading.budget.checkDepth(depth, list)
  const given = items.filter((item) => !isEmpty(item))
  const hasOnly = (type: Data['type']) =>
    given.every((item) => item.type === type) &&
    given.some((item) => !asText(item) && childrenOf(item).length > 0)

  if (hasOnly('mapping') || hasOnly('list')) {
    // Nothing says that the first of some nested lists is a heading row.
    const options = {markdown: true, showHeader: given[0]?.type === 'mapping'}
    return shapeTable({records: list, options}, reading, depth)
  }

  reading.budget.spendCells(items.length, list)

  for (const [index, item] of items.entries()) {
    if (item.type === 'text' && item !== list.items[index])
      reading.observer.typedText?.(item)
  }

  const contents = items.map((item) => shapeContent(item, reading, depth))
  return {type: 'bullets', items: contents, start, end}
}

function shapePairs(
  mapping: Mapping,
  reading: Reading,
  depth: number
): Content {
  if (mapping.entries.size === 0) return createNull(mapping)
  const name = createNull(mapping)
  const items = [...mapping.entries.values()].map(({key, value}) => {
    // A row would hide its `null`.
    const cell: Data = isShownNull(value) ? {...value, kind: 'inline'} : value
    const range = {start: key.start, end: Math.max(key.end, value.end)}
    return createList([key, cell], range)
  })

  const columns = [
    {key: 'key', name, rowHeader: true},
    {key: 'value', name}
  ]
  const options = {markdown: true, showHeader: false}
  const records = createList(items, mapping)
  return shapeTable({records, columns, options}, reading, depth)
}

// Tables and cells hold each other, so their shaping shares this file.
import {
  createNull,
  isEmpty,
  type Data,
  type List,
  type Mapping,
  type Reading
} from '../read/data.js'
import {
  isCellObject,
  shapeCellOptions,
  warnOfBrokenCell,
  warnOfCamelCase
} from './cell-object.js'
import {checkRecords} from './check-records.js'
import {findColumns, type Found, type TableSource} from './find-columns.js'
import {createCellFinisher} from './finish-cells.js'
import {groupRows} from './group-rows.js'
import {asRecord, createStep, lookUp} from './look-up.js'
import {
  createCell,
  type Cell,
  type Content,
  type Row,
  type Table
} from './model.js'
import {findIdColumn, pickColumns} from './pick-columns.js'
import {checkGeneratedSpans, createSpreader, placeSpans} from './place-spans.js'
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
  const {columns: all, hidden, keys, footer} = found
  const body = selectRows(found, source, reading)
  const picked = source.picked
    ? pickColumns(all, source.picked, source.groupBy, reading)
    : hidden > 0
      ? all.slice(0, -hidden).map((column, index) => ({column, index}))
      : undefined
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

  checkRecords(found, body, reading)
  const finish = createCellFinisher(columns, options, reading, (data) =>
    shapeCell(data, reading, depth)
  )
  const flat = {
    columns,
    rows: shapeRows(body, true),
    footer: shapeRows(footer, false)
  }
  let grouped = placeAllSpans(groupRows(flat, source.groupBy, reading))
  if (source.transposes) grouped = placeAllSpans(transpose(grouped))

  checkGeneratedSpans(grouped, options.showHeader)
  const {start, end} = records
  const rowIds =
    source.rowIds && findIdColumn(grouped.columns, source.rowIds, reading)
  if (rowIds !== undefined) spendRowIds(grouped, rowIds, options.id, reading)
  return {type: 'table', ...options, ...grouped, rowIds, start, end}

  /** A footer holds totals and remarks, to which the columns' templates do not apply. */
  function shapeRows(items: Array<List | Mapping>, isData: boolean): Row[] {
    const spread = createSpreader(columns.length)

    return items.map((item) => {
      const cells =
        item.type === 'list'
          ? (picked?.map(({index}) => item.items[index]) ?? item.items).map(
              (value) => value && shapeCell(value, reading, depth)
            )
          : shownKeys.map((key) => {
              if (key === undefined) return key
              const value =
                item.entries.get(key)?.value ??
                (reading.isPlain
                  ? lookUp(item, key, createStep(reading))
                  : undefined)
              return value && shapeCell(value, reading, depth)
            })
      const places = spread(cells)
      const placed: Row['cells'] = []
      for (const [index, column] of places.entries())
        placed[column] = cells[index]
      placed.length = columns.length
      finish?.(placed, asRecord(item, all), isData)
      return {cells: placed, start: item.start, end: item.end}
    })
  }
}

function placeAllSpans(
  parts: Pick<Table, 'bodies' | 'columns' | 'footer'>
): typeof parts {
  for (const {rows} of [...parts.bodies, {rows: parts.footer}])
    placeSpans(rows, parts.columns)
  return parts
}

/** Each row repeats the table's `id`, and each row under a span the text of its cell. */
function spendRowIds(
  {bodies, footer}: Pick<Table, 'bodies' | 'footer'>,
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
  if (reading.isPlain)
    return createCell(shapeContent(data, reading, depth), data)

  if (data.type !== 'mapping' || data.asText || !isCellObject(data)) {
    const text = data.type === 'text' ? data : data.asText
    if (text?.kind === 'typed') warnOfBrokenCell(text, reading)
    if (data.type === 'mapping') warnOfCamelCase(data, reading)
    return createCell(shapeContent(data, reading, depth), data)
  }

  const value = data.entries.get('value')?.value ?? createNull(data)
  return {
    ...createCell(shapeContent(value, reading, depth), data),
    ...shapeCellOptions(data, reading)
  }
}

function shapeContent(data: Data, reading: Reading, depth: number): Content {
  const text = data.type === 'text' ? data : data.asText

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
    given.some(
      (item) => item.type !== 'text' && !item.asText && sizeOf(item) > 0
    )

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

function sizeOf(data: List | Mapping): number {
  return data.type === 'list' ? data.items.length : data.entries.size
}

function shapePairs(
  mapping: Mapping,
  reading: Reading,
  depth: number
): Content {
  if (mapping.entries.size === 0) return createNull(mapping)
  const {start, end} = mapping
  const name = createNull(mapping)
  const items = [...mapping.entries.values()].map(({key, value}): List => ({
    type: 'list',
    items: [key, value],
    start: key.start,
    end: Math.max(key.end, value.end)
  }))

  return shapeTable(
    {
      records: {type: 'list', items, start, end},
      columns: [
        {key: 'key', name, rowHeader: true},
        {key: 'value', name}
      ],
      options: {markdown: true, showHeader: false}
    },
    reading,
    depth
  )
}

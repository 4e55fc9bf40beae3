// Tables and cells hold each other, so their shaping shares this file.
import {BlockError} from '../problems/problem.js'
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
import {findColumns, type TableSource} from './find-columns.js'
import {groupRows} from './group-rows.js'
import {
  createCell,
  type Cell,
  type Content,
  type Row,
  type Table
} from './model.js'
import {createSpreader, placeSpans} from './place-spans.js'
import {Settings} from './settings.js'

const cellKeys = new Set(['value', 'colspan', 'rowspan', 'styles'])

export function shapeTable(
  source: TableSource,
  reading: Reading,
  depth: number
): Table {
  const {records, options} = source
  reading.budget.checkDepth(depth, records)
  const {columns, keys, body, footer} = findColumns(source, reading)

  for (const {name, group} of columns) {
    const length = name.value.length + (group?.value.length ?? 0)
    reading.budget.spendCharacters(length, name)
  }

  const flat = {columns, rows: shapeRows(body), footer: shapeRows(footer)}
  const grouped = groupRows(flat, source.groupBy, reading)

  for (const rows of [
    ...grouped.bodies.map((one) => one.rows),
    grouped.footer
  ]) {
    placeSpans(rows, grouped.columns)
  }

  const {start, end} = records
  return {type: 'table', ...options, ...grouped, start, end}

  function shapeRows(items: Array<List | Mapping>): Row[] {
    const spread = createSpreader(columns.length)

    return items.map((item) => {
      const cells =
        item.type === 'list'
          ? item.items.map((value) => shapeCell(value, reading, depth))
          : keys.map((key) => {
              const entry = key === undefined ? key : item.entries.get(key)
              return entry && shapeCell(entry.value, reading, depth)
            })
      return {cells: spread(cells), start: item.start, end: item.end}
    })
  }
}

function shapeCell(data: Data, reading: Reading, depth: number): Cell {
  if (data.type !== 'mapping' || data.asText || !isCellObject(data)) {
    if (data.type === 'text' && data.kind === 'typed')
      warnOfBrokenCell(data, reading)
    if (data.type === 'mapping') warnOfCamelCase(data, reading)
    return createCell(shapeContent(data, reading, depth), data)
  }

  const value = data.entries.get('value')?.value ?? createNull(data)
  const settings = new Settings(data.entries, reading)

  return {
    ...createCell(shapeContent(value, reading, depth), data),
    colspan: shapeSpan('colspan', settings),
    rowspan: shapeSpan('rowspan', settings),
    styles: settings.styles('styles')
  }
}

function isCellObject({entries}: Mapping): boolean {
  return (
    entries.size <= cellKeys.size &&
    entries.size > (entries.has('value') ? 1 : 0) &&
    [...entries.keys()].every((key) => cellKeys.has(key))
  )
}

function warnOfBrokenCell(text: Text, reading: Reading): void {
  if (!/^\{(?:.*,)?\s*(?:colspan|rowspan|styles):/.test(text.value)) return
  reading.warn(
    'syntax',
    'This looks like a cell object, but is not valid YAML, so it is shown as typed. Put the values inside the braces in quotes.',
    text
  )
}

/** JSX spells spans this way, so it is an easy slip. */
function warnOfCamelCase({entries}: Mapping, reading: Reading): void {
  const key = (entries.get('colSpan') ?? entries.get('rowSpan'))?.key
  if (!key || !entries.has('value')) return
  reading.warn(
    'unknown-option',
    `Unknown cell option \`${key.value}\`, so this mapping is shown as a nested table. For a span, write \`${key.value.toLowerCase()}\`.`,
    key
  )
}

function shapeSpan(name: string, settings: Settings): number {
  const span = settings.get(name)
  if (!span) return 1
  if (span.type === 'text' && /^[1-9]\d*$/.test(span.value))
    return Number(span.value)
  throw new BlockError(
    'span',
    `\`${name}\` is ${describe(span)}, expected a whole number, 1 or more.`,
    span
  )
}

function shapeContent(data: Data, reading: Reading, depth: number): Content {
  const text = data.type === 'text' ? data : data.asText

  if (text) {
    reading.budget.spendCharacters(text.value.length, text)
    return text
  }

  if (data.type === 'mapping') return shapePairs(data, reading, depth + 1)
  return data.type === 'list' ? shapeList(data, reading, depth + 1) : data
}

function shapeList(list: List, reading: Reading, depth: number): Content {
  const {items, start, end} = list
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

import {quote} from '../problems/problem.js'
import {asText, type Data, type List, type Mapping} from '../read/data.js'
import {asCellObject, contentOf} from '../shape/cell-object.js'
import {arrange, type Wanted} from './arrange.js'
import type {CellValue} from './cell-value.js'
import {EditError} from './edit-error.js'
import {findRowParts, isAbsent, styleOf, valueEnd} from './find-parts.js'
import {describeText, withValue} from './grid.js'
import {ownEntries, type Outline, type OutlineRow} from './outline.js'
import {checkPlace, findColumn, type Plan} from './plan.js'
import {findTemplate, isComputed} from './templates.js'
import type {TextEdit} from './text-edit.js'
import {
  replaceText,
  replaceValue,
  writeEntry,
  writeItem
} from './write-parts.js'
import type {Editing} from './write-parts.js'
import {writeRow} from './write-row.js'

/** Sets cells down one column, from the row `first` on. Gives nothing if they have those values. */
export function planCells(
  outline: Outline,
  first: number,
  key: string,
  values: Array<CellValue | undefined>
): Plan | undefined {
  const changes = values.flatMap((value, step) => {
    if (value === undefined) return []
    const index = first + step
    checkPlace('row', index, outline.rows.length)
    const row = outline.rows[index]
    const column = findColumn(key, outline)
    return row && changesCell(row, column, value, outline)
      ? {row, index, column, value}
      : []
  })
  if (changes.length === 0) return

  return {
    changed: changes.map(({column, row: {cells, typed}}) => {
      const cell = cells[column]
      if (outline.aliases.has(typed)) return typed
      return cell && cell.start >= typed.start
        ? {start: cell.start, end: valueEnd(cell, outline)}
        : {start: typed.start, end: typed.start}
    }),
    expect({columns}) {
      for (const {column, index, value} of changes) {
        const cells = columns[column]?.cells ?? []
        cells[index] = withValue(cells[index] ?? '', value)
      }
    },
    write: (editing) =>
      changes.flatMap(
        ({column, index, value}) => setCell(index, column, value, editing) ?? []
      )
  }
}

/** Throws if the cell cannot be set. */
function changesCell(
  {broken, cells, covered, isFooter}: OutlineRow,
  column: number,
  value: CellValue,
  {columns, keys}: Outline
): boolean {
  const name = quote(keys[column] ?? '')
  if (broken)
    throw new EditError(
      'broken',
      `Mend this record’s error first. ${broken.error.message}`,
      broken
    )
  if (!isFooter && isComputed(columns[column]))
    throw new EditError(
      'computed',
      `The template of ${name} makes this cell from other keys. Change their values.`,
      findTemplate(columns[column])
    )
  const old = contentOf(cells[column])
  const text = old ? asText(old)?.value : ''
  if (
    typeof value === 'string' &&
    text !== undefined &&
    isSameText(text, value)
  )
    return false
  if (!covered[column]) return true
  throw new EditError(
    'span',
    `The span of another cell covers ${name} in this row. Change that cell, or shorten its span.`
  )
}

/** A `|` value ends in a line break, whether or not the caller's text does. */
function isSameText(old: string, text: string): boolean {
  return (
    describeText(old, true) === describeText(text, true) &&
    (/[\n\r]/.test(old) || !/[\n\r]/.test(text) || old === '')
  )
}

function setCell(
  index: number,
  column: number,
  value: CellValue,
  editing: Editing
): TextEdit | undefined {
  const {columns, rows, source} = editing
  const row = rows[index]
  if (!row) return
  const {cells, isFooter, typed} = row
  const key = columns[column]?.key ?? ''
  const cell = cells[column]
  const object = asCellObject(cell)
  const like = contentOf(
    [rows[index - 1], rows[index + 1]].find(
      (other) => other?.isFooter === isFooter && other.cells[column]
    )?.cells[column]
  )

  if (
    cell &&
    key === source.keyColumn?.value &&
    !isFooter &&
    typeof value === 'string'
  )
    return replaceText(cell, value, editing)
  if (object) return setEntry(object, 'value', value, 0, editing)
  if (typed.type === 'list')
    return setItem(typed, row, column, value, editing, like)
  if (typed.type === 'text')
    return fillEmptyRow(index, new Map([[column, value]]), editing)

  const entries = ownEntries(typed)
  const own = entries.find((entry) => entry.value === cell)
  const before = cells.slice(0, column)
  const left = entries.findLastIndex(
    (entry) => before.includes(entry.value) || entry.key.value === '<<'
  )
  return setEntry(typed, own?.key.value ?? key, value, left + 1, editing, like)
}

/** `at` is the entry's place if the mapping lacks it. */
function setEntry(
  mapping: Mapping,
  key: string,
  value: CellValue,
  at: number,
  editing: Editing,
  like?: Data
): TextEdit {
  const entries = ownEntries(mapping)
  const entry = entries.find((one) => one.key.value === key)
  if (entry) return replaceValue(mapping, entry, value, editing)
  const wanted: Wanted[] = [...entries.keys()]
  wanted.splice(at, 0, writeEntry(mapping, key, value, editing, like))
  return arrange(mapping, wanted, editing)
}

function setItem(
  list: List,
  {cells, covered, places}: OutlineRow,
  column: number,
  value: CellValue,
  editing: Editing,
  like?: Data
): TextEdit {
  const {columns, found, source} = editing
  const cell = cells[column]

  if (cell) {
    const edit = replaceValue(list, list.items.indexOf(cell), value, editing)
    // A line of bare separators would be skipped.
    const isLastValue =
      styleOf(list, editing) === 'fields' &&
      list.items.every((item) => item === cell || isAbsent(item))
    return isLastValue && !edit.text ? {...edit, text: '""'} : edit
  }

  // A short row is filled up to the cell, but for the places that it leaves out.
  const place = found.columns.findIndex((one) => one === columns[column])
  const wanted: Wanted[] = [...list.items.keys()]
  for (let next = (places.at(-1) ?? -1) + 1; next < place; next++)
    if (source.picked || !covered[next])
      wanted.push(writeItem(list, '', editing))
  wanted.push(writeItem(list, value, editing, like))
  return arrange(list, wanted, editing)
}

/** A lone `-`, or `null`, becomes a record like its neighbours. */
export function fillEmptyRow(
  index: number,
  values: Map<number, CellValue>,
  editing: Editing
): TextEdit {
  const {start = 0, end = 0} = findRowParts(editing)[index] ?? {}
  // In a mapping of records, it has its key.
  for (const [column, cell] of editing.rows[index]?.cells.entries() ?? [])
    if (cell?.type === 'text' && cell.value) values.set(column, cell.value)
  return {start, end, text: writeRow(index, values, editing)}
}

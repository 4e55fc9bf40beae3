import {quote} from '../problems/problem.js'
import type {Data, List, Mapping} from '../read/data.js'
import {asCellObject, contentOf} from '../shape/cell-object.js'
import {arrange, type Wanted} from './arrange.js'
import type {CellValue} from './cell-value.js'
import {EditError} from './edit-error.js'
import {findRowParts, isAbsent, styleOf, valueEnd} from './find-parts.js'
import {describeText, withValue} from './grid.js'
import {findSpans, isAlias, isCovered, ownEntries} from './outline.js'
import type {Outline, OutlineRow} from './outline.js'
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

/** Gives nothing if the cell has that text. The rows of the footer count after the others. */
export function planSetCell(
  outline: Outline,
  index: number,
  key: string,
  text: CellValue
): Plan | undefined {
  const {footer, rows} = outline
  checkPlace('row', index, rows.length + footer.length)
  const column = findColumn(key, outline)
  const [section, place] = findSection(index, outline)
  const row = section[place]
  if (!row) return
  if (row.broken)
    throw new EditError(
      'broken',
      `Mend this record’s error first. ${row.broken.error.message}`,
      row.broken
    )
  if (section === rows && isComputed(outline.columns[column]))
    throw new EditError(
      'computed',
      `The template of ${quote(key)} makes this cell from other keys. Change their values.`,
      findTemplate(outline.columns[column])
    )

  const cell = row.cells[column]
  const old = contentOf(cell)
  if (
    typeof text === 'string' &&
    (old ? old.type === 'text' && isSameText(old.value, text) : text === '')
  )
    return
  if (isCovered(findSpans(section, outline.shown), place, column))
    throw new EditError(
      'span',
      `The span of another cell covers ${quote(key)} in this row. Change that cell, or shorten its span.`
    )

  const isOwn =
    cell && cell.start >= row.typed.start && !isAlias(row.typed, outline)
  const {start} = row.typed
  return {
    changed: [
      isOwn
        ? {start: cell.start, end: valueEnd(cell, outline)}
        : {start, end: isAlias(row.typed, outline) ? row.typed.end : start}
    ],
    expect({shown, hidden}) {
      const own = [...shown, ...hidden][column]
      const cells = (section === rows ? own?.cells : own?.footer) ?? []
      cells[place] = withValue(cells[place] ?? '', text)
    },
    write: (editing) => ({edits: [setCell(index, column, text, editing)]})
  }
}

function findSection(
  index: number,
  {footer, rows}: Outline
): [section: OutlineRow[], place: number] {
  return index < rows.length ? [rows, index] : [footer, index - rows.length]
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
  text: CellValue,
  editing: Editing
): TextEdit {
  const {outline} = editing
  const {columns, source} = outline
  const [rows, place] = findSection(index, outline)
  const row = rows[place]
  const key = columns[column]?.key ?? ''
  if (!row) throw new EditError('no-row', 'The row is gone.')
  const cell = row.cells[column]
  const object = asCellObject(cell)
  const like = contentOf(
    rows[place - 1]?.cells[column] ?? rows[place + 1]?.cells[column]
  )

  if (
    cell &&
    key === source.keyColumn?.value &&
    rows === outline.rows &&
    typeof text === 'string'
  )
    return replaceText(cell, text, 'key', editing)
  if (object) return setEntry(object, 'value', text, undefined, 0, editing)
  if (row.typed.type === 'list')
    return setItem(row.typed, row, column, text, like, editing)
  if (row.typed.type === 'text')
    return fillEmptyRow(index, new Map([[column, text]]), editing)

  const before = columns
    .slice(0, column)
    .flatMap((_, left) => row.cells[left] ?? [])
  const at =
    ownEntries(row.typed).findLastIndex(
      (entry) => before.includes(entry.value) || entry.key.value === '<<'
    ) + 1
  const own = ownEntries(row.typed).find((entry) => entry.value === cell)
  return setEntry(row.typed, own?.key.value ?? key, text, like, at, editing)
}

/** `at` is the entry's place if the mapping lacks it. */
function setEntry(
  mapping: Mapping,
  key: string,
  text: CellValue,
  like: Data | undefined,
  at: number,
  editing: Editing
): TextEdit {
  const entries = ownEntries(mapping)
  const entry = entries.find((one) => one.key.value === key)
  if (entry) return replaceValue(mapping, entry, text, editing)
  const wanted: Wanted[] = [...entries.keys()]
  return arrange(
    mapping,
    wanted.toSpliced(at, 0, writeEntry(mapping, key, text, like, editing)),
    editing.outline
  )
}

function setItem(
  list: List,
  row: OutlineRow,
  column: number,
  text: CellValue,
  like: Data | undefined,
  editing: Editing
): TextEdit {
  const {outline} = editing
  const cell = row.cells[column]

  if (cell) {
    const edit = replaceValue(list, list.items.indexOf(cell), text, editing)
    // A line of bare separators would be skipped.
    const isLastValue =
      styleOf(list, outline) === 'fields' &&
      list.items.every((item) => item === cell || isAbsent(item))
    return isLastValue && !edit.text ? {...edit, text: '""'} : edit
  }

  // A short row is filled up to the cell, but for the places that it leaves out.
  const rows = outline.footer.includes(row) ? outline.footer : outline.rows
  const spans = findSpans(rows, outline.shown)
  const place = outline.found.columns.findIndex(
    (one) => one === outline.columns[column]
  )
  const wanted: Wanted[] = [...list.items.keys()]
  for (let next = (row.places.at(-1) ?? -1) + 1; next < place; next++) {
    if (outline.source.picked || !isCovered(spans, rows.indexOf(row), next))
      wanted.push(writeItem(list, '', undefined, editing))
  }

  return arrange(
    list,
    [...wanted, writeItem(list, text, like, editing)],
    outline
  )
}

/** A lone `-`, or `null`, becomes a record like its neighbours. */
export function fillEmptyRow(
  index: number,
  texts: Map<number, CellValue>,
  editing: Editing
): TextEdit {
  const {outline} = editing
  const {start = 0, end = 0} = findRowParts(outline)[index] ?? {}
  const [key] =
    outline.rows[index]?.cells.flatMap((cell, column) =>
      cell?.type === 'text' && cell.value ? [[column, cell.value] as const] : []
    ) ?? []
  return {
    start,
    end,
    text: writeRow(
      index,
      new Map<number, CellValue>(key ? [key, ...texts] : texts),
      editing
    )
  }
}

// Inserting, deleting and moving a column are all one thing: a new order, in the headers and in each row.
import {quote} from '../problems/problem.js'
import {childrenOf, createText, type Data, type Mapping} from '../read/data.js'
import {spanOfCell} from '../shape/cell-object.js'
import type {Column} from '../shape/model.js'
import {lookOf} from '../shape/slips/invisible-in-key.js'
import {arrange, type Wanted} from './arrange.js'
import {EditError} from './edit-error.js'
import {findParts, isAbsent, styleOf, valueEnd} from './find-parts.js'
import type {Collection} from './find-parts.js'
import type {GridColumn} from './grid.js'
import {findOptionUsing, rewriteOptions} from './key-options.js'
import {ownEntries, type Outline, type OutlineRow} from './outline.js'
import {checkSpan, checkUnbroken, reorder, type Plan} from './plan.js'
import {findTemplate, usesKey} from './templates.js'
import type {TextEdit} from './text-edit.js'
import {writeEntry, writeItem, writeLike, type Editing} from './write-parts.js'

/** `from` is the column's index in the outline, and `to` its new place among the shown ones. A new column has a key and no `from`. */
export interface ColumnMove {
  key: string
  from?: number
  to?: number
}

export function planColumns(
  outline: Outline,
  move: ColumnMove
): Plan | undefined {
  const {key, from, to} = move
  if (from === to) return
  const {rows, source} = outline
  checkUnbroken(outline)
  const order = reorder(
    [...outline.keys.keys()].slice(0, outline.shown),
    from ?? -1,
    to
  )
  const places = new Map(order.map((column, place) => [column, place]))
  for (const {cells} of rows)
    for (const [column, cell] of cells.slice(0, outline.shown).entries())
      checkSpan(places, column, spanOfCell(cell)?.colspan)
  if (to === undefined) checkUnused(key, outline.columns[from ?? -1], outline)

  if (order.length === 0)
    throw new EditError(
      'unsupported',
      'A table needs a column, and this is the last. Insert another first.'
    )
  if (source.keyColumn && order[0] !== 0 && !source.picked && !source.columns)
    throw new EditError(
      'unsupported',
      'The keys of the records are the first column. To give them another place, add `headers`.',
      source.keyColumn
    )

  return {
    changed: rows.flatMap(({cells}) => {
      const cell = to === undefined && cells[from ?? -1]
      return cell ? {start: cell.start, end: valueEnd(cell, outline)} : []
    }),
    isForAllRows: true,
    overtakes: (alias, anchor) =>
      from !== undefined &&
      to !== undefined &&
      rows.some(
        ({typed}) => typed.start <= anchor.start && alias.start < typed.end
      ),
    expect(grid) {
      const column = grid.columns[from ?? -1] ?? createColumn(key, outline)
      grid.columns = reorder(grid.columns, column, to)
      grid.shown = order.length
    },
    write: (editing) => writeColumns(move, editing)
  }
}

function checkUnused(
  key: string,
  column: Column | undefined,
  outline: Outline
): void {
  const {columns, shown, source} = outline
  const findUser = (used: string) =>
    columns.find((other) => other !== column && usesKey(other, used))
  const option = findOptionUsing(key, outline) ?? (findUser(key) && 'template')
  if (option)
    throw new EditError(
      'in-use',
      `The option \`${option}\` names ${quote(key)}. Remove that first.`,
      source.entries.get(option)?.key ?? findTemplate(findUser(key))
    )
  const orphan = columns
    .slice(shown)
    .find(
      ({key: used}) =>
        usesKey(column, used) &&
        !findUser(used) &&
        !findOptionUsing(used, outline)
    )
  if (orphan && !source.picked)
    throw new EditError(
      'in-use',
      `Only the template of ${quote(key)} uses ${quote(orphan.key)}, which would become a column. Remove the template first, and then both columns.`,
      findTemplate(column)
    )
}

function createColumn(key: string, {body, rows, source}: Outline): GridColumn {
  // Rows with no heading row have only numbers for keys.
  const isNamed =
    source.columns ??
    (source.options.showHeader || body.some(({data}) => !data.items))
  return {key: isNamed ? key : '', cells: rows.map(() => '')}
}

function writeColumns(
  {key, from, to}: ColumnMove,
  editing: Editing
): TextEdit[] {
  const {columns, found, headings, rows, source} = editing
  const name = createText(key, {start: 0, end: 0})
  const column = columns[from ?? -1] ?? {key, name}
  const shown = reorder(columns.slice(0, editing.shown), column, to)
  const options = rewriteOptions(
    (keys, option) =>
      option === 'columns' && source.picked
        ? shown.map((one) => one.key)
        : keys,
    editing
  )
  // With `columns`, the order of the data does not show, so a new column goes after its neighbour and others stay.
  if (source.picked && from !== undefined && to !== undefined) return options
  const neighbour = found.columns.indexOf(shown[(to ?? 0) - 1] ?? column)
  // The keys of the records always come first.
  const place = Math.max(neighbour + 1, source.keyColumn ? 1 : 0)
  const order = source.picked
    ? reorder(found.columns, column, to === undefined ? to : place)
    : shown
  return [
    ...options,
    headings && arrangeHeadings(headings, order, column, editing),
    ...findTypedRecords(editing).map((record) =>
      arrangeRecord(record, order, column, editing)
    ),
    ...rows.map((row) => arrangeList(row, order, editing))
  ].filter((edit) => edit !== undefined)
}

/** A key that the headers lack is added if a column after it has a heading. */
function arrangeHeadings(
  headings: Collection,
  order: Column[],
  column: Column,
  editing: Editing
): TextEdit {
  const parts = findParts(headings, editing)
  const [like] = childrenOf(headings)
  const indexOf = ({typedKey}: Column) =>
    typedKey ? parts.findLastIndex(({start}) => start <= typedKey.start) : -1
  const last = order.findLastIndex((one) => one === column || one.typedKey)
  const wanted = order.slice(0, last + 1).flatMap((one, place): Wanted | [] => {
    if (one.typedKey) return indexOf(one)
    if (place === 0 && one.key === editing.source.keyColumn?.value) return []
    const heading = one.name.kind === 'null' ? '' : one.key
    return headings.type === 'list'
      ? writeItem(headings, heading, editing, like)
      : writeEntry(headings, one.key, heading, editing, like)
  })
  return arrange(headings, wanted, editing)
}

/** Each mapping in which keys of the table's rows are typed: the records, and what they merge. */
export function findTypedRecords(outline: Outline): Mapping[] {
  const records = new Set<Mapping>()

  const add = (data: Data): void => {
    const own = outline.aliases.get(data) ?? data
    if (own.type !== 'mapping' || records.has(own)) return
    records.add(own)
    for (const {key, value} of own.ownEntries ?? [])
      if (key.value === '<<')
        (value.type === 'list' ? value.items : [value]).forEach(add)
  }

  for (const {typed} of outline.rows) add(typed)
  return [...records]
}

/** The key goes after the nearest one that comes before it in the table. Other keys keep the author's order. */
function arrangeRecord(
  record: Mapping,
  order: Column[],
  column: Column,
  editing: Editing
): TextEdit | undefined {
  const keys = ownEntries(record).map(({key}) => lookOf(key.value))
  const own = keys.indexOf(lookOf(column.key))
  const place = order.indexOf(column)
  const isNew = !editing.columns.includes(column)
  if (keys.length === 0 || (own === -1 && (!isNew || record.ownEntries))) return
  const wanted: Wanted[] = [...keys.keys()].filter((index) => index !== own)
  const writeEmpty = ({key}: Column) => writeEntry(record, key, '', editing)

  if (place !== -1) {
    const before = order
      .slice(0, place)
      .map(({key}) => keys.indexOf(lookOf(key)))
      .findLast((index) => index !== -1)
    const at =
      before === undefined
        ? Number(keys[0] === '<<')
        : wanted.indexOf(before) + 1
    wanted.splice(at, 0, isNew ? writeEmpty(column) : own)
  }

  // A record needs some key.
  const filler = order.find(({key}) => key !== editing.source.keyColumn?.value)
  if (wanted.length === 0 && filler) wanted.push(writeEmpty(filler))
  return arrange(record, wanted, editing)
}

function arrangeList(
  {covered, places: own, typed: list}: OutlineRow,
  order: Column[],
  editing: Editing
): TextEdit | undefined {
  const {aliases, found, source} = editing
  if (list.type !== 'list' || aliases.has(list)) return
  const empty = writeItem(list, '', editing)
  const places = order.map((one) => found.columns.indexOf(one))
  // A short row stays short, and goes on leaving out the places that spans cover.
  const isFull = list.items.length >= found.columns.length
  const last = places.findLastIndex((place) => isFull || own.includes(place))
  const wanted = places.slice(0, last + 1).flatMap((place): Wanted | [] => {
    if (own.includes(place)) return own.indexOf(place)
    return covered[place] && !source.picked ? [] : empty
  })
  const isBlank = wanted.every(
    (item) => typeof item === 'string' || isAbsent(list.items[item] ?? list)
  )
  if (!isBlank || styleOf(list, editing) === 'flow')
    return arrange(list, wanted, editing)
  const parts = order.map(() => empty)
  const text = writeLike(list, parts, editing)
  return {start: list.start, end: valueEnd(list, editing), text}
}

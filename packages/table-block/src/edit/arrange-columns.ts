// Inserting, deleting and moving a column are all one thing: a new order, in the headers and in each row.
import {quote} from '../problems/problem.js'
import {createText, type List, type Mapping} from '../read/data.js'
import {findPaths} from '../shape/find-columns.js'
import {startsAt} from '../shape/look-up.js'
import type {Column} from '../shape/model.js'
import {lookOf} from '../shape/slips/invisible-in-key.js'
import {arrange, type Wanted} from './arrange.js'
import {EditError} from './edit-error.js'
import {isAbsent, styleOf, valueEnd} from './find-parts.js'
import type {GridColumn} from './grid.js'
import {optionsUsing, rewriteOptions} from './key-options.js'
import {findSpans, isAlias, isCovered, ownEntries} from './outline.js'
import type {Outline, OutlineRow} from './outline.js'
import {checkUnbroken, cutsSpan, type Plan, type Rewrite} from './plan.js'
import {findTemplate, usesKey} from './templates.js'
import type {TextEdit} from './text-edit.js'
import {writeEntry, writeItem, writeLike, type Editing} from './write-parts.js'

/** `from` is the column's index in the outline, and `to` its new place among the shown ones. A new column has a key and no `from`. */
export interface ColumnMove {
  key: string
  from: number | undefined
  to: number | undefined
}

export function planColumns(
  outline: Outline,
  move: ColumnMove
): Plan | undefined {
  const {key, from, to} = move
  if (from === to) return
  checkMove(outline, move)
  const cells = [...outline.rows, ...outline.footer].flatMap(
    (row) => (to === undefined && row.cells[from ?? -1]) || []
  )
  const isSameRow = (a: {start: number}, b: {start: number}) =>
    [...outline.rows, ...outline.footer].some(({typed}) =>
      [a, b].every(({start}) => typed.start <= start && start < typed.end)
    )

  return {
    changed: cells.map((cell) => ({
      start: cell.start,
      end: valueEnd(cell, outline)
    })),
    isForAllRows: true,
    overtakes: (alias, anchor) =>
      from !== undefined && to !== undefined && isSameRow(alias, anchor),
    expect({shown, hidden}) {
      const [column] =
        from === undefined
          ? [createColumn(key, outline)]
          : from < shown.length
            ? shown.splice(from, 1)
            : hidden.splice(from - shown.length, 1)
      if (column && to !== undefined) shown.splice(to, 0, column)
    },
    write: (editing) => writeColumns(move, editing)
  }
}

function checkMove(outline: Outline, {key, from, to}: ColumnMove): void {
  const {columns, footer, rows, shown, source} = outline
  checkUnbroken(outline)
  const order = reorder([...columns.keys()].slice(0, shown), from ?? -1, to)

  for (const {column, colspan} of [rows, footer].flatMap((section) =>
    findSpans(section, shown)
  )) {
    const left = order.indexOf(column)
    for (let right = 1; right < colspan; right++)
      if (left === -1 || order[left + right] !== column + right)
        throw cutsSpan()
  }

  const [option] = optionsUsing(key, outline).filter(
    (name) => name !== 'columns'
  )
  if (to === undefined && option)
    throw new EditError(
      'in-use',
      `The option \`${option}\` names ${quote(key)}. Remove that first.`,
      source.entries.get(option)?.key ??
        findTemplate(
          columns.find((other) => other.key !== key && usesKey(other, key))
        )
    )
  const orphan = columns.slice(shown).find(
    (other) =>
      usesKey(columns[from ?? -1], other.key) &&
      !source.picked &&
      !findPaths({
        ...source,
        columns: columns.filter((_, index) => index !== from)
      }).some((path) => startsAt(path, other.key))
  )
  if (to === undefined && orphan)
    throw new EditError(
      'in-use',
      `Only the template of ${quote(key)} uses ${quote(orphan.key)}, which would become a column. Remove the template first, and then both columns.`,
      findTemplate(columns[from ?? -1])
    )

  if (order.length === 0)
    throw new EditError(
      'unsupported',
      'A table needs a column, and this is the last. Insert another first.'
    )
  const keyed = columns.findIndex(
    (column) => column.key === source.keyColumn?.value
  )
  if (keyed === 0 && order[0] !== 0 && !source.picked && !source.columns)
    throw new EditError(
      'unsupported',
      'The keys of the records are the first column. To give them another place, add `headers`.',
      source.keyColumn
    )
}

function reorder<Item>(
  items: Item[],
  item: Item,
  to: number | undefined
): Item[] {
  const others = items.filter((one) => one !== item)
  return to === undefined ? others : others.toSpliced(to, 0, item)
}

function createColumn(
  key: string,
  {footer, found, rows, source}: Outline
): GridColumn {
  // Rows with no heading row have only numbers for keys.
  const isNamed =
    source.columns ??
    (source.options.showHeader ||
      found.body.some(({type}) => type === 'mapping'))
  return {
    key: isNamed ? key : '',
    name: undefined,
    cells: rows.map(() => ''),
    footer: footer.map(() => '')
  }
}

function writeColumns({key, from, to}: ColumnMove, editing: Editing): Rewrite {
  const {outline} = editing
  const {columns, found, headingRow, source} = outline
  const column: Column = columns[from ?? -1] ?? {
    key,
    name: createText(key, {start: 0, end: 0})
  }
  const shown = reorder(columns.slice(0, outline.shown), column, to)
  const options = rewriteOptions(
    (keys, name) =>
      name === 'columns' && source.picked ? shown.map((one) => one.key) : keys,
    editing
  )
  // With `columns`, the order of the data does not show, so a new column goes after its neighbour and others stay.
  if (source.picked && from !== undefined && to !== undefined) return options
  const neighbour = found.columns.findIndex(
    (one) => one === shown[(to ?? 0) - 1]
  )
  // The keys of the records always come first.
  const place = Math.max(neighbour + 1, source.keyColumn ? 1 : 0)
  const order = source.picked
    ? reorder(found.columns, column, to === undefined ? to : place)
    : shown
  const headers =
    source.columns && source.headers?.type !== 'text'
      ? source.headers
      : headingRow
  const edits = [
    ...options.edits,
    ...(headers ? [arrangeHeaders(headers, order, column, editing)] : []),
    ...findRecords(outline).map((record) =>
      arrangeRecord(record, order, column, editing)
    ),
    ...[outline.rows, outline.footer].flatMap((rows) =>
      arrangeLists(rows, order, editing)
    )
  ]
  return {edits: edits.filter((edit) => edit !== undefined), meta: options.meta}
}

/** A key that the headers lack is added if a column after it has a heading. */
function arrangeHeaders(
  headers: List | Mapping,
  order: Column[],
  column: Column,
  editing: Editing
): TextEdit {
  const {found, source} = editing.outline
  const count = headers.type === 'list' ? headers.items.length : 0
  const indexOf = (one: Column) =>
    headers.type === 'mapping'
      ? ownEntries(headers).findIndex(({key}) => key.value === one.key)
      : (source.columns ?? found.columns.slice(0, count)).findIndex(
          ({name}) => name === one.name
        )
  const last = order.findLastIndex(
    (one) => one === column || indexOf(one) !== -1
  )
  const wanted = order.slice(0, last + 1).flatMap((one, place): Wanted | [] => {
    if (indexOf(one) !== -1) return indexOf(one)
    if (place === 0 && one.key === source.keyColumn?.value) return []
    const heading = one.name.kind === 'null' ? '' : one.key
    return headers.type === 'list'
      ? writeItem(headers, heading, headers.items[0], editing)
      : writeEntry(
          headers,
          one.key,
          heading,
          ownEntries(headers)[0]?.value,
          editing
        )
  })
  return arrange(headers, wanted, editing.outline)
}

/** Each mapping in which keys of the table's rows are typed: the records, and what they merge. */
export function findRecords(outline: Outline): Mapping[] {
  const records = new Set<Mapping>()

  const add = (data: OutlineRow['typed']): void => {
    const own = isAlias(data, outline)
      ? outline.anchors.find(({aliases}) => aliases.includes(data))?.data
      : data
    if (own?.type !== 'mapping' || records.has(own)) return
    records.add(own)
    for (const {key, value} of own.ownEntries ?? [])
      if (key.value === '<<')
        (value.type === 'list' ? value.items : [value]).forEach(add)
  }

  for (const {typed} of [...outline.rows, ...outline.footer]) add(typed)
  return [...records]
}

/** The key goes after the nearest one that comes before it in the table. Other keys keep the author's order. */
function arrangeRecord(
  record: Mapping,
  order: Column[],
  column: Column,
  editing: Editing
): TextEdit | undefined {
  const {outline} = editing
  const keys = ownEntries(record).map(({key}) => lookOf(key.value))
  const own = keys.indexOf(lookOf(column.key))
  const place = order.indexOf(column)
  const isNew = !outline.columns.includes(column)
  if (keys.length === 0 || (own === -1 && (!isNew || record.ownEntries))) return
  const others: Wanted[] = [...keys.keys()].filter((index) => index !== own)

  if (place === -1) {
    // A record needs some key.
    const filler = order.find(
      ({key}) => key !== outline.source.keyColumn?.value
    )
    return arrange(
      record,
      others.length > 0 || !filler
        ? others
        : [writeEntry(record, filler.key, '', undefined, editing)],
      outline
    )
  }

  const before = order
    .slice(0, place)
    .findLast(({key}) => keys.includes(lookOf(key)))
  const at = before
    ? others.indexOf(keys.indexOf(lookOf(before.key))) + 1
    : Number(keys[0] === '<<')
  return arrange(
    record,
    others.toSpliced(
      at,
      0,
      isNew ? writeEntry(record, column.key, '', undefined, editing) : own
    ),
    outline
  )
}

function arrangeLists(
  rows: OutlineRow[],
  order: Column[],
  editing: Editing
): TextEdit[] {
  const {outline} = editing
  const {found, source} = outline
  const spans = source.picked ? [] : findSpans(rows, outline.shown)
  const places = order.map((one) => found.columns.indexOf(one))

  return rows.flatMap(({typed: list, places: own}, row) => {
    if (list.type !== 'list' || isAlias(list, outline)) return []
    const isFull = list.items.length >= found.columns.length
    const items = places.map((place) =>
      place === -1 ? -1 : own.indexOf(place)
    )
    // A short row stays short, and goes on leaving out the places that spans cover.
    const last = isFull
      ? items.length - 1
      : items.findLastIndex((item) => item !== -1)
    const wanted = items
      .slice(0, last + 1)
      .flatMap((item, index): Wanted | [] => {
        if (item !== -1) return item
        return isCovered(spans, row, places[index] ?? -1)
          ? []
          : writeItem(list, '', undefined, editing)
      })
    const isBlank = wanted.every(
      (item) => typeof item === 'string' || isAbsent(list.items[item] ?? list)
    )
    if (isBlank && styleOf(list, outline) !== 'flow')
      return {
        start: list.start,
        end: valueEnd(list, outline),
        text: writeLike(
          list,
          order.map(() => writeItem(list, '', undefined, editing)),
          outline
        )
      }
    return arrange(list, wanted, outline)
  })
}

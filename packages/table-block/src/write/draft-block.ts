import {draftMapping, isDocument} from '../languages/draft.js'
import type {Draft, DraftMapping} from '../languages/draft.js'
import {spanOf} from '../layout/element.js'
import {PlacedTable, type Placed} from '../layout/from-elements.js'
import {fromMarks} from '../layout/marks.js'
import {toAlignment} from '../options/block-options.js'
import type {InElements, OptionName, Owner} from '../options/block-options.js'
import {hasSpan} from '../shape/model.js'
import {unpackStyles} from '../style/declaration.js'
import {draftColumns, stylesOf, takeKey} from './draft-columns.js'
import type {CellReader, DraftColumn, StyleEntries} from './draft-columns.js'

/** Each option that shows in a table's elements needs its way back. */
type WaysBack<Of extends Owner, But = never> = Record<
  Exclude<OptionName<Of, InElements>, But>,
  Draft | undefined
>

/** A longer heading is tiresome to repeat in every record. */
const longestHeading = 40

/** Works out, from its elements alone, the data that an author would write for a table. */
export function draftBlock<Node>(
  table: PlacedTable<Node>,
  reader: CellReader<Node>
): Draft {
  const {caption, foot, properties} = table
  // The format has one row of headings, or two with groups. More become ordinary rows.
  const head = table.head.length > 2 ? [] : table.head
  const bodies = [
    {title: undefined, rows: table.head.slice(head.length)},
    ...table.bodies
  ]
  const rows = bodies.flatMap((body) => body.rows)
  const columns = draftColumns(table, head, [...rows, ...foot], reader)
  const isSortable = columns.every(({marks}) => marks.sortable ?? marks.sort)
  const headers = columns.map((column) =>
    draftHeader(column, isSortable, reader)
  )
  const groupKey = bodies.some(({title}) => title)
    ? takeKey('group', new Set(columns.map(({key}) => key)))
    : undefined
  // The basic shape has no `headers`: the keys of its records are its headings.
  const isBasic =
    !groupKey &&
    rows[0] &&
    !rows[0].some(hasSpan) &&
    (head.length === 0 ? headers.every((header) => header === '') : areKeys())
  const keys = columns.map(({key}, index) => {
    const header = headers[index]
    return isBasic && typeof header === 'string' ? header || key : key
  })

  const records = bodies.flatMap(({title, rows: own}) => {
    const heading =
      groupKey && title
        ? [[groupKey, draftCell(title, undefined)] as const]
        : []
    // A group with no rows still needs a record, to have its heading.
    const kept = title && own.length === 0 ? [[]] : own
    return kept.map((row) => new Map([...heading, ...draftRecord(row)]))
  })
  // In the basic shape, the first record sets the order of the columns.
  const [first] = records
  if (isBasic && first)
    records[0] = new Map(keys.map((key) => [key, first.get(key) ?? null]))
  const named = keys.map((key, index) => [key, headers[index] ?? ''] as const)

  const whole = draftMapping({
    caption: caption && reader.write(caption),
    id: properties.id ? String(properties.id) : undefined,
    className: table.classes.join(' ') || undefined,
    styles: new Map(Object.entries(unpackStyles(properties))),
    showHeader: head.length > 0 ? undefined : false,
    sortable: isSortable || undefined,
    ...fromMarks('table', properties),
    groupBy: groupKey,
    rowIds: keys[table.rowIds ?? -1],
    headers: isBasic
      ? undefined
      : new Map(groupKey ? [[groupKey, 'Group'], ...named] : named),
    contents: records,
    footer: foot.length > 0 ? foot.map(draftRecord) : undefined
  } satisfies WaysBack<'table'>)
  return whole.size === 1 ? records : whole

  /** Whether the headings can serve as the records' keys. */
  function areKeys(): boolean {
    return (
      new Set(headers).size === headers.length &&
      columns.every(({heading}, index) => {
        const header = headers[index]
        if (!heading || typeof header !== 'string' || header === '')
          return false
        if (isDocument(header)) return false
        const {key} = table.elements.factsOf?.(heading.node) ?? {}
        if (key !== undefined) return key === header
        return header.length <= longestHeading && reader.isPlain(heading.node)
      })
    )
  }

  function draftRecord(row: Array<Placed<Node>>): DraftMapping {
    const record: DraftMapping = new Map()

    for (const cell of row) {
      const value = draftCell(cell, columns[cell.column])
      if (value !== '') record.set(keys[cell.column] ?? '', value)
    }

    return record.size > 0 ? record : new Map([[keys[0] ?? '', null]])
  }

  /** A group's heading has no column, and its span goes without saying. */
  function draftCell(
    cell: Placed<Node>,
    column: DraftColumn<Node> | undefined
  ): Draft {
    const {align} = cell.properties
    const value = reader.write(cell.node)
    const options = draftMapping({
      ...fromMarks('cell', cell.properties),
      colspan: column && spanOf(cell.colspan),
      rowspan: spanOf(cell.rowspan),
      align: align === column?.align ? undefined : toAlignment(align),
      styles: new Map(stylesOf(cell).slice(column?.cellStyles.length))
    } satisfies WaysBack<'cell', 'value'>)
    if (options.size === 0) return value
    // With no `value`, any other option could be read as data.
    const isPlainlyCell = [...options.keys()].every((name) =>
      /span$|^styles$/.test(name)
    )
    return value === '' && isPlainlyCell
      ? options
      : new Map([['value', value], ...options])
  }
}

function draftHeader<Node>(
  column: DraftColumn<Node>,
  isTableSortable: boolean,
  reader: CellReader<Node>
): Draft {
  const {align, cellStyles, group, isHeadless, marks, rowHeader, width} = column
  const name = column.heading ? reader.write(column.heading.node) : ''
  const heading = isHeadless ? group : column.heading
  const own = heading?.properties.align
  const aligned: StyleEntries =
    typeof own === 'string' && own !== align ? [['text-align', own]] : []
  const headerStyles = [...aligned, ...stylesOf(heading)]
  const isShared = String(headerStyles) === String(cellStyles)
  const options = draftMapping({
    group: group && reader.write(group.node),
    showHeader: isHeadless ? false : undefined,
    align,
    width,
    rowHeader: rowHeader || undefined,
    ...marks,
    ...(isTableSortable && {sortable: undefined}),
    styles: new Map(isShared ? cellStyles : []),
    headerCellStyles: new Map(isShared ? [] : headerStyles),
    cellStyles: new Map(isShared ? [] : cellStyles)
  } satisfies WaysBack<'column', 'headerStyles' | 'name'>)

  if (isHeadless) return options
  return options.size > 0 ? new Map([['name', name], ...options]) : name
}

import type {RootContent} from 'mdast'
import {
  alignments,
  sortKinds,
  tableMarks,
  unpackStyles,
  valueMark
} from 'table-block/internal'
import {ownClasses} from '../tree/content.js'
import type {TableBlock} from '../tree/nodes.js'
import {
  draftColumns,
  stylesOf,
  takeKey,
  type DraftColumn,
  type StyleEntries
} from './draft-columns.js'
import {
  draftMapping,
  type Draft,
  type DraftBlock,
  type DraftMapping
} from './draft.js'
import {hasSpan, layOut, type Grid, type Placed} from './grid.js'

/** Gives the Markdown of a cell's nodes. */
export type DraftContent = (nodes: RootContent[]) => Draft

/** A longer heading is tiresome to repeat in every record. */
const longestHeading = 40

/** Works out, from nodes alone, the data that an author would write for them. */
export function draftBlock(
  block: TableBlock,
  draftContent: DraftContent
): DraftBlock {
  const grid = limitHead(layOut(block))
  const columns = draftColumns(grid)
  const isSortable = columns.every(({sort}) => sort)
  const headers = columns.map((column) =>
    draftHeader(column, isSortable, draftContent)
  )
  const isGrouped = grid.bodies.some(({title}) => title)
  const groupKey = isGrouped
    ? takeKey('group', new Set(columns.map(({key}) => key)))
    : undefined
  const isBasic = !isGrouped && suitsBasicShape(grid, columns, headers)
  const keys = columns.map(({key}, index) => {
    const header = headers[index]
    return isBasic && typeof header === 'string' ? header || key : key
  })

  const records = grid.bodies.flatMap(({title, rows}) => {
    const group =
      groupKey && title
        ? [[groupKey, draftCell(title, undefined)] as const]
        : []
    return (title && rows.length === 0 ? [[]] : rows).map(
      (row) => new Map([...group, ...draftRecord(row)])
    )
  })

  // In the basic shape, the first record sets the order of the columns.
  const [first] = records
  if (isBasic && first)
    records[0] = new Map(keys.map((key) => [key, first.get(key) ?? null]))
  const named: DraftMapping = new Map(
    keys.map((key, index) => [key, headers[index] ?? ''])
  )

  return {
    headers: isBasic
      ? undefined
      : groupKey
        ? new Map([[groupKey, 'Group'], ...named])
        : named,
    records,
    options: draftOptions()
  }

  function draftOptions(): DraftMapping {
    const caption = block.children.find(
      (node) => node.type === 'tableBlockCaption'
    )
    const properties = block.data?.hProperties
    const classes = ownClasses(properties?.className)

    return draftMapping({
      caption: caption && draftContent(caption.children),
      id: properties?.id ? String(properties.id) : undefined,
      className: classes.join(' ') || undefined,
      styles: new Map(Object.entries(unpackStyles(properties))),
      showHeader: grid.head.length > 0 ? undefined : false,
      sortable: isSortable || undefined,
      ...Object.fromEntries(
        Object.entries(tableMarks).map(([name, mark]) => [
          name,
          properties?.[mark] ? true : undefined
        ])
      ),
      groupBy: groupKey,
      rowIds: keys[block.data?.rowIds ?? -1],
      footer: grid.foot.length > 0 ? grid.foot.map(draftRecord) : undefined
    })
  }

  function draftRecord(row: Placed[]): DraftMapping {
    const record: DraftMapping = new Map()

    for (const placed of row) {
      const value = draftCell(placed, columns[placed.column])
      if (value !== '') record.set(keys[placed.column] ?? '', value)
    }

    return record.size > 0 ? record : new Map([[keys[0] ?? '', null]])
  }

  /** A group's heading has no column, and its span goes without saying. */
  function draftCell(placed: Placed, column: DraftColumn | undefined): Draft {
    const {cell, colspan, rowspan, properties} = placed
    const value = draftContent(cell.children)
    const own = stylesOf(placed).slice(column?.cellStyles.length)
    const align =
      properties.align === column?.align
        ? undefined
        : alignments.find((one) => one === properties.align)
    const styles = new Map(own)
    const sortValue = properties[valueMark]?.toString()
    if (
      styles.size === 0 &&
      !align &&
      sortValue === undefined &&
      !(column && hasSpan(placed))
    )
      return value

    return draftMapping({
      // Alone, `align` would be read as data.
      value:
        value || (align ?? sortValue) === undefined ? value || undefined : '',
      sortValue,
      colspan: column && colspan > 1 ? colspan : undefined,
      rowspan: rowspan > 1 ? rowspan : undefined,
      align,
      styles
    })
  }
}

/** The format has one row of headings, or two with groups. More become ordinary rows. */
function limitHead(grid: Grid): Grid {
  if (grid.head.length <= 2) return grid
  return {
    ...grid,
    head: [],
    bodies: [{title: undefined, rows: grid.head}, ...grid.bodies]
  }
}

function draftHeader(
  column: DraftColumn,
  isTableSortable: boolean,
  draftContent: DraftContent
): Draft {
  const {align, cellStyles, group, isHeadless, rowHeader, sort, width} = column
  const name = draftContent(column.heading?.cell.children ?? [])
  const heading = isHeadless ? group : column.heading
  const own = heading?.properties.align
  const aligned: StyleEntries =
    typeof own === 'string' && own !== align ? [['text-align', own]] : []
  const headerStyles = [...aligned, ...stylesOf(heading)]
  const isShared = String(headerStyles) === String(cellStyles)
  const options = draftMapping({
    group: group && draftContent(group.cell.children),
    showHeader: isHeadless ? false : undefined,
    align,
    width,
    rowHeader: rowHeader || undefined,
    sortable: sort === 'auto' && !isTableSortable ? true : undefined,
    sort: sortKinds.find((kind) => kind === sort),
    ...(isShared
      ? {styles: new Map(cellStyles)}
      : {
          headerCellStyles: new Map(headerStyles),
          cellStyles: new Map(cellStyles)
        })
  })
  if (isHeadless) return options
  return options.size > 0 ? new Map([['name', name], ...options]) : name
}

function suitsBasicShape(
  grid: Grid,
  columns: DraftColumn[],
  headers: Draft[]
): boolean {
  const rows = grid.bodies.flatMap((body) => body.rows)

  return (
    rows.length > 0 &&
    !rows[0]?.some(hasSpan) &&
    (grid.head.length === 0
      ? headers.every((header) => header === '')
      : areKeys(columns, headers))
  )
}

/** Whether the headings can serve as the records' keys. */
function areKeys(columns: DraftColumn[], headers: Draft[]): boolean {
  return (
    new Set(headers).size === headers.length &&
    columns.every(({heading}, index) => {
      const header = headers[index]
      if (!heading || typeof header !== 'string' || header === '') return false
      const {children, key} = heading.cell
      if (key !== undefined) return key === header
      return (
        header.length <= longestHeading &&
        children.every(({type}) => type === 'text')
      )
    })
  )
}

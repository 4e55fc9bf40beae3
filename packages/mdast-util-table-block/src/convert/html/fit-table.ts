// HTML says in many ways what the format says in one. Only a `<td>` in a `<thead>` changes its looks.
import type {Properties} from 'hast'
import {toString} from 'mdast-util-to-string'
import {
  createRowNamer,
  mergeStyles,
  packStyles,
  stylesMark,
  toProperties,
  unpackStyles
} from 'table-block/internal'
import {createData, createSection} from '../tree/create-nodes.js'
import type {
  TableBlock,
  TableBlockCell,
  TableBlockColumn,
  TableBlockRow,
  TableBlockSection
} from '../tree/nodes.js'
import {
  byColumn,
  dataRows,
  layOut,
  sectionsOf,
  type Grid,
  type Placed
} from '../write/grid.js'

export function fitTable(block: TableBlock): void {
  findHead(block)
  for (const {cell} of layOut(block).head.flat())
    cell.data = {...cell.data, hName: 'th'}
  findGroups(block)
  const grid = layOut(block)
  const headings = byColumn(grid.head, grid.width).map((cells) =>
    cells.findLast(({colspan}) => colspan === 1)
  )
  const columns = byColumn(dataRows(grid), grid.width)
  moveWidths(
    block,
    grid,
    columns.map((cells, index) => [headings[index] ?? [], cells].flat())
  )
  findRowIds(block, grid)
}

/** Without a `<thead>`, first rows of nothing but `<th>` are the head. */
function findHead(block: TableBlock): void {
  const sections = sectionsOf(block)
  const [body] = sections.filter(({kind}) => kind === 'body')
  const [first] = body?.children ?? []
  if (!body || !first || sections.some(({kind}) => kind === 'head')) return
  const isTitle =
    first.children.length === 1 &&
    (layOut(block).width > 1 ||
      first.children[0]?.data?.hProperties?.scope === 'rowgroup')
  const isHeading = ({children, data}: TableBlockCell) =>
    data?.hName === 'th' || children.length === 0
  const isHead = ({children}: TableBlockRow) =>
    children.every(isHeading) && children.some(({data}) => data?.hName === 'th')
  const hasGroups = first.children.some(
    ({data}) => Number(data?.hProperties?.colSpan) > 1
  )
  const count = hasGroups && body.children.slice(1, 2).every(isHead) ? 2 : 1
  const staysInside = first.children.every(
    ({data}) => Number(data?.hProperties?.rowSpan ?? 1) <= count
  )
  if (isTitle || !staysInside || !isHead(first)) return
  block.children.splice(
    block.children.indexOf(body),
    0,
    createSection('head', body.children.splice(0, count))
  )
}

/** A row that is one `<th>` across the table heads the rows below it. */
function findGroups(block: TableBlock): void {
  const {width} = layOut(block)

  block.children = block.children.flatMap((part): TableBlock['children'] => {
    if (part.type !== 'tableBlockSection' || part.kind !== 'body') return [part]
    const bodies: TableBlockSection[] = []

    for (const row of part.children) {
      const [{data} = {}, other] = row.children
      const properties = data?.hProperties ?? {}
      const isTitle =
        !other &&
        data?.hName === 'th' &&
        (width > 1
          ? properties.colSpan === width
          : properties.scope === 'rowgroup') &&
        !properties.rowSpan
      if (isTitle) properties.scope = 'rowgroup'
      else delete properties.scope
      if (isTitle || bodies.length === 0) bodies.push(createSection('body', []))
      bodies.at(-1)?.children.push(row)
    }

    return bodies
  })
}

/** A width on a cell is one for its column. */
function moveWidths(block: TableBlock, grid: Grid, columns: Placed[][]): void {
  const children = columns.map((cells, index): TableBlockColumn => {
    let {width} = unpackStyles(grid.columns[index]?.data?.hProperties)

    for (const {colspan, properties} of cells) {
      const {width: own, ...styles} = unpackStyles(properties)
      if (!own || colspan > 1 || own !== (width ??= own)) continue
      properties[stylesMark] = packStyles(mergeStyles(styles))
    }

    return {
      type: 'tableBlockColumn',
      data: createData('col', toProperties({}, width ? {width} : undefined))
    }
  })

  block.children = [
    {type: 'tableBlockColumnGroup', children},
    ...block.children.filter(({type}) => type !== 'tableBlockColumnGroup')
  ]
}

/** Finds the column, if any, of whose text the rows' ids are the slugs. */
function findRowIds(block: TableBlock, grid: Grid): void {
  const rows = sectionsOf(block).flatMap(({children}) => children)
  const named = rows.filter(({data}) => data?.hProperties?.id)
  const [row] = named
  if (!row) return
  const {id}: Properties = block.data?.hProperties ?? {}
  const wanted = String(row.data?.hProperties?.id)
  const cell = dataRows(grid)
    .flat()
    .find((placed) => {
      if (!row.children.includes(placed.cell)) return false
      const own = createRowNamer()(
        id ? `${String(id)}-` : '',
        toString(placed.cell, {includeHtml: false})
      )
      return own === wanted || own === wanted.replace(/-\d+$/, '')
    })
  if (cell) block.data = {...block.data, rowIds: cell.column}
}

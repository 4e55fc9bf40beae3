// HTML says in many ways what the format says in one. Only a `<td>` in a `<thead>` changes its looks.
import type {Nodes} from 'mdast'
import {toString} from 'mdast-util-to-string'
import {
  createRowNamer,
  marks,
  PlacedTable,
  toProperties,
  unpackStyles
} from 'table-block/internal'
import {createPart} from '../../tree/create-nodes.js'
import {placeBlock, rowsOf, sectionsOf} from '../../tree/mdast-elements.js'
import type {
  TableBlock,
  TableBlockCell,
  TableBlockRow,
  TableBlockSection
} from '../../tree/nodes.js'

export function fitTable(block: TableBlock): void {
  findHead(block)
  for (const {node} of placeBlock(block).head.flat())
    node.data = {...node.data, hName: 'th'}
  findGroups(block)
  const grid = placeBlock(block)
  moveWidths(block, grid)
  findRowIds(block, grid)
}

/** Without a `<thead>`, first rows of nothing but `<th>` are the head. */
function findHead(block: TableBlock): void {
  const sections = sectionsOf(block)
  const body = sections.find(({kind}) => kind === 'body')
  const [first] = body?.children ?? []
  if (!body || !first || sections.some(({kind}) => kind === 'head')) return
  const isTitle =
    first.children.length === 1 &&
    (placeBlock(block).width > 1 ||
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
    createPart('thead', body.children.splice(0, count))
  )
}

/** A row that is one `<th>` across the table heads the rows below it. */
function findGroups(block: TableBlock): void {
  const {width} = placeBlock(block)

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
      if (isTitle || bodies.length === 0) bodies.push(createPart('tbody', []))
      bodies.at(-1)?.children.push(row)
    }

    return bodies
  })
}

/** A width on a cell is one for its column. */
function moveWidths(block: TableBlock, grid: PlacedTable<Nodes>): void {
  const headings = grid.byColumn(grid.head)
  const columns = grid.byColumn(grid.dataRows).map((cells, index) => {
    const heading = headings[index]?.findLast(({colspan}) => colspan === 1)
    let width = grid.widths[index]

    if (heading) cells.unshift(heading)

    for (const {colspan, properties} of cells) {
      const {width: own, ...styles} = unpackStyles(properties)
      if (!own || colspan > 1) continue
      width ??= own
      if (own !== width) continue
      properties[marks.styles] = toProperties({}, styles)?.[marks.styles]
    }

    return createPart('col', [], {}, width ? {width} : undefined)
  })

  block.children = [
    createPart('colgroup', columns),
    ...block.children.filter(({type}) => type !== 'tableBlockColumnGroup')
  ]
}

/** Finds the column, if any, of whose text the rows' ids are the slugs. */
function findRowIds(block: TableBlock, grid: PlacedTable<Nodes>): void {
  const row = rowsOf(block).find(({data}) => data?.hProperties?.id)
  if (!row) return
  const {id} = grid.properties
  const wanted = String(row.data?.hProperties?.id)
  const cell = grid.dataRows.flat().find((placed) => {
    if (placed.row !== row) return false
    const own = createRowNamer()(
      id ? `${String(id)}-` : '',
      toString(placed.node, {includeHtml: false})
    )
    return own === wanted || own === wanted.replace(/-\d+$/, '')
  })
  if (cell) block.data = {...block.data, rowIds: cell.column}
}

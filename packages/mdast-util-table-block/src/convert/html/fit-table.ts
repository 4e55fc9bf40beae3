// HTML says in many ways what the format says in one. Only a `<td>` in a `<thead>` changes its looks.
import type {Nodes} from 'mdast'
import {toString} from 'mdast-util-to-string'
import {
  createRowNamer,
  marks,
  toProperties,
  unpackStyles
} from 'table-block/internal'
import type {PlacedTable} from 'table-block/internal'
import {createPart} from '../../tree/create-nodes.js'
import {placeBlock, rowsOf, sectionsOf} from '../../tree/mdast-elements.js'
import type {
  TableBlock,
  TableBlockCell,
  TableBlockSection
} from '../../tree/nodes.js'

export function fitTable(block: TableBlock): TableBlock {
  const {width} = placeBlock(block)
  findHead(block, width)
  for (const {node} of placeBlock(block).head.flat())
    node.data = {...node.data, hName: 'th'}
  block.children = block.children.flatMap((part): TableBlock['children'] =>
    'kind' in part && part.kind === 'body' ? splitGroups(part, width) : [part]
  )
  const grid = placeBlock(block)
  moveWidths(block, grid)
  findRowIds(block, grid)
  return block
}

/** Without a `<thead>`, first rows of nothing but `<th>` are the head. */
function findHead(block: TableBlock, width: number): void {
  const sections = sectionsOf(block)
  const body = sections.find(({kind}) => kind === 'body')
  const [first, second] = body?.children.map(({children}) => children) ?? []
  if (!body || !first || sections.some(({kind}) => kind === 'head')) return
  const spans = first.map(({data}) => data?.hProperties ?? {})
  if (first.length === 1 && (width > 1 || spans[0]?.scope === 'rowgroup'))
    return
  const hasGroups = spans.some(({colSpan}) => colSpan)
  const count = hasGroups && isHead(second ?? first) ? 2 : 1
  if (!isHead(first) || spans.some(({rowSpan}) => Number(rowSpan) > count))
    return
  const head = createPart('thead', body.children.splice(0, count))
  block.children.splice(block.children.indexOf(body), 0, head)
}

function isHead(cells: TableBlockCell[]): boolean {
  const others = cells.filter(({data}) => data?.hName !== 'th')
  return (
    others.length < cells.length &&
    others.every(({children}) => children.length === 0)
  )
}

/** A row that is one `<th>` across the table heads the rows below it. */
function splitGroups(
  {children: rows}: TableBlockSection,
  width: number
): TableBlockSection[] {
  const bodies: TableBlockSection[] = []

  for (const row of rows) {
    const [{data} = {}, other] = row.children
    const properties = data?.hProperties ?? {}
    const isAcross =
      width > 1 ? properties.colSpan === width : properties.scope === 'rowgroup'
    const isTitle =
      isAcross && !other && data?.hName === 'th' && !properties.rowSpan
    if (isTitle) properties.scope = 'rowgroup'
    else delete properties.scope
    if (isTitle || bodies.length === 0) bodies.push(createPart('tbody', []))
    bodies.at(-1)?.children.push(row)
  }

  return bodies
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
  const prefix = id ? `${String(id)}-` : ''
  const cell = grid.dataRows.flat().find(({node, row: own}) => {
    const slug =
      own === row &&
      createRowNamer()(prefix, toString(node, {includeHtml: false}))
    return slug === wanted || slug === wanted.replace(/-\d+$/, '')
  })
  if (cell) block.data = {...block.data, rowIds: cell.column}
}

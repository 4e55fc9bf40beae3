import type {Properties} from 'hast'
import type {List, ListItem, PhrasingContent, RootContent} from 'mdast'
import type {
  TableBlock,
  TableBlockCell,
  TableBlockColumn,
  TableBlockColumnGroup,
  TableBlockElementData,
  TableBlockRow,
  TableBlockSection
} from '../tree/nodes.js'
import {byPlace, type Range} from '../format/problems/problem.js'
import type {Text} from '../format/read/data.js'
import type {
  Body,
  Bullets,
  Cell,
  Column,
  Content,
  Row,
  Table
} from '../format/shape/model.js'
import {carrier, packStyles} from '../format/style/carrier.js'
import {mergeStyles, type Styles} from '../format/style/declaration.js'
import {locateInText, type Locate} from '../format/locate.js'
import {setPosition} from '../cells/relocate.js'

/** A node that waits for the parsed Markdown of `text`. */
export interface Slot {
  node: {type: string; children: RootContent[]}
  text: Text
  depth: number
}

/** What the nodes of one table share. */
export interface Building {
  locate: Locate
  slots: Slot[]
  depth: number
  markdown: boolean
}

/** Builds the nodes of `table`, and adds a slot for each that needs Markdown parsed. */
export function buildTable(table: Table, outer: Building): TableBlock {
  const building = {...outer, markdown: outer.markdown && table.markdown}
  const {caption, columns, footer} = table
  const children: TableBlock['children'] = []

  if (caption) {
    const node = {
      type: 'tableBlockCaption' as const,
      children: [],
      data: element('caption')
    }
    fill(node, caption, {...building, markdown: !table.hasPlainCaption})
    children.push(place(node, caption, building))
  }

  const head = table.showHeader ? [buildHead(columns, building)] : []
  const bodies = table.bodies.map((body) => {
    const built = buildBody(body, columns, building)
    return built.position ? built : place(built, table, building)
  })
  const footRows = footer.map((row) => buildRow(row, columns, building))
  const foot = footer.length > 0 ? [section('foot', footRows)] : []

  const node: TableBlock = {
    type: 'tableBlock',
    children: [
      ...children,
      ...buildColumns(table, building),
      ...head,
      ...bodies,
      ...foot
    ],
    data: element(
      'table',
      {id: table.id, className: ['table-block', ...(table.className ?? [])]},
      table.styles
    )
  }
  return place(node, table, building)
}

/** Widths need `<col>`s, and a `colgroup` scope needs a `<colgroup>` to refer to. */
function buildColumns(
  table: Table,
  building: Building
): TableBlockColumnGroup[] {
  const {columns, showHeader} = table
  if (!columns.some(({width, group}) => width ?? (showHeader && group)))
    return []

  return splitByGroup(columns).map((run) => {
    const children = run.map(({name, width}) =>
      place<TableBlockColumn>(
        {type: 'tableBlockColumn', data: element('col', {}, width)},
        name,
        building
      )
    )
    return enclose({
      type: 'tableBlockColumnGroup',
      children,
      data: element('colgroup')
    })
  })
}

function splitByGroup(columns: Column[]): Column[][] {
  const runs: Column[][] = []

  for (const column of columns) {
    const run = runs.at(-1)
    if (run && run[0]?.group?.value === column.group?.value) run.push(column)
    else runs.push([column])
  }

  return runs
}

function buildHead(columns: Column[], building: Building): TableBlockSection {
  const grouped = columns.filter(({group}) => group)
  const heading = (
    {align, headerStyles, key, name}: Column,
    rowSpan?: number
  ) => {
    const data = element('th', {scope: 'col', align, rowSpan}, headerStyles)
    return Object.assign(buildCell(name, name, data, building), {key})
  }

  const top = splitByGroup(columns).flatMap((run) => {
    const group = run[0]?.group
    const rowSpan = grouped.length > 0 ? 2 : undefined
    if (!group) return run.map((column) => heading(column, rowSpan))
    const data = element('th', {scope: 'colgroup', colSpan: span(run.length)})
    return buildCell(group, group, data, building)
  })
  const rows =
    grouped.length > 0 ? [top, grouped.map((column) => heading(column))] : [top]
  return section(
    'head',
    rows.map((cells) => enclose(createRow(cells)))
  )
}

function buildBody(
  body: Body,
  columns: Column[],
  building: Building
): TableBlockSection {
  const {title} = body
  const first: TableBlockRow[] = []

  if (title) {
    const properties = {scope: 'rowgroup', colSpan: span(columns.length)}
    const data = element('th', properties, title.styles)
    first.push(
      enclose(createRow([buildCell(title.content, title, data, building)]))
    )
  }

  const rows = body.rows.map((row) => buildRow(row, columns, building))
  return section('body', [...first, ...rows])
}

function buildRow(
  row: Row,
  columns: Column[],
  building: Building
): TableBlockRow {
  const cells: TableBlockCell[] = []

  for (const [index, column] of columns.entries()) {
    const cell = row.cells[index]
    if (cell)
      cells.push(
        buildCell(cell.content, cell, cellData(cell, column), building)
      )
  }

  return place(createRow(cells), row, building)
}

function cellData(cell: Cell, column: Column): TableBlockElementData {
  const {align, cellStyles, rowHeader} = column
  const {colspan, rowspan} = cell
  const styles = cell.styles ? mergeStyles(cellStyles, cell.styles) : cellStyles
  if (!align && !rowHeader && !styles && colspan * rowspan === 1)
    return {hName: 'td'}
  const scope = rowHeader ? 'row' : undefined
  const properties = {
    scope,
    align,
    colSpan: span(colspan),
    rowSpan: span(rowspan)
  }
  return element(rowHeader ? 'th' : 'td', properties, styles)
}

function buildCell(
  content: Content,
  range: Range,
  data: TableBlockElementData,
  building: Building
): TableBlockCell {
  const position = building.locate(range.start, range.end)
  const node: TableBlockCell = position
    ? {type: 'tableBlockCell', children: [], data, position}
    : {type: 'tableBlockCell', children: [], data}
  fill(node, content, building)
  return node
}

function fill(node: Slot['node'], content: Content, building: Building): void {
  if (content.type !== 'text') {
    const inner = {...building, depth: building.depth + 1}
    const build =
      content.type === 'table'
        ? buildTable(content, inner)
        : buildList(content, inner)
    node.children = [build]
  } else if (!building.markdown) {
    node.children = buildPlainText(content, building)
  } else if (content.value) {
    building.slots.push({node, text: content, depth: building.depth})
  }
}

function buildList(bullets: Bullets, building: Building): List {
  const children = bullets.items.map((content) => {
    const item = createItem([])
    const isInline =
      content.type === 'text' &&
      (content.kind !== 'document' || !building.markdown)

    if (isInline) {
      const paragraph = {type: 'paragraph' as const, children: []}
      fill(paragraph, content, building)
      item.children.push(place(paragraph, content, building))
    } else {
      fill(item, content, building)
    }

    return place(item, content, building)
  })

  return place(createList(children), bullets, building)
}

function buildPlainText(text: Text, building: Building): PhrasingContent[] {
  const locate = locateInText(text, building.locate)

  return [...text.value.trimEnd().matchAll(/(\r\n?|\n)|[^\n\r]+/g)].map(
    ({0: value, 1: lineEnding, index}) =>
      setPosition<PhrasingContent>(
        lineEnding ? {type: 'break'} : {type: 'text', value},
        locate(index, index + value.length)
      )
  )
}

/** A tight list, with the fields that a parser gives it. */
export function createList(children: ListItem[], ordered = false): List {
  return {
    type: 'list',
    ordered,
    start: ordered ? 1 : null,
    spread: false,
    children
  }
}

export function createItem(children: ListItem['children']): ListItem {
  return {type: 'listItem', spread: false, checked: null, children}
}

export function createRow(children: TableBlockCell[]): TableBlockRow {
  return {type: 'tableBlockRow', children, data: {hName: 'tr'}}
}

export function section(
  kind: TableBlockSection['kind'],
  children: TableBlockRow[]
): TableBlockSection {
  return enclose({
    type: 'tableBlockSection',
    kind,
    children,
    data: {hName: 't' + kind}
  })
}

/** `remark-rehype` clones `hProperties` at some cost, so an empty one is left out. */
export function element(
  hName: string,
  properties: Properties = {},
  styles?: Styles
): TableBlockElementData {
  const entries = Object.entries({...properties, [carrier]: packStyles(styles)})
  const given = entries.filter(([, value]) => value !== undefined)
  return given.length > 0
    ? {hName, hProperties: Object.fromEntries(given)}
    : {hName}
}

function span(count: number): number | undefined {
  return count > 1 ? count : undefined
}

function place<Node extends RootContent>(
  node: Node,
  range: Range,
  building: Building
): Node {
  return setPosition(node, building.locate(range.start, range.end))
}

/** Gives `node` the range that its children cover, in whatever order they were typed. */
function enclose<
  Node extends TableBlockColumnGroup | TableBlockRow | TableBlockSection
>(node: Node): Node {
  let start, end

  for (const {position} of node.children) {
    if (!position) continue
    if (!start || byPlace(position.start, start) < 0) start = position.start
    if (!end || byPlace(end, position.end) < 0) end = position.end
  }

  return setPosition(node, start && end && {start: {...start}, end: {...end}})
}

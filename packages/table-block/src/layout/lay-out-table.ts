import type {Range} from '../problems/problem.js'
import {createText, type Text} from '../read/data.js'
import type {Body, Cell, Column, Content, Row, Table} from '../shape/model.js'
import {mergeStyles, withoutAlignment} from '../style/declaration.js'
import type {Properties} from '../style/declaration.js'
import {
  createElement,
  enclose,
  ownElements,
  spanOf,
  toProperties
} from './element.js'
import type {Element, ElementName, Slot} from './element.js'
import {layOutColumnGroups, layOutHead} from './lay-out-columns.js'
import {blockClass, toMarks, toScrolling} from './marks.js'
import {measureTable} from './measure.js'
import {markIdSources} from './row-ids.js'

/** Changes the Markdown of a value that was not written for a page. */
export type Prepare = (text: Text) => Text

/** What the slots of one table share. */
interface Level extends Omit<Slot, 'text'> {
  prepare: Prepare | undefined
}

/** Gives a table's elements: a caption, column groups, a head, bodies and a foot. */
export function layOutTable(
  table: Table,
  prepare?: Prepare,
  depth = 1,
  outer: Omit<Slot, 'depth' | 'text'> = {isMarkdown: true}
): Element {
  const {footer, options, rowIds, standIn} = table
  const {caption, className = [], id, styles} = options
  const level = {
    depth,
    prepare,
    isMarkdown: outer.isMarkdown && options.markdown,
    asksForMarkdown: outer.asksForMarkdown ?? options.asksForMarkdown
  }

  if (standIn) {
    const name = standIn.kind === 'document' ? 'div' : 'p'
    return hold(name, table, standIn, {...level, isMarkdown: true})
  }

  const children = layOutColumnGroups(table)

  if (caption) {
    const isMarkdown = !options.hasPlainCaption
    children.unshift(hold('caption', caption, caption, {...level, isMarkdown}))
  }

  if (options.showHeader)
    children.push(
      layOutHead(table, (text, properties, isMarkdown) =>
        hold('th', text, text, withMarkdown(level, isMarkdown), properties)
      )
    )
  for (const body of table.bodies) children.push(layOutBody(body, table, level))
  if (footer.length > 0)
    children.push(enclose('tfoot', layOutRows(footer, table, level)))

  const rowLinks = options.rowLinks && rowIds !== undefined
  const properties = {
    id,
    className: [blockClass, ...className],
    ...toMarks('table', {...options, rowLinks}),
    ...toScrolling(options)
  }
  const element = createElement('table', table, children)
  element.properties = toProperties(properties, styles)
  if (rowIds !== undefined) element.rowIds = rowIds
  measureTable(element, ownElements)
  return element
}

function layOutBody({title, rows}: Body, table: Table, level: Level): Element {
  const children = layOutRows(rows, table, level)

  if (title) {
    const {align, content, isMarkdown, styles} = title
    const colSpan = spanOf(table.columns.length)
    const properties = toProperties({scope: 'rowgroup', align, colSpan}, styles)
    const own = withMarkdown(level, isMarkdown)
    children.unshift(
      enclose('tr', [hold('th', title, content, own, properties)])
    )
  }

  return children.length > 0
    ? enclose('tbody', children)
    : createElement('tbody', table)
}

function layOutRows(rows: Row[], table: Table, level: Level): Element[] {
  const elements = rows.map((row) =>
    createElement('tr', row, layOutCells(row, table.columns, level))
  )
  markIdSources(elements, rows, table)
  return elements
}

function layOutCells(row: Row, columns: Column[], level: Level): Element[] {
  if (row.error) {
    const colSpan = spanOf(columns.length)
    const properties = toProperties({className: ['table-block-error'], colSpan})
    const text = createText(row.error, row)
    return [hold('td', row, text, {...level, isMarkdown: false}, properties)]
  }

  const cells = columns.map((column, index) => {
    const cell = row.cells[index]
    if (!cell) return cell
    const name = column.rowHeader ? 'th' : 'td'
    const own = withMarkdown(level, cell.isMarkdown)
    return hold(name, cell, cell.content, own, cellProperties(cell, column))
  })
  // An array that grows has room for 17, which adds up in a long table.
  return cells.every((cell) => cell !== undefined)
    ? cells
    : cells.filter((cell) => cell !== undefined)
}

function cellProperties(cell: Cell, column: Column): Properties | undefined {
  const {rowHeader} = column
  const {align = column.align, colspan, rowspan} = cell
  const marks = toMarks('cell', cell)
  // A style of the column would beat the cell's attribute.
  const cellStyles = cell.align
    ? withoutAlignment(column.cellStyles)
    : column.cellStyles
  const styles = cell.styles ? mergeStyles(cellStyles, cell.styles) : cellStyles
  if (!align && !rowHeader && !styles && !marks && colspan * rowspan === 1)
    return
  const properties = {
    scope: rowHeader ? 'row' : undefined,
    align,
    colSpan: spanOf(colspan),
    rowSpan: spanOf(rowspan),
    ...marks
  }
  return toProperties(properties, styles)
}

/** A column's `markdown` wins over that of its table. */
function withMarkdown(level: Level, isMarkdown: boolean | undefined): Level {
  return isMarkdown === undefined
    ? level
    : {...level, isMarkdown, asksForMarkdown: isMarkdown}
}

/** An element that holds `content`. */
function hold(
  name: ElementName,
  range: Range,
  content: Content,
  level: Level,
  properties?: Properties
): Element {
  const element = createElement(name, range, [], properties)
  const {asksForMarkdown, depth, prepare, isMarkdown} = level

  if (content.type === 'text') {
    const text = isMarkdown && prepare ? prepare(content) : content
    element.slot = {text, isMarkdown, asksForMarkdown, depth}
  } else if (content.type === 'table') {
    element.children.push(layOutTable(content, prepare, depth + 1, level))
  } else {
    const items = content.items.map((item) =>
      hold('li', item, item, {...level, depth: depth + 1})
    )
    element.children.push(createElement('ul', content, items))
  }

  return element
}

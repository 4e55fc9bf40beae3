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
import type {Element, Slot} from './element.js'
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
  const {footer, options, rowIds} = table
  const {caption, classes = [], id, styles} = options
  const level = {
    depth,
    prepare,
    isMarkdown: outer.isMarkdown && options.markdown,
    asksForMarkdown: outer.asksForMarkdown ?? options.asksForMarkdown
  }

  if (table.standIn) {
    const name = table.standIn.kind === 'document' ? 'div' : 'p'
    return fill(createElement(name, table), table.standIn, {
      ...level,
      isMarkdown: true
    })
  }

  const children: Element[] = []

  if (caption) {
    const isMarkdown = !options.hasPlainCaption
    children.push(
      fill(createElement('caption', caption), caption, {...level, isMarkdown})
    )
  }

  for (const group of layOutColumnGroups(table)) children.push(group)

  if (options.showHeader) {
    children.push(
      layOutHead(table, (text, properties, isMarkdown) =>
        fill(
          createElement('th', text, [], properties),
          text,
          withMarkdown(level, isMarkdown)
        )
      )
    )
  }

  for (const body of table.bodies) children.push(layOutBody(body, table, level))

  if (footer.length > 0) {
    children.push(enclose('tfoot', layOutRows(footer, table, level)))
  }

  const properties = {
    id,
    className: [blockClass, ...classes],
    ...toMarks('table', {
      ...options,
      rowLinks: options.rowLinks && rowIds !== undefined
    }),
    ...toScrolling(options)
  }
  const element = createElement(
    'table',
    table,
    children,
    toProperties(properties, styles)
  )
  if (rowIds !== undefined) element.rowIds = rowIds
  measureTable(element, ownElements)

  return element
}

function layOutBody({title, rows}: Body, table: Table, level: Level): Element {
  const children = layOutRows(rows, table, level)

  if (title) {
    const properties = toProperties(
      {
        scope: 'rowgroup',
        align: title.align,
        colSpan: spanOf(table.columns.length)
      },
      title.styles
    )
    const heading = createElement('th', title, [], properties)
    children.unshift(
      enclose('tr', [
        fill(heading, title.content, withMarkdown(level, title.isMarkdown))
      ])
    )
  }

  return children.length > 0
    ? enclose('tbody', children)
    : createElement('tbody', table)
}

function layOutRows(rows: Row[], table: Table, level: Level): Element[] {
  const elements = rows.map((row) => layOutRow(row, table.columns, level))
  markIdSources(elements, rows, table)

  return elements
}

function layOutRow(row: Row, columns: Column[], level: Level): Element {
  if (row.error) return layOutBrokenRow(row, row.error, columns.length, level)
  const cells = columns.map((column, index) => {
    const cell = row.cells[index]
    if (!cell) return cell
    const name = column.rowHeader ? 'th' : 'td'
    const element = createElement(name, cell, [], cellProperties(cell, column))
    return fill(element, cell.content, withMarkdown(level, cell.isMarkdown))
  })
  // An array that grows has room for 17, which adds up in a long table.
  return createElement(
    'tr',
    row,
    cells.every((cell) => cell !== undefined)
      ? cells
      : cells.filter((cell) => cell !== undefined)
  )
}

function layOutBrokenRow(
  row: Row,
  error: string,
  width: number,
  level: Level
): Element {
  const properties = toProperties({
    className: ['table-block-error'],
    colSpan: spanOf(width)
  })
  const cell = createElement('td', row, [], properties)
  return createElement('tr', row, [
    fill(cell, createText(error, row), {...level, isMarkdown: false})
  ])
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

function fill(element: Element, content: Content, level: Level): Element {
  const {asksForMarkdown, depth, prepare, isMarkdown} = level

  if (content.type === 'text') {
    const text = isMarkdown && prepare ? prepare(content) : content
    element.slot = {text, isMarkdown, asksForMarkdown, depth}
  } else if (content.type === 'table') {
    element.children.push(layOutTable(content, prepare, depth + 1, level))
  } else {
    const items = content.items.map((item) =>
      fill(createElement('li', item), item, {...level, depth: depth + 1})
    )
    element.children.push(createElement('ul', content, items))
  }

  return element
}

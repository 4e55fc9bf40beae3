import {createText} from '../read/data.js'
import type {Body, Cell, Column, Content, Row, Table} from '../shape/model.js'
import {mergeStyles, type Styles} from '../style/declaration.js'
import type {Properties} from '../style/pack-styles.js'
import {
  createElement,
  enclose,
  spanOf,
  toProperties,
  type Element,
  type Slot
} from './element.js'
import {keepAsText} from './keep-as-text.js'
import {layOutColumnGroups, layOutHead} from './lay-out-columns.js'
import {tableMarks, valueMark} from './marks.js'
import {markIdSources} from './row-ids.js'
import {estimateWidth, labelRows} from './stack.js'

/** What the slots of one table share. */
interface Level extends Omit<Slot, 'text'> {
  /** The block is a copy of a data file. */
  isFromFile: boolean
}

/** Gives a table's elements: a caption, column groups, a head, bodies and a foot. */
export function layOutTable(table: Table, outer: Level): Element {
  const level = {...outer, isMarkdown: outer.isMarkdown && table.markdown}
  const {caption, className = [], footer, id, rowIds, styles} = table
  const children: Element[] = []

  if (caption) {
    const isMarkdown = !table.hasPlainCaption
    children.push(
      fill(createElement('caption', caption), caption, {...level, isMarkdown})
    )
  }

  for (const group of layOutColumnGroups(table)) children.push(group)

  if (table.showHeader) {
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
    className: ['table-block', ...className],
    [tableMarks.filter]: table.filter ? 'true' : undefined,
    [tableMarks.rowLinks]:
      table.rowLinks && rowIds !== undefined ? 'true' : undefined,
    [tableMarks.stack]: table.stack ? String(estimateWidth(table)) : undefined,
    [tableMarks.sticky]: table.sticky ? 'true' : undefined,
    // Such a table scrolls by itself, which has to work by keyboard too.
    tabIndex: table.stack || table.sticky ? 0 : undefined
  }
  const element = createElement(
    'table',
    table,
    children,
    toProperties(properties, styles)
  )
  if (rowIds !== undefined) element.rowIds = rowIds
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
  if (table.stack) labelRows(elements, rows, table)
  return elements
}

function layOutRow(row: Row, columns: Column[], level: Level): Element {
  if (row.error) return layOutBrokenRow(row, row.error, columns.length, level)
  const cells: Element[] = []

  for (const [index, column] of columns.entries()) {
    const cell = row.cells[index]
    if (!cell) continue
    const name = column.rowHeader ? 'th' : 'td'
    const element = createElement(name, cell, [], cellProperties(cell, column))
    cells.push(
      fill(element, cell.content, withMarkdown(level, cell.isMarkdown))
    )
  }

  return createElement('tr', row, cells)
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
  const {align = column.align, colspan, rowspan, sortValue} = cell
  const cellStyles = cell.align
    ? withoutAlignment(column.cellStyles)
    : column.cellStyles
  const styles = cell.styles ? mergeStyles(cellStyles, cell.styles) : cellStyles
  if (
    !align &&
    !rowHeader &&
    !styles &&
    sortValue === undefined &&
    colspan * rowspan === 1
  )
    return
  const properties = {
    scope: rowHeader ? 'row' : undefined,
    align,
    colSpan: spanOf(colspan),
    rowSpan: spanOf(rowspan),
    [valueMark]: sortValue
  }
  return toProperties(properties, styles)
}

/** A style of the column would beat the cell's attribute. */
function withoutAlignment(styles: Styles | undefined): Styles | undefined {
  const {'text-align': _align, ...others} = styles ?? {}
  return Object.keys(others).length > 0 ? others : undefined
}

/** A column's `markdown` wins over that of its table. */
function withMarkdown(level: Level, isMarkdown: boolean | undefined): Level {
  return isMarkdown === undefined ? level : {...level, isMarkdown}
}

function fill(element: Element, content: Content, level: Level): Element {
  const {depth, isFromFile, isMarkdown} = level

  if (content.type === 'text') {
    const text =
      isMarkdown && isFromFile && !content.isMade
        ? keepAsText(content)
        : content
    element.slot = {text, isMarkdown, depth}
  } else if (content.type === 'table') {
    element.children.push(layOutTable(content, {...level, depth: depth + 1}))
  } else {
    const items = content.items.map((item) =>
      fill(createElement('li', item), item, {...level, depth: depth + 1})
    )
    element.children.push(createElement('ul', content, items))
  }

  return element
}

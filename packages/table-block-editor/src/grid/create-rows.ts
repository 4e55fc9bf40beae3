// The elements of the grid's rows.
import type {ShownBlock} from 'table-block/internal'
import {h, withCode} from '../dom.js'

export type Row = ShownBlock['rows'][number]
type Columns = ShownBlock['columns']
/** Gives the safe HTML for what a cell shows. */
export type HtmlOf = (shown: string) => string

const forHeading = {role: 'columnheader', scope: 'col'}
const forCell = {role: 'gridcell', tabindex: -1}
const forNumber = {class: 'table-block-number'}

export function createHeadings(columns: Columns, htmlOf: HtmlOf): Element {
  const headings = columns.map(({align, key, name}, column) => {
    const data = {'data-align': align, 'data-column': column}
    const cell = h('th', {...forHeading, tabindex: -1, ...data})
    cell.innerHTML = htmlOf(JSON.stringify(name))
    if (key !== name || !cell.textContent?.trim())
      cell.append(' ', h('small', {class: 'table-block-key'}, key || 'No name'))
    return cell
  })
  const corner = h('th', {...forHeading, ...forNumber}, h('span', {}, 'Row'))
  return h('tr', {}, corner, ...headings)
}

/** A record with an error shows its `source`, in one cell across the row. */
export function createRow(
  row: Row,
  source: string,
  columns: Columns,
  htmlOf: HtmlOf
): Element {
  const number = h('th', {role: 'rowheader', scope: 'row', ...forNumber})

  if (row.error) {
    const own = {
      colspan: columns.length,
      'aria-invalid': 'true',
      'data-column': 0
    }
    const parts = [
      h('p', {}, ...withCode(row.error)),
      h('pre', {}, source.trimEnd())
    ]
    return h('tr', {}, number, h('td', {...forCell, ...own}, ...parts))
  }

  const cells = row.cells.flatMap((cell, column) => {
    if (!cell) return []
    const {align, isComputed} = columns[column] ?? {}
    const element = h('td', {
      ...forCell,
      colspan: cell.colspan > 1 ? cell.colspan : undefined,
      rowspan: cell.rowspan > 1 ? cell.rowspan : undefined,
      'aria-readonly': isComputed && !row.isFooter ? 'true' : undefined,
      'data-align': align,
      'data-column': column
    })
    element.innerHTML = htmlOf(cell.shown)
    return element
  })
  return h('tr', {}, number, ...cells)
}

import {defuse} from 'mdast-util-table-block/internal/convert'
import {readRange} from 'table-block-service/internal'
import type {CellInput} from 'table-block/internal'
import {isObject} from 'table-block/internal/basics'
import {h} from '../dom.js'
import {listFills} from './fill-range.js'
import type {GridState} from './options.js'
import type {Rectangle} from './selection.js'
import {TableView} from './table-view.js'

/** Between two grids, a range keeps its Markdown as it was typed. */
const ownType = 'application/x-table-block-cells'

/** A spreadsheet gets what the cells show, as a table and as tab-separated text. */
export function copyRange(
  {contents: {columns, rows}, selection}: GridState,
  view: TableView,
  data: DataTransfer
): void {
  const {rectangle} = selection
  const texts = mapCells(rectangle, (row, column) =>
    defuse(view.textAt({row, column}))
  )
  const table = h('table')

  for (const cells of mapCells(rectangle, (row, column) => {
    const text = view.textAt({row, column})
    const cell = h('td', {}, defuse(text))
    if (row >= 0 && defuse(text) === text)
      cell.innerHTML = view.cellAt({row, column})?.innerHTML ?? ''
    return cell
  }))
    table.append(h('tr', {}, ...cells))

  data.setData(
    'text/plain',
    texts.map((cells) => cells.map(quote).join('\t')).join('\n')
  )
  data.setData('text/html', table.outerHTML)
  data.setData(
    ownType,
    JSON.stringify(
      mapCells(rectangle, (row, column) => {
        const cell = rows[row]?.cells[column]

        if (row === -1) return columns[column]?.name
        if (columns[column]?.isComputed) return cell?.markdown ?? ''
        return cell?.yaml === undefined ? (cell?.text ?? '') : {yaml: cell.yaml}
      })
    )
  )
}

/** One cell fills the whole selection. More start at its first cell, and add the rows and columns that they need. */
export function pasteRange(state: GridState, data: DataTransfer): void {
  const {contents, selection} = state
  const {top, left} = selection.rectangle
  const columns = contents.columns.slice(left)
  const given =
    readOwn(data.getData(ownType)) ??
    readRange(
      {html: data.getData('text/html'), text: data.getData('text/plain')},
      columns[0]?.isPlain
    )
  const [only, other] = given.flat()
  if (only === undefined) return
  const [first = []] = given
  const hasHeadings = first
    .slice(0, columns.length)
    .every(
      (text, index) =>
        text === columns[index]?.name || text === columns[index]?.key
    )

  if (top === -1 && contents.rows.length > 0 && !hasHeadings) {
    state.say(
      'These cells do not start with the headings. Paste them into a row.'
    )
    return
  }

  const isHeaded = top === -1 && hasHeadings
  const fills = top !== -1 && other === undefined
  const cells = fills
    ? mapCells(selection.rectangle, () => only)
    : given.slice(Number(isHeaded))
  const start = {row: Math.max(top, 0), column: left}
  const changes = listFills(state, start, cells, {
    addsRows: !fills && (top === -1 || !contents.rows[top]?.isFooter),
    headings: isHeaded ? first : []
  })
  if (!state.change(changes, start)) return
  selection.set(
    {
      row: start.row + cells.length - 1,
      column: left + (cells[0]?.length ?? 1) - 1
    },
    true
  )
  state.focus()
}

export function clearRange(state: GridState): void {
  const {rectangle} = state.selection
  const top = Math.max(rectangle.top, 0)
  const cells = mapCells({...rectangle, top}, () => '')
  state.change(
    listFills(state, {row: top, column: rectangle.left}, cells, {
      addsRows: false,
      headings: []
    })
  )
}

function mapCells<Result>(
  {top, left, bottom, right}: Rectangle,
  map: (row: number, column: number) => Result
): Result[][] {
  return Array.from({length: bottom - top + 1}, (_, row) =>
    Array.from({length: right - left + 1}, (__, column) =>
      map(top + row, left + column)
    )
  )
}

function quote(text: string): string {
  return /[\t\n]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/** Any page can put anything on the clipboard under this type. */
function readOwn(json: string): CellInput[][] | undefined {
  try {
    const rows: unknown = JSON.parse(json)
    return Array.isArray(rows) &&
      rows.every(
        (row) =>
          Array.isArray(row) &&
          row.every(
            (cell: unknown) =>
              typeof (isObject(cell) ? cell.yaml : cell) === 'string'
          )
      )
      ? (rows as CellInput[][])
      : undefined
  } catch {
    return undefined
  }
}

import {defuse} from 'mdast-util-table-block/internal/convert'
import {readRange} from 'table-block-service/internal'
import {fillRange} from 'table-block/internal'
import {h} from '../dom.js'
import type {Rectangle} from './selection.js'
import type {GridState} from './state.js'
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
        const shown: unknown = JSON.parse(cell?.shown ?? '""')
        if (row === -1) return columns[column]?.name
        return (
          (columns[column]?.isComputed ? undefined : cell?.text) ??
          (typeof shown === 'string' ? shown : view.textAt({row, column}))
        )
      })
    )
  )
}

/** One cell fills the whole selection. More start at its first cell, and add the rows that they need. */
export function pasteRange(state: GridState, data: DataTransfer): void {
  const {selection} = state
  const {top, left} = selection.rectangle
  const given =
    readOwn(data.getData(ownType)) ??
    readRange({
      html: data.getData('text/html'),
      text: data.getData('text/plain')
    })
  const [only, other] = given.flat()
  if (only === undefined) return
  const names = state.contents.columns.slice(left)
  const hasHeadings = given[0]?.every(
    (text, index) => text === names[index]?.name || text === names[index]?.key
  )

  if (top === -1 && state.contents.rows.length > 0 && !hasHeadings) {
    state.say(
      'These cells do not start with the headings. Paste them into a row.'
    )
    return
  }

  const cells =
    top === -1
      ? given.slice(Number(hasHeadings))
      : other === undefined
        ? mapCells(selection.rectangle, () => only)
        : given
  const start = {row: Math.max(top, 0), column: left}
  if (
    cells.length === 0 ||
    !state.change(
      (block, context) => fillRange(block, start, cells, context),
      start
    )
  )
    return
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
  if (cells.length > 0)
    state.change((block, context) =>
      fillRange(block, {row: top, column: rectangle.left}, cells, context)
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
function readOwn(json: string): string[][] | undefined {
  try {
    const rows: unknown = JSON.parse(json)
    return Array.isArray(rows) &&
      rows.every(
        (row) =>
          Array.isArray(row) && row.every((cell) => typeof cell === 'string')
      )
      ? (rows as string[][])
      : undefined
  } catch {
    return undefined
  }
}

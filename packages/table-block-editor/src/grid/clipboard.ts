import {defuse} from 'mdast-util-table-block/internal/convert'
import {readClipboard} from 'table-block-service/internal'
import {toPlainText} from 'table-block/internal'
import {isObject} from 'table-block/internal/basics'
import {h} from '../dom.js'
import {listFills, listHiddenKeys, type RowFill} from './fill-range.js'
import type {GridState} from './grid-state.js'
import type {Place, Rectangle} from './selection.js'

/** Between two grids, a range keeps its Markdown as it was typed. */
const ownType = 'application/x-table-block-cells'

/** A spreadsheet gets what the cells show, as a table and as tab-separated text. */
export function copyRange(state: GridState, data: DataTransfer): void {
  const {contents, selection} = state
  const {top, left, right} = selection.rectangle
  const copies = mapCells(selection.rectangle, (at) => copyCell(state, at))
  const keys = listHiddenKeys(contents, left, right - left + 1)
  const lines = copies.map((row) => row.map(({field}) => field).join('\t'))
  const rows = copies.map((row) => h('tr', {}, ...row.map(({td}) => td)))
  const fills = copies.map((row, index): RowFill => ({
    cells: row.map(({fill}) => fill),
    hidden: Object.fromEntries(
      keys.map((key) => [
        key,
        contents.rows[top + index]?.hidden.get(key) ?? ''
      ])
    )
  }))
  data.setData('text/plain', lines.join('\n'))
  data.setData('text/html', h('table', {}, ...rows).outerHTML)
  data.setData(ownType, JSON.stringify(fills))
}

function copyCell({contents, view}: GridState, {row, column}: Place) {
  const shown = view.textAt({row, column})
  const td = h('td', {}, defuse(shown))
  if (row >= 0 && defuse(shown) === shown)
    td.innerHTML = view.cellAt({row, column})?.innerHTML ?? ''
  const {isComputed, isPlain, name = ''} = contents.columns[column] ?? {}
  const {
    markdown = row === -1 ? name : '',
    text = markdown,
    yaml
  } = contents.rows[row]?.cells[column] ?? {}
  const fill = isComputed
    ? {markdown, text: shown}
    : isPlain
      ? {markdown, text, yaml}
      : {markdown: text, text: shown, yaml}
  return {field: quote(defuse(shown)), fill, td}
}

export function pasteRange(state: GridState, data: DataTransfer): void {
  const fills =
    readOwn(data.getData(ownType)) ??
    readClipboard({
      html: data.getData('text/html'),
      text: data.getData('text/plain')
    }).rows.map((cells) => ({cells}))
  pasteFills(state, state.selection.rectangle, fills)
}

/** One cell fills the whole rectangle. More start at its first cell, and add the rows and columns that they need. */
function pasteFills(
  state: GridState,
  rectangle: Rectangle,
  given: RowFill[]
): void {
  const {contents, selection} = state
  const {top, left} = rectangle
  const [first] = given
  const [only, other] = given.flatMap(({cells}) => cells)
  if (!first || !only) return
  const headings =
    top === -1 ? first.cells.map(({text}) => toPlainText(text)) : []
  const isHeaded =
    top === -1 &&
    contents.columns
      .slice(left, left + headings.length)
      .every(({key, name}, index) =>
        [key, toPlainText(name)].includes(headings[index] ?? '')
      )

  if (top === -1 && contents.rows.length > 0 && !isHeaded)
    return state.refuse(
      'These cells do not start with the headings. Paste them into a row.'
    )

  const repeats = top !== -1 && !other
  const fills = repeats
    ? mapCells(rectangle, () => only).map((cells) => ({...first, cells}))
    : given.slice(Number(isHeaded))
  const start = {row: Math.max(top, 0), column: left}
  const changes = listFills(state, start, fills, {
    addsRows: !repeats && !contents.rows[top]?.isFooter,
    headings: isHeaded ? headings : []
  })
  const retry = () => pasteFills(state, rectangle, given)
  if (!state.change(changes, start, retry)) return
  const width = fills[0]?.cells.length ?? 1
  selection.set(
    {row: start.row + fills.length - 1, column: left + width - 1},
    true
  )
  state.focus()
}

/** Whole rows lose the values of their hidden keys too, so that a cut leaves none behind. */
export function clearRange(state: GridState): void {
  const {rectangle} = state.selection
  const {left, right} = rectangle
  const top = Math.max(rectangle.top, 0)
  const isWhole = right - left + 1 === state.contents.columns.length
  const keys = isWhole ? listHiddenKeys(state.contents, 0, Infinity) : []
  const hidden = Object.fromEntries(keys.map((key) => [key, '']))
  const blanks = mapCells({...rectangle, top}, () => ({markdown: '', text: ''}))
  const fills = blanks.map((cells) => ({cells, hidden}))
  state.change(listFills(state, {row: top, column: left}, fills))
}

function mapCells<Result>(
  {top, left, bottom, right}: Rectangle,
  map: (place: Place) => Result
): Result[][] {
  return Array.from({length: bottom - top + 1}, (_, row) =>
    Array.from({length: right - left + 1}, (__, column) =>
      map({row: top + row, column: left + column})
    )
  )
}

function quote(text: string): string {
  return /[\t\n]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/** Any page can put anything on the clipboard under this type. */
function readOwn(json: string): RowFill[] | undefined {
  try {
    const rows: unknown = JSON.parse(json)
    return Array.isArray(rows) && rows.every(isFill) ? rows : undefined
  } catch {
    return undefined
  }
}

function isFill(row: unknown): row is RowFill {
  const isText = (value: unknown) => typeof value === 'string'
  return (
    isObject(row) &&
    isObject(row.hidden) &&
    Object.values(row.hidden).every((one) =>
      isText(isObject(one) ? one.yaml : one)
    ) &&
    Array.isArray(row.cells) &&
    row.cells.every(
      (cell) => isObject(cell) && Object.values(cell).every(isText)
    )
  )
}

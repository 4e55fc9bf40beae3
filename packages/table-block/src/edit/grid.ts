// A table as plain columns of text. Each edit is read again, and compared with the same change made to this.
import {Budget} from '../options/limits.js'
import type {Data} from '../read/data.js'
import {asCellObject, ownValueOf} from '../shape/cell-object.js'
import {toCellValue, type CellValue} from './cell-value.js'
import type {Outline} from './outline.js'

export interface GridColumn {
  /** Empty for a column that goes by its place. */
  key: string
  /** Absent where the key is the heading. */
  name?: string | undefined
  cells: string[]
  /** Which column it was before the change. */
  from?: number | undefined
}

export interface Grid {
  columns: GridColumn[]
  /** How many of them are shown. */
  shown: number
  /** Which row each was before the change, unless it is new. */
  rows: Array<number | undefined>
}

/** Parts a cell's text from its options. */
const optionsMark = '\0'

export function toGrid({columns, rows, shown}: Outline): Grid {
  const budget = new Budget(undefined)
  return {
    columns: columns.map(({key, name}, from) => ({
      key: name.kind === 'null' ? '' : key,
      name: name.value === key || name.kind === 'null' ? undefined : name.value,
      cells: rows.map(({cells}) => describeCell(cells[from], budget)),
      from
    })),
    shown,
    rows: [...rows.keys()]
  }
}

export function isSameGrid(a: Grid, b: Grid): boolean {
  return describeGrid(a) === describeGrid(b)
}

function describeGrid({columns, shown}: Grid): string {
  const describe = ({cells, key, name = key}: GridColumn) =>
    JSON.stringify([key, name, cells])
  // A hidden column has no place, and goes with its last value.
  const hidden = columns.slice(shown).filter(({cells}) => cells.some(Boolean))
  return [
    shown,
    ...columns.slice(0, shown).map(describe),
    ...hidden.map(describe).toSorted()
  ].join('\n')
}

/** A cell of the grid with another value, and with the options that it has. */
export function withValue(cell: string, value: CellValue): string {
  const options = cell.indexOf(optionsMark)
  return describeValue(value) + (options === -1 ? '' : cell.slice(options))
}

/** Equal for texts that differ only in how their lines end. One with a line break is a document, so it keeps one. */
export function describeText(
  text: string,
  isDocument = /[\n\r]/.test(text)
): string {
  if (!isDocument) return text
  const lines = text.replaceAll(/\r\n?/g, '\n').replace(/(?<!\n)\n+$/, '')
  return lines && lines + '\n'
}

function describeCell(cell: Data | undefined, budget: Budget): string {
  if (!cell) return ''
  if (cell.type === 'text')
    return describeText(cell.value, cell.kind === 'document')
  const object = asCellObject(cell)
  if (!object) return describeValue(toCellValue(cell, budget))
  const options = [...object.entries].map(([key, {value}]) =>
    key === 'value' ? '' : optionsMark + key + describeCell(value, budget)
  )
  return describeCell(ownValueOf(object), budget) + options.join('')
}

function describeValue(value: CellValue): string {
  if (typeof value === 'string') return describeText(value)
  const parts = [...value].map(describeValue)
  return parts.length > 0 ? `\u0001${parts.join('\u0002')}\u0003` : ''
}

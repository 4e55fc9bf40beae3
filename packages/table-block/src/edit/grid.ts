// A table as plain columns of text. Each edit is read again, and compared with the same change made to this.
import type {Data} from '../read/data.js'
import {asText} from '../read/data.js'
import {asCellObject, contentOf} from '../shape/cell-object.js'
import type {CellValue} from './cell-value.js'
import {EditError} from './edit-error.js'
import {type Outline} from './outline.js'

export interface GridColumn {
  /** Empty for a column that goes by its place. */
  key: string
  /** Absent where the key is the heading. */
  name: string | undefined
  cells: string[]
  footer: string[]
  /** Which column it was before the change. */
  from?: number
}

export interface Grid {
  shown: GridColumn[]
  hidden: GridColumn[]
  /** Which row each was before the change, unless it is new. */
  rows: Array<number | undefined>
}

/** Parts a cell's text from its options. */
const optionsMark = '\0'

export function toGrid({columns, footer, rows, shown}: Outline): Grid {
  const describe = createDescriber()
  const all = columns.map(({key, name}, index) => ({
    key: name.kind === 'null' ? '' : key,
    name: name.value === key || name.kind === 'null' ? undefined : name.value,
    cells: rows.map(({cells}) => describe(cells[index])),
    footer: footer.map(({cells}) => describe(cells[index])),
    from: index
  }))
  return {
    shown: all.slice(0, shown),
    hidden: all.slice(shown),
    rows: [...rows.keys()]
  }
}

export function isSameGrid(a: Grid, b: Grid): boolean {
  // A hidden column has no place, and goes with its last value.
  const [left = [], right = []] = [a, b].map(({shown, hidden}) => [
    ...shown,
    ...hidden
      .filter(({cells, footer}) => cells.some(Boolean) || footer.some(Boolean))
      .toSorted((x, y) => (x.key < y.key ? -1 : 1))
  ])
  return (
    a.shown.length === b.shown.length &&
    left.length === right.length &&
    left.every((column, index) => isSameColumn(column, right[index]))
  )
}

function isSameColumn(a: GridColumn, b: GridColumn | undefined): boolean {
  const isSame = (x: string[], y: string[]) =>
    x.length === y.length && x.every((cell, index) => cell === y[index])
  return (
    a.key === b?.key &&
    (a.name ?? a.key) === (b.name ?? b.key) &&
    isSame(a.cells, b.cells) &&
    isSame(a.footer, b.footer)
  )
}

/** A cell of the grid with another value, and with the options that it has. */
export function withValue(cell: string, value: CellValue): string {
  const options = cell.indexOf(optionsMark)
  const own =
    typeof value === 'string' ? describeText(value) : createDescriber()(value)
  return own + (options === -1 ? '' : cell.slice(options))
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

function createDescriber(): (cell: Data | undefined) => string {
  // The values of hidden columns have passed no limit, and aliases can multiply them.
  let left = 5_000_000

  return (cell) => {
    const options = [...(asCellObject(cell)?.entries ?? [])].filter(
      ([key]) => key !== 'value'
    )
    const rest = options.map(
      ([key, {value}]) => optionsMark + key + describe(value)
    )
    return describe(contentOf(cell)) + rest.join('')
  }

  function describe(data: Data | undefined): string {
    if (left-- === 0)
      throw new EditError(
        'unsupported',
        'The block is too large to edit once its aliases are expanded. Edit its text.'
      )
    if (!data) return ''
    if (data.type === 'text')
      return describeText(data.value, data.kind === 'document')
    const parts =
      data.type === 'list'
        ? (data.asBullets ?? data.items).map((item) =>
            describe(asText(item) ?? item)
          )
        : [...data.entries].map(([key, {value}]) => [
            key,
            describe(asText(value) ?? value)
          ])
    return parts.length > 0 ? `\u0001${parts.join('\u0002')}\u0003` : ''
  }
}

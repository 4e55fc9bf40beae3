import type {Properties} from 'hast'
import {Placer} from 'table-block/internal'
import type {
  TableBlock,
  TableBlockCell,
  TableBlockColumn,
  TableBlockRow,
  TableBlockSection
} from '../tree/nodes.js'

/** A cell with its place. */
export interface Placed {
  cell: TableBlockCell
  properties: Properties
  column: number
  colspan: number
  rowspan: number
}

export interface PlacedSection {
  /** The heading that opens a group of rows. */
  title: Placed | undefined
  rows: Placed[][]
}

export interface Grid {
  width: number
  columns: TableBlockColumn[]
  head: Placed[][]
  bodies: PlacedSection[]
  foot: Placed[][]
}

/** Finds each cell's column, as a browser would. */
export function layOut(block: TableBlock): Grid {
  const sections = sectionsOf(block)
  const rowsOf = (kind: TableBlockSection['kind']) =>
    sections
      .filter((section) => section.kind === kind)
      .map(({children}) => placeRows(children))
  const head = rowsOf('head').flat()
  const bodies = rowsOf('body')
  const foot = rowsOf('foot').flat()
  const columns = block.children.flatMap((node) =>
    node.type === 'tableBlockColumnGroup' ? node.children : []
  )
  const hasRows = sections.some(({children}) => children.length > 0)
  let width = hasRows ? 1 : columns.length || 1

  for (const row of [head, ...bodies, foot].flat()) {
    const last = row.at(-1)
    if (last) width = Math.max(width, last.column + last.colspan)
  }

  return {width, columns, head, bodies: bodies.map(splitTitle), foot}
}

/** The rows of the bodies and the footer, without the headings of groups. */
export function dataRows({bodies, foot}: Grid): Placed[][] {
  return [...bodies.flatMap(({rows}) => rows), ...foot]
}

/** The same, with those headings. */
export function rowsBelowHead({bodies, foot}: Grid): Placed[][] {
  return [
    ...bodies.flatMap(({title, rows}) => (title ? [[title], ...rows] : rows)),
    ...foot
  ]
}

export function sectionsOf({children}: TableBlock): TableBlockSection[] {
  return children.filter((node) => node.type === 'tableBlockSection')
}

/** By column, the cells that start in it. */
export function byColumn(rows: Placed[][], width: number): Placed[][] {
  const columns = Array.from({length: width}, (): Placed[] => [])
  for (const placed of rows.flat()) columns[placed.column]?.push(placed)
  return columns
}

export function hasSpan({colspan, rowspan}: Placed): boolean {
  return colspan * rowspan > 1
}

function placeRows(rows: TableBlockRow[]): Placed[][] {
  const placer = new Placer()

  return rows.map(({children}, row) => {
    const cells = children.map((cell): Placed => {
      const properties = cell.data?.hProperties ?? {}
      const colspan = toSpan(properties.colSpan, 1000)
      // A plugin may have removed rows that a span reached.
      const rowspan = toSpan(properties.rowSpan, rows.length - row)
      return {cell, properties, column: 0, colspan, rowspan}
    })
    const columns = placer.place(cells)
    for (const [index, placed] of cells.entries())
      placed.column = columns[index] ?? 0
    return cells
  })
}

function toSpan(value: unknown, most: number): number {
  return Math.max(1, Math.min(Math.floor(Number(value)) || 1, most))
}

function splitTitle(rows: Placed[][]): PlacedSection {
  const [title, other] = rows[0] ?? []
  return title?.properties.scope === 'rowgroup' && !other
    ? {title, rows: rows.slice(1)}
    : {title: undefined, rows}
}

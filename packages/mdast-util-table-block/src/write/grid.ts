import type {Properties} from 'hast'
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
  const sections = block.children.filter(
    (node) => node.type === 'tableBlockSection'
  )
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
  /** By column, the number of the first row that no span covers. */
  const freeFrom: number[] = []

  return rows.map(({children}, row) => {
    let next = 0

    return children.map((cell) => {
      while ((freeFrom[next] ?? 0) > row) next++
      const column = next
      const properties = cell.data?.hProperties ?? {}
      const colspan = toSpan(properties.colSpan, 1000)
      // A plugin may have removed rows that a span reached.
      const rowspan = toSpan(properties.rowSpan, rows.length - row)
      while (next < column + colspan) freeFrom[next++] = row + rowspan
      return {cell, properties, column, colspan, rowspan}
    })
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

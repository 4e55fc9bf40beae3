import {BlockError, quote} from '../problems/problem.js'
import {createNull, isEmpty} from '../read/data.js'
import {createCell, hasSpan, splitByGroup} from './model.js'
import type {Cell, Column, Parts, Row, Span} from './model.js'

type Spans = ReadonlyArray<Span | undefined>

/** Browsers cut spans down to these sizes, which would shift the cells after them. */
export const longestSpan = {colspan: 1000, rowspan: 65_534}

/**
 * Gives a function that finds the columns for the cells of a section's rows, in turn. A row may leave out
 * the places that spans cover, as in HTML. One that has `width` cells, or would not fit, is read by position.
 */
export function createSpreader(width = Infinity): (cells: Spans) => number[] {
  /** By column, the number of the first row that no span covers. */
  const freeFrom: number[] = []
  const inOrder = width < Infinity ? [...Array(width).keys()] : []
  let row = -1

  return (cells) => {
    row++
    const packed = cells.length < width && pack(cells)
    const columns = packed && (packed.at(-1) ?? 0) < width ? packed : inOrder

    for (let index = 0; index < cells.length; index++) {
      const span = cells[index]
      if (!span || span.rowspan === 1) continue
      const start = columns[index] ?? 0
      // HTML allows no wider span. A block that has one is refused later.
      const end = start + Math.min(span.colspan, longestSpan.colspan)
      for (let column = start; column < end; column++)
        freeFrom[column] = row + span.rowspan
    }

    return columns
  }

  function pack(cells: Spans): number[] {
    let next = 0
    return cells.map((span) => {
      while ((freeFrom[next] ?? 0) > row) next++
      next += span?.colspan ?? 1
      return next - (span?.colspan ?? 1)
    })
  }
}

/** A row of that `width`, with each cell at its place. */
export function toPlaces<Item>(
  cells: Array<Item | undefined>,
  places: number[],
  width: number
): Array<Item | undefined> {
  if (cells.length === width) return cells
  const row: typeof cells = Array.from({length: width})
  for (const [index, place] of places.entries()) row[place] = cells[index]
  return row
}

/** Gives a function that tells which places of a section's rows, in turn, the span of another cell covers. */
export function createCoverFinder(): (cells: Spans) => boolean[] {
  /** By column, the number of the last row that a span covers. */
  const lastRows: number[] = []
  let row = -1

  return (cells) => {
    row++
    return cells.map((span, column) => {
      if ((lastRows[column] ?? -1) >= row) return true
      const end = Math.min(column + (span?.colspan ?? 0), cells.length)
      for (let next = column; span && next < end; next++)
        lastRows[next] = row + span.rowspan - 1
      return false
    })
  }
}

/** Checks a section's spans, empties the places they cover, and fills the other gaps. */
export function placeSpans(rows: Row[], columns: Column[]): void {
  /** By column, the rows of the last span that reached it. */
  const spans: Array<{top: number; end: number}> = []

  for (const [top, row] of rows.entries()) {
    for (const [column, {key}] of columns.entries()) {
      const span = spans[column]

      if (span && top < span.end) {
        const cell = row.cells[column]
        if (cell) checkVacant(cell, key, top > span.top)
        row.cells[column] = undefined
      } else {
        const cell = (row.cells[column] ??= createCell(createNull(row)))
        if (hasSpan(cell)) addSpan(cell, top, column)
      }
    }
  }

  function addSpan(cell: Cell, top: number, left: number): void {
    checkRoom(cell, 'colspan', columns.length - left)
    checkRoom(cell, 'rowspan', rows.length - top)

    for (let column = left; column < left + cell.colspan; column++) {
      if (top < (spans[column]?.end ?? 0)) {
        const reason =
          'This span overlaps one from a row above. Shorten one of the two.'
        throw new BlockError('span', reason, cell)
      }

      spans[column] = {top, end: top + cell.rowspan}
    }
  }
}

/** The heading of a group of rows, or of columns, spans them all. */
export function checkGeneratedSpans(
  {bodies, columns}: Parts,
  showHeader: boolean
): void {
  if (columns.length <= longestSpan.colspan) return
  const title = bodies.find((body) => body.title)?.title
  const wide = splitByGroup(columns).find(
    (run) => run[0]?.group && run.length > longestSpan.colspan
  )
  const heading = title ?? (showHeader && wide?.[0]?.group)
  if (!heading) return
  throw new BlockError(
    'span',
    'This group’s heading would span more than the 1,000 columns that HTML allows. Split the table, or do without the group.',
    heading
  )
}

function checkRoom(cell: Cell, name: keyof Span, room: number): void {
  const most = longestSpan[name]
  if (cell[name] <= Math.min(room, most)) return
  const edge =
    name === 'colspan'
      ? 'the last column'
      : 'the last row of its body, group or footer'
  throw new BlockError(
    'span',
    `\`${name}: ${cell[name]}\` reaches past ${cell[name] > room ? edge : 'what HTML allows'}. Make it ${Math.min(room, most)} at most.`,
    cell
  )
}

/** For a place that a span covers. */
function checkVacant(cell: Cell, key: string, isBelow: boolean): void {
  if (cell.content.type === 'text' && isEmpty(cell.content) && !hasSpan(cell))
    return
  throw new BlockError(
    'span',
    `This value of ${quote(key)} is covered by the span of a cell ${isBelow ? 'above' : 'to its left'}. Remove the value, or shorten the span.`,
    cell
  )
}

import {BlockError, quote} from '../problems/problem.js'
import {createNull, isEmpty} from '../read/data.js'
import {createCell, splitByGroup} from './model.js'
import type {Cell, Column, Parts, Row, Span} from './model.js'

/** Browsers cut spans down to these sizes, which would shift the cells after them. */
export const longestSpan = {colspan: 1000, rowspan: 65_534}

/**
 * Gives a function that finds the columns for the cells of a section's rows, in turn. A full row is
 * read by position. A shorter one may leave out the places that spans cover, as in HTML.
 */
export function createSpreader(
  width: number
): (cells: ReadonlyArray<Span | undefined>) => number[] {
  const placer = new Placer()
  const inOrder = Array.from({length: width}, (_, column) => column)

  return (cells) => {
    const columns = cells.length < width ? placer.find(cells) : inOrder
    return placer.place(
      cells,
      (columns.at(-1) ?? 0) < width ? columns : inOrder
    )
  }
}

/** Gives a function that tells which places of a section's rows, in turn, the span of another cell covers. */
export function createCoverFinder(): (
  cells: ReadonlyArray<Span | undefined>
) => boolean[] {
  /** By column, the number of the last row that a span covers. */
  const lastRows: number[] = []
  let row = -1

  return (cells) => {
    row++
    return Array.from(cells, (span, column) => {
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
  const covered = new Set<number>()
  const width = columns.length

  for (const [top, row] of rows.entries()) {
    for (let left = 0; left < width; left++) {
      if (covered.has(top * width + left)) continue
      const cell = (row.cells[left] ??= createCell(createNull(row)))
      if (cell.colspan * cell.rowspan > 1) cover(cell, top, left)
    }
  }

  function cover(cell: Cell, top: number, left: number): void {
    checkRoom(cell, 'colspan', width - left, 'the last column')
    checkRoom(
      cell,
      'rowspan',
      rows.length - top,
      'the last row of its body, group or footer'
    )

    for (const [down, {cells}] of rows
      .slice(top, top + cell.rowspan)
      .entries()) {
      for (let column = left; column < left + cell.colspan; column++) {
        if (down === 0 && column === left) continue
        const place = (top + down) * width + column
        const other = cells[column]

        if (covered.has(place)) {
          const reason =
            'This span overlaps one from a row above. Shorten one of the two.'
          throw new BlockError('span', reason, cell)
        }

        if (other && !isVacant(other)) {
          throw new BlockError(
            'span',
            `This value of ${quote(columns[column]?.key ?? '')} is covered by the span of a cell ${down ? 'above' : 'to its left'}. Remove the value, or shorten the span.`,
            other
          )
        }

        covered.add(place)
        cells[column] = undefined
      }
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
  const group = showHeader
    ? splitByGroup(columns).find(
        (run) => run[0]?.group && run.length > longestSpan.colspan
      )?.[0]?.group
    : undefined
  const heading = title ?? group
  if (!heading) return
  throw new BlockError(
    'span',
    'This group’s heading would span more than the 1,000 columns that HTML allows. Split the table, or do without the group.',
    heading
  )
}

function checkRoom(
  cell: Cell,
  name: 'colspan' | 'rowspan',
  room: number,
  edge: string
): void {
  const most = longestSpan[name]
  if (cell[name] <= Math.min(room, most)) return
  throw new BlockError(
    'span',
    `\`${name}: ${cell[name]}\` reaches past ${cell[name] > room ? edge : 'what HTML allows'}. Make it ${Math.min(room, most)} at most.`,
    cell
  )
}

function isVacant({content, colspan, rowspan}: Cell): boolean {
  return content.type === 'text' && isEmpty(content) && colspan * rowspan === 1
}

/** Follows the spans down the rows of one section, to find each cell's column as a browser does. */
export class Placer {
  /** By column, the number of the first row that no span covers. */
  readonly #freeFrom: number[] = []
  #row = 0

  /** The columns in which the present row's cells start, if it leaves out the places that are covered. */
  find(spans: ReadonlyArray<Span | undefined>): number[] {
    let next = 0

    return spans.map((span) => {
      while ((this.#freeFrom[next] ?? 0) > this.#row) next++
      next += span?.colspan ?? 1
      return next - (span?.colspan ?? 1)
    })
  }

  /** Ends the present row, whose cells start in `columns`, and gives those. */
  place(
    spans: ReadonlyArray<Span | undefined>,
    columns = this.find(spans)
  ): number[] {
    for (let index = 0; index < spans.length; index++) {
      const span = spans[index]
      if (!span || span.rowspan === 1) continue
      const start = columns[index] ?? 0
      // HTML allows no wider span. A block that has one is refused later.
      const end = start + Math.min(span.colspan, longestSpan.colspan)
      for (let column = start; column < end; column++)
        this.#freeFrom[column] = this.#row + span.rowspan
    }

    this.#row++
    return columns
  }
}

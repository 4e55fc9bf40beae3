import {BlockError, quote} from '../problems/problem.js'
import {createNull} from '../read/data.js'
import {
  createCell,
  splitByGroup,
  type Cell,
  type Column,
  type Row,
  type Table
} from './model.js'

type Cells = Row['cells']

/** Browsers cut spans down to these sizes, which would shift the cells after them. */
const longestSpan = {colspan: 1000, rowspan: 65_534}

/**
 * Gives a function that lays out a section's rows in turn. A full row is read
 * by position; a shorter one may leave out covered places, as in HTML.
 */
export function createSpreader(width: number): (cells: Cells) => Cells {
  /** By column, the number of the first row that no span covers. */
  const freeFrom: number[] = []
  let row = -1

  return (cells) => {
    row++
    const placed = cells.length < width ? (skipCovered(cells) ?? cells) : cells
    placed.length = width

    for (let column = 0; column < width; column++) {
      const cell = placed[column]
      if (!cell || cell.rowspan === 1) continue
      const end = Math.min(column + cell.colspan, width)
      for (let next = column; next < end; next++)
        freeFrom[next] = row + cell.rowspan
    }

    return placed
  }

  function skipCovered(cells: Cells): Cells | undefined {
    const placed: Cells = []
    let column = 0

    for (const cell of cells) {
      while ((freeFrom[column] ?? 0) > row) column++
      if (column >= width) return
      placed[column] = cell
      column += cell?.colspan ?? 1
    }

    return placed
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
  {bodies, columns}: Pick<Table, 'bodies' | 'columns'>,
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
  return (
    content.type === 'text' && content.value === '' && colspan * rowspan === 1
  )
}

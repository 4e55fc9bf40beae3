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
import {Placer, type Span} from './place-cells.js'

/** Browsers cut spans down to these sizes, which would shift the cells after them. */
const longestSpan = {colspan: 1000, rowspan: 65_534}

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

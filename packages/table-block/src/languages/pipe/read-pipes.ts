// A pipe table as GFM divides it, with no Markdown parser.
import type {Range} from '../../problems/problem.js'
import {BlockError} from '../../problems/problem.js'
import {
  createList,
  createText,
  lineEnd,
  type Data,
  type Reading,
  type Text
} from '../../read/data.js'

export interface PipeRow extends Range {
  /** Each is its Markdown as it is typed, without the spaces around it. */
  cells: Text[]
  /** Where each pipe stands, also one at an edge. */
  pipes: number[]
}

export interface PipeTable {
  head: PipeRow
  rule: PipeRow
  rows: PipeRow[]
  /** By column. */
  align: Array<'center' | 'left' | 'right' | undefined>
}

/** The rows as a sheet has them. A cell's text has no backslash before a pipe, and GFM shows no cell past the headings. */
export function readPipes(source: string, reading: Reading): Data[] {
  const table = readPipeTable(source)
  const gap = table?.rows.find(
    ({cells, pipes}) => cells.length + pipes.length === 0
  )
  if (!table || gap)
    throw new BlockError(
      'syntax',
      gap
        ? 'A blank line ends a pipe table, so it cannot stand in one.'
        : 'A pipe table starts with its headings, and below them a rule such as `| - | - |` with as many cells.',
      gap ?? {start: 0, end: lineEnd(source, 0)}
    )

  const width = table.align.length
  const items = [table.head, ...table.rows].map((row) => {
    const excess = row.cells.slice(width).find(({value}) => value)
    if (excess)
      reading.warn(
        'excess-cells',
        'This cell has no heading, so it is not shown. Add a heading, or put a backslash before a `|` that is text.',
        excess
      )
    return createList(row.cells.slice(0, width).map(unescapePipes), row)
  })
  const whole = createList(items, {start: 0, end: source.length})
  return [{...whole, separator: '|', align: table.align}]
}

export function unescapePipes(cell: Text): Text {
  return cell.value.includes('|')
    ? createText(cell.value.replaceAll('\\|', '|'), cell, 'inline')
    : cell
}

/** Takes each line for a row. Gives nothing unless the second is a rule that is as wide as the first. */
export function readPipeTable(source: string): PipeTable | undefined {
  const rows: PipeRow[] = []

  for (let start = 0; start < source.length;) {
    const end = lineEnd(source, start)
    rows.push(splitRow(source, start, source[end - 1] === '\r' ? end - 1 : end))
    start = end + 1
  }

  const [head, rule] = rows
  if (!head || !rule?.cells.every(({value}) => /^:?-+:?$/.test(value))) return
  if (head.cells.length !== rule.cells.length || rule.cells.length === 0) return
  const align = rule.cells.map(({value}) => {
    if (value.endsWith(':')) return value[0] === ':' ? 'center' : 'right'
    return value[0] === ':' ? 'left' : undefined
  })
  return {head, rule, rows: rows.slice(2), align}
}

function splitRow(source: string, start: number, end: number): PipeRow {
  const row: PipeRow = {start, end, cells: [], pipes: []}
  let from = start

  for (let at = start; at <= end; at++) {
    const character = source[at]
    if (character === '\\' && at + 1 < end) at++
    if (at < end && character !== '|') continue
    const cell = trim(source, from, at)
    // The pipes at the edges divide nothing.
    if (cell.value || (from > start && at < end)) row.cells.push(cell)
    if (at < end) row.pipes.push(at)
    from = at + 1
  }

  return row
}

function trim(source: string, from: number, to: number): Text {
  let [start, end] = [from, to]
  while (end > start && (source[end - 1] === ' ' || source[end - 1] === '\t'))
    end--
  while (start < end && (source[start] === ' ' || source[start] === '\t'))
    start++
  // The place of an empty cell is where one would start to type.
  if (start === end) start = end = Math.min(from + 1, to)
  return createText(source.slice(start, end), {start, end}, 'inline')
}

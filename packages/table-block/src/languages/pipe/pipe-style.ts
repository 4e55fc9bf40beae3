// How the author of a pipe table pads its cells and lines them up.
import type {PipeRow, PipeTable} from './read-pipes.js'
import {createWidthOf} from './width.js'

export interface PipeLine {
  /** What stands before the first pipe and after the last. Each is absent if the line has no pipe at that edge. */
  open: string | undefined
  close: string | undefined
  /** All between its pipes, with the padding. */
  fields: string[]
  /** The row that it is, or was before a change. */
  row: PipeRow | undefined
}

/** The least space before and after a cell's text. */
type Gaps = [before: string, after: string]

export interface PipeStyle {
  /** The headings, the rule and the rows. A field at a bare edge has the gap that it would have at a pipe. */
  lines: PipeLine[]
  gaps: Gaps
  ruleGaps: Gaps
  /** With no pipe before it, the rule starts below the heading's text, and so has a dash less than its column is wide. */
  lacksDash: boolean
  measure: (text: string) => number
  /** The pipes of all lines stand below each other, but for a last column that may be ragged. */
  isAligned: boolean
  columns: Array<{
    /** The width that most of its fields have. */
    width: number | undefined
    isEven: boolean
    /** Where its text stands in a field that is wider. */
    side: PipeTable['align'][number]
  }>
}

export function findStyle(
  {align, head, rows, rule}: PipeTable,
  source: string
): PipeStyle {
  const widthOf = createWidthOf()
  const typed = [head, rule, ...rows].map((row) => toLine(row, source))
  const gaps = findGaps(typed.toSpliced(1, 1))
  const ruleGaps = findGaps(typed.slice(1, 2))
  const [heading = '', dashes = ''] = typed.map(({fields}) => fields[0])
  const lacksDash =
    typed[1]?.open === undefined &&
    gaps[0].length > ruleGaps[0].length &&
    widthOf(heading) === dashes.length
  const lines = typed.map((line, index) => {
    if (index !== 1) return fillEdges(dropStandIns(line, typed[1]), gaps)
    const first = lacksDash ? dashes.replace('-', '--') : dashes
    return fillEdges({...line, fields: line.fields.with(0, first)}, ruleGaps)
  })
  const fields = align.map((_, column) =>
    lines.flatMap(({close, fields: own}) =>
      column < own.length - Number(close === undefined)
        ? (own[column] ?? [])
        : []
    )
  )
  const isPadded = (column: string[], side: RegExp) =>
    column.some((field) => side.test(field))
  const [before, after] = [/^ {2,}\S/, /\S {2,}$/]
  const startsAlike =
    new Set(lines.map(({open}) => open === undefined)).size === 1
  const mayEndRagged =
    lines[0]?.close === undefined ||
    fields
      .slice(0, -1)
      .some((column) => isPadded(column, before) || isPadded(column, after))

  function styleBy(measure: PipeStyle['measure']): PipeStyle {
    const columns = fields.map((column, index) => {
      const widths = column.map((field) => measure(field))
      const count = widths.filter((width) => width === widths[1]).length
      return {
        width: count * 2 > widths.length ? widths[1] : undefined,
        isEven: count > 0 && count === widths.length,
        side:
          isPadded(column, after) && !isPadded(column, before)
            ? undefined
            : align[index]
      }
    })
    const isAligned =
      startsAlike &&
      columns.every(
        ({isEven}, index) =>
          isEven || (mayEndRagged && index > 0 && index === columns.length - 1)
      )
    return {lines, gaps, ruleGaps, lacksDash, measure, isAligned, columns}
  }

  // Some tools count a wide character as one.
  const byWidth = styleBy(widthOf)
  const byLength = styleBy((text) => text.length)
  return byLength.isAligned && !byWidth.isAligned ? byLength : byWidth
}

function toLine(row: PipeRow, source: string): PipeLine {
  const {end, pipes, start} = row
  const fields = [start - 1, ...pipes].map((pipe, index) =>
    source.slice(pipe + 1, pipes[index] ?? end)
  )
  const isEdge = (index: number) =>
    fields.length > 1 && /^[\t ]*$/.test(fields.at(index) ?? '')
  const open = isEdge(0) ? fields.shift() : undefined
  return {open, close: isEdge(-1) ? fields.pop() : undefined, fields, row}
}

/** Where most cells have both spaces, a heading that lacks one is a slip. Otherwise the first line tells. */
function findGaps(lines: PipeLine[]): Gaps {
  const all = lines.flatMap(({fields}) => fields)
  if (all.filter((field) => /^\s.*\s$/.test(field)).length * 2 > all.length)
    return [' ', ' ']
  const {close, fields = [], open} = lines[0] ?? {}
  const gapIn = (own: string[], side: RegExp) =>
    own.every((field) => side.test(field)) ? ' ' : ''
  return [
    gapIn(fields.slice(Number(open === undefined)), /^\s/),
    gapIn(close === undefined ? fields.slice(0, -1) : fields, /\s$/)
  ]
}

/** In a table with no outer pipes, an empty cell at an edge needs one. That goes again once the cell has text. */
function dropStandIns(line: PipeLine, rule: PipeLine | undefined): PipeLine {
  const {close, fields, open} = line
  const standsIn = (edge: 'close' | 'open', field = '') =>
    fields.length > 1 &&
    line[edge] === '' &&
    rule?.[edge] === undefined &&
    !field.trim()
  const isOpen = standsIn('open', fields[0])
  return {
    ...line,
    open: isOpen ? undefined : open,
    close: standsIn('close', fields.at(-1)) ? undefined : close,
    fields: isOpen ? fields.with(0, ` ${fields[0]}`) : fields
  }
}

function fillEdges(line: PipeLine, [before, after]: Gaps): PipeLine {
  const last = line.fields.length - 1
  const fields = line.fields.map(
    (field, index) =>
      (index === 0 && line.open === undefined ? before : '') +
      field +
      (index === last && line.close === undefined ? after : '')
  )
  return {...line, fields}
}

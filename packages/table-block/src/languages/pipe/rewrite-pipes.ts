// Writes a changed pipe table. A field stays as it was typed, unless its text changes or its column has to grow.
import type {Range} from '../../problems/problem.js'
import {opensBlock} from './fit-cell.js'
import {findStyle, type PipeLine, type PipeStyle} from './pipe-style.js'
import {readPipeTable, unescapePipes, type PipeRow} from './read-pipes.js'

/** A table after a change. Each row and column says which one it was before, unless it is new. */
interface WantedTable {
  columns: Array<{from?: number | undefined; key: string; cells: string[]}>
  rows: Array<number | undefined>
}

/** A line of the new table, with the one that it was. */
interface Origin {
  row: PipeRow | undefined
  line: PipeLine | undefined
}

const ruleLine = 1

export function rewritePipes(
  source: string,
  wanted: WantedTable
): Array<Range & {text: string}> {
  const table = readPipeTable(source)
  if (!table) return []
  const style = findStyle(table, source)
  const old = [table.head, table.rule, ...table.rows]
  const origins = [
    0,
    ruleLine,
    ...wanted.rows.map((row) => (row === undefined ? -1 : row + 2))
  ].map((index): Origin => ({row: old[index], line: style.lines[index]}))
  const columns = wanted.columns.map((column, place) =>
    writeColumn(
      column,
      place === wanted.columns.length - 1,
      place === 0,
      origins,
      style
    )
  )
  const lines = origins.map(({line}, index): PipeLine => {
    const own = columns.map((fields) => fields[index])
    const excess = line?.fields.slice(table.align.length) ?? []
    // A short row stays short.
    const count =
      excess.length > 0
        ? own.length
        : own.findLastIndex((field) => field?.isTyped) + 1
    const {close, open} = line ?? style.lines[0] ?? {}
    return {
      close,
      open,
      fields: [
        ...own.slice(0, Math.max(count, 1)).map((field) => field?.text ?? ''),
        ...excess
      ]
    }
  })
  const needsEdge = lines.map(
    ({fields: [first = '', second], open}, index) =>
      open === undefined &&
      !isSame(lines[index], origins[index]?.line) &&
      (second === undefined || opensBlock.test(first.trim()))
  )
  const getsEdges = style.isAligned && needsEdge.includes(true)
  const texts = lines.map((line, index) => {
    const {row, line: before} = origins[index] ?? {}
    if (row && !getsEdges && isSame(line, before))
      return source.slice(row.start, row.end)
    const open = line.open ?? (getsEdges || needsEdge[index] ? '' : undefined)
    return joinFields({...line, open}, index === ruleLine, style)
  })

  const lineEnding = source.slice(table.head.end, table.rule.start)
  return texts.length === old.length
    ? old.map(({start, end}, index) => ({start, end, text: texts[index] ?? ''}))
    : [{start: 0, end: old.at(-1)?.end ?? 0, text: texts.join(lineEnding)}]
}

/** By line, the column's fields. `isTyped` is false for one that its line may leave out. */
function writeColumn(
  {cells, from = -1, key: heading}: WantedTable['columns'][number],
  isLast: boolean,
  isFirst: boolean,
  origins: Origin[],
  style: PipeStyle
): Array<{text: string; isTyped: boolean}> {
  const {isAligned, measure} = style
  const {isEven = false, side, width: oldWidth = 0} = style.columns[from] ?? {}
  const rule = origins[ruleLine]?.row?.cells
  const dashes =
    rule?.[from]?.value ?? (isAligned || rule?.[0]?.value !== '-' ? '---' : '-')
  const fields = [heading, dashes, ...cells].map((text, index) => {
    const {line, row} = origins[index] ?? {}
    const cell = row?.cells[from]
    const [before, after] = index === ruleLine ? style.ruleGaps : style.gaps
    // A backslash at the end would take the pipe for text.
    const bare =
      before + text.replaceAll('|', '\\|') + (text.endsWith('\\') ? ' ' : after)
    const kept =
      cell && unescapePipes(cell).value === text
        ? line?.fields[from]
        : undefined
    const isFull = !row || row.cells.length >= style.columns.length
    return {bare, kept, line, isTyped: Boolean(text || cell) || isFull}
  })
  const isLinedUp = isAligned && (isEven || from === -1 || !isLast)
  const hasGrown =
    isLinedUp &&
    (!isEven ||
      fields.some(({bare, kept}) => !kept && measure(bare) > oldWidth))
  const width = fields.reduce(
    (most, {bare}) => (hasGrown ? Math.max(most, measure(bare)) : most),
    oldWidth
  )

  return fields.map(({bare, isTyped, kept, line = style.lines[0]}, index) => {
    // Spaces at the start of a line could make it code.
    const isAtEdge = isFirst && line?.open === undefined
    const isMoved = isAtEdge && from !== 0
    if (kept !== undefined && !hasGrown && !isMoved)
      return {text: kept, isTyped}
    const room = Math.max(width - measure(bare), 0)
    if (index === ruleLine)
      return {text: bare.replace('-', '-'.repeat(room + 1)), isTyped}
    const lead =
      isAtEdge || !side || side === 'left'
        ? 0
        : side === 'right'
          ? room
          : room >> 1
    return {text: ' '.repeat(lead) + bare + ' '.repeat(room - lead), isTyped}
  })
}

function isSame(a: PipeLine | undefined, b: PipeLine | undefined): boolean {
  return (
    a?.fields.length === b?.fields.length &&
    a?.fields.join('|') === b?.fields.join('|')
  )
}

function joinFields(
  {close, fields, open}: PipeLine,
  isRule: boolean,
  {gaps, lacksDash, ruleGaps}: PipeStyle
): string {
  // With no pipe after it, an empty last field would be no cell.
  const end =
    close ?? (fields.length === 1 || !fields.at(-1)?.trim() ? '' : undefined)
  const inner = fields.join('|')
  const start = open === undefined ? dropEdge() : `${open}|${inner}`
  return end === undefined
    ? start.replace(/(?<![\t ])[\t ]+$/, '')
    : `${start}|${end}`

  /** Takes off what the first field has for a pipe that is not there. */
  function dropEdge(): string {
    const [gap] = isRule ? ruleGaps : gaps
    const [first = ''] = fields
    // An empty cell needs the pipe, which takes the place of some padding.
    if (!first.trim())
      return `|${inner.slice(first.length > 2 ? gap.length + 1 : 0)}`
    if (isRule && lacksDash) return inner.replace(/^(:?)--/, '$1-')
    return inner.slice(inner.startsWith(gap) ? gap.length : 0)
  }
}

// Writes a changed pipe table. A field stays as it was typed, unless its text changes or its column has to grow.
import type {TextEdit} from '../../read/apply-edits.js'
import {opensBlock} from './fit-cell.js'
import {findStyle, type PipeLine, type PipeStyle} from './pipe-style.js'
import {readPipeTable, unescapePipes} from './read-pipes.js'
import {pad} from './width.js'

/** A table after a change. Each row and column says which one it was before, unless it is new. */
interface WantedTable {
  columns: Array<{from?: number | undefined; key: string; cells: string[]}>
  rows: Array<number | undefined>
}

const ruleLine = 1

export function rewritePipes(source: string, wanted: WantedTable): TextEdit[] {
  const table = readPipeTable(source)
  if (!table) return []
  const style = findStyle(table, source)
  const [head, rule, ...body] = style.lines
  /** By line of the new table, the one that it was, unless it is new. */
  const origins = [head, rule, ...wanted.rows.map((row) => body[row ?? -1])]
  const columns = wanted.columns.map((column, place, {length}) =>
    writeColumn(column, place === length - 1, place === 0, origins, style)
  )
  const lines = origins.map((line, index): PipeLine => {
    const own = columns.map((fields) => fields[index])
    const excess = line?.fields.slice(table.align.length) ?? []
    // A short row stays short.
    const last = own.findLastIndex(
      (field) => excess.length > 0 || field?.isTyped
    )
    const typed = own.slice(0, Math.max(last + 1, 1))
    const fields = [...typed.map((field) => field?.text ?? ''), ...excess]
    const {close, open} = line ?? head ?? {}
    return {close, open, fields, row: line?.row}
  })
  const needsEdge = lines.map(
    ({fields: [first = '', second], open}, index) =>
      open === undefined &&
      !isSame(lines[index], origins[index]) &&
      (second === undefined || opensBlock.test(first.trim()))
  )
  const getsEdges = style.isAligned && needsEdge.includes(true)
  const texts = lines.map((line, index) => {
    if (line.row && !getsEdges && isSame(line, origins[index]))
      return source.slice(line.row.start, line.row.end)
    const open = line.open ?? (getsEdges || needsEdge[index] ? '' : undefined)
    return joinFields({...line, open}, index === ruleLine, style)
  })

  const old = [table.head, table.rule, ...table.rows]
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
  origins: Array<PipeLine | undefined>,
  style: PipeStyle
): Array<{text: string; isTyped: boolean}> {
  const {isAligned, measure} = style
  const {isEven = false, side, width: oldWidth = 0} = style.columns[from] ?? {}
  const rule = origins[ruleLine]?.row?.cells
  const dashes =
    rule?.[from]?.value ?? (isAligned || rule?.[0]?.value !== '-' ? '---' : '-')
  const fields = [heading, dashes, ...cells].map((text, index) => {
    const line = origins[index]
    const row = line?.row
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
    return {text: pad(bare, room, isAtEdge ? 'left' : side), isTyped}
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

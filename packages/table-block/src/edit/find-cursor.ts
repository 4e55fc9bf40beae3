import type {Limits} from '../options/limits.js'
import {BlockError, type Range} from '../problems/problem.js'
import {lineEnd} from '../read/data.js'
import type {Column} from '../shape/model.js'
import {indexOfKey} from '../shape/pick-columns.js'
import type {BlockText} from '../shape/shape-fence.js'
import {findParts, lineStart, styleOf, valueEnd} from './find-parts.js'
import {ownEntries, readOutline, type Outline} from './outline.js'

/** What stands at an offset of a block, as `editBlock` names it. */
export interface BlockCursor {
  row: number | undefined
  column: {key: string; name: string} | undefined
  /** Where that column's key is typed, if the offset is on it. */
  key: Range | undefined
  rowCount: number
  /** The keys of the columns that are shown. */
  columns: string[]
}

/** Gives nothing for a block that cannot be read at all. */
export function findCursor(
  block: BlockText,
  offset: number,
  limits?: Limits | null
): BlockCursor | undefined {
  let outline: Outline
  try {
    outline = readOutline(block, limits)
  } catch (error) {
    if (error instanceof BlockError) return
    throw error
  }

  const {columns, footer, found, headingRow, rows, shown, source} = outline
  const isOn = ({start, end}: Range) =>
    lineStart(start, block.value) <= offset &&
    offset <= lineEnd(block.value, end)
  const parts =
    source.holder.type === 'text'
      ? []
      : findParts(source.holder, outline).slice(-rows.length || Infinity)
  const headers = source.columns ? source.headers : headingRow
  const isInHeaders =
    headers &&
    headers.type !== 'text' &&
    headers.start <= offset &&
    offset <= valueEnd(headers, outline)
  // Several rows can share a line, and the blank lines below a row count as a part of it.
  const last = parts.findLastIndex(({start}) => start <= offset)
  const next = parts[last + 1]
  const row =
    next && isOn(next) && !(parts[last] && isOn(parts[last])) ? last + 1 : last
  const isInRow =
    !isInHeaders &&
    parts[row] &&
    !block.value
      .slice(lineEnd(block.value, parts[row].end), Math.max(offset, 0))
      .trim()
  const own = isInRow ? rows[row] : footer.find(({typed}) => isOn(typed))
  const data = isInHeaders ? headers : own?.broken ? undefined : own?.typed
  let column: Column | undefined
  let key: Range | undefined

  if (data?.type === 'mapping') {
    const entries = ownEntries(data)
    const entry =
      entries.findLast(
        (one) =>
          one.key.start <= offset ||
          (isOn(one.key) && styleOf(data, outline) === 'block')
      ) ?? entries[0]
    column = columns[indexOfKey(columns, entry?.key.value ?? '')]
    key = entry?.key
  } else if (data?.type === 'list') {
    const index = Math.max(
      data.items.findLastIndex(({start}) => start <= offset),
      0
    )
    column = isInHeaders
      ? (source.columns ?? found.columns)[index]
      : found.columns[own?.places[index] ?? -1]
    key = isInHeaders ? data.items[index] : undefined
  }

  return {
    row: isInRow ? row : undefined,
    column: column && {key: column.key, name: column.name.value},
    key:
      column && key && key.start <= offset && offset <= key.end
        ? {start: key.start, end: key.end}
        : undefined,
    rowCount: rows.length,
    columns: columns.slice(0, shown).map((one) => one.key)
  }
}

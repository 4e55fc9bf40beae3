import type {Limits} from '../options/limits.js'
import {contains, unlessBroken, type Range} from '../problems/problem.js'
import {lineEnd, lineStart} from '../read/data.js'
import {indexOfKey} from '../shape/pick-columns.js'
import type {TableText} from '../shape/shape-fence.js'
import {needsHeaders} from './add-headers.js'
import {findRowComments} from './arrange-rows.js'
import {findRowParts, styleOf, valueEnd} from './find-parts.js'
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
  /** By row, the comments that go when it is deleted. */
  comments: string[][]
  /** Whether the order of the columns hangs on which record comes first. */
  needsHeaders: boolean
  /** The rows that the text up to `until` reaches into. There are none if the first comes after the last. */
  firstRow: number
  lastRow: number
  /** The place of the column at `until`, or -1. */
  lastColumn: number
}

/** Gives nothing for a block that cannot be read at all. */
export function findCursor(
  block: TableText,
  offset: number,
  limits?: Limits | null,
  until = offset
): BlockCursor | undefined {
  const outline = unlessBroken(() => readOutline(block, limits))
  if (!outline) return
  const {body, columns, keys, shown} = outline
  const parts = findRowParts(outline)
  const {index, key, row} = findAt(offset, parts, outline)
  const column = columns[index]

  return {
    row,
    column: column && {key: keys[index] ?? column.key, name: column.name.value},
    key:
      column && key && contains(key, offset)
        ? {start: key.start, end: key.end}
        : undefined,
    rowCount: body.length,
    columns: keys.slice(0, shown),
    comments: findRowComments(outline),
    needsHeaders: needsHeaders(outline),
    firstRow: parts.findLastIndex(({end}) => end <= offset) + 1,
    lastRow: parts.findLastIndex(({start}) => start < until),
    lastColumn: findAt(until, parts, outline).index
  }
}

/** `parts` are those of the rows. */
function findAt(offset: number, parts: Range[], outline: Outline) {
  const {block, columns, found, headings, rows, source} = outline
  const isOn = ({start, end}: Range) =>
    lineStart(start, block.value) <= offset &&
    offset <= lineEnd(block.value, end)
  const isInHeaders =
    headings &&
    headings.start <= offset &&
    offset <= valueEnd(headings, outline)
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
  const own = isInRow
    ? rows[row]
    : rows.find(({isFooter, typed}) => isFooter && isOn(typed))
  const data = isInHeaders ? headings : own?.broken ? undefined : own?.typed
  const place = {row: isInRow ? row : undefined, index: -1, key: undefined}

  if (data?.type === 'mapping') {
    const keys = ownEntries(data).map(({key}) => key)
    const isBlock = styleOf(data, outline) === 'block'
    const key =
      keys.findLast((one) => one.start <= offset || (isBlock && isOn(one))) ??
      keys[0]
    return {...place, index: indexOfKey(columns, key?.value ?? ''), key}
  }

  if (data?.type !== 'list') return place
  const {separator = ','} = source.records
  // The padding after a separator belongs to the next cell.
  const item = data.items.findLastIndex(({start}, at) => {
    if (at === 0 || start <= offset) return true
    return block.value
      .slice(data.items[at - 1]?.end, offset)
      .includes(separator)
  })
  const column = isInHeaders
    ? (source.columns ?? found.columns)[item]
    : found.columns[own?.places[item] ?? -1]
  const index = column ? columns.indexOf(column) : -1
  return {...place, index, key: isInHeaders ? data.items[item] : undefined}
}

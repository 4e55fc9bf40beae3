import type {Limits} from '../options/limits.js'
import {unlessBroken, type Range} from '../problems/problem.js'
import {lineEnd, lineStart} from '../read/data.js'
import type {Column} from '../shape/model.js'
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
  const {column, key, row} = findAt(offset, parts, outline)
  const last = findAt(until, parts, outline).column

  return {
    row,
    column: column && {
      key: keys[columns.indexOf(column)] ?? column.key,
      name: column.name.value
    },
    key:
      column && key && key.start <= offset && offset <= key.end
        ? {start: key.start, end: key.end}
        : undefined,
    rowCount: body.length,
    columns: keys.slice(0, shown),
    comments: findRowComments(outline),
    needsHeaders: needsHeaders(outline),
    firstRow: parts.findLastIndex(({end}) => end <= offset) + 1,
    lastRow: parts.findLastIndex(({start}) => start < until),
    lastColumn: columns.findIndex((one) => one === last)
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
    const {separator = ','} = source.records
    // The padding after a separator belongs to the next cell.
    const index = Math.max(
      data.items.findLastIndex(
        ({start}, at) =>
          start <= offset ||
          (at > 0 &&
            block.value
              .slice(data.items[at - 1]?.end, Math.min(offset, start))
              .includes(separator))
      ),
      0
    )
    column = isInHeaders
      ? (source.columns ?? found.columns)[index]
      : found.columns[own?.places[index] ?? -1]
    key = isInHeaders ? data.items[index] : undefined
  }

  return {row: isInRow ? row : undefined, column, key}
}

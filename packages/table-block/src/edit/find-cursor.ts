import type {Limits} from '../options/limits.js'
import {contains, unlessBroken, type Range} from '../problems/problem.js'
import {lineEnd, lineStart} from '../read/data.js'
import {indexOfKey} from '../shape/pick-columns.js'
import type {TableText} from '../shape/shape-fence.js'
import {needsHeaders} from './add-headers.js'
import {findRowComments} from './arrange-rows.js'
import {findRowParts, styleOf, valueEnd} from './find-parts.js'
import {ownEntries, readOutline, type Outline} from './outline.js'

/** What is selected in a block, as `editBlock` counts its rows and columns. */
export interface BlockCursor {
  /** Where the selection starts. `column` is -1 outside the columns that are shown. */
  row: number | undefined
  column: number
  height: number
  width: number
  rowCount: number
  /** The keys of the columns that are shown. */
  columns: string[]
  /** By row, the comments that go when it is deleted. */
  comments: string[][]
  /** Whether the order of the columns hangs on which record comes first. */
  needsHeaders?: boolean
  /** The key of the column at the start, shown or not, and its heading. */
  names?: {key: string; heading: string} | undefined
  /** Where that key is typed, if the selection starts on it. */
  typedKey?: Range | undefined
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
  const {index, key, row: own} = findAt(offset, parts, outline)
  const column = index < shown ? index : -1
  // A selection may start above the rows.
  const firstRow = parts.findLastIndex(({end}) => end <= offset) + 1
  const lastRow = parts.findLastIndex(({start}) => start < until)
  const row = own ?? (firstRow <= lastRow ? firstRow : undefined)
  const height = Math.max(lastRow - (row ?? lastRow) + 1, 1)
  // Text that runs over several rows selects no columns.
  const last =
    height > 1 || column === -1 ? column : findAt(until, parts, outline).index

  return {
    row,
    column,
    height,
    width: Math.max(Math.min(last + 1, shown) - column, 1),
    rowCount: body.length,
    columns: keys.slice(0, shown),
    comments: findRowComments(outline),
    needsHeaders: needsHeaders(outline),
    names: columns[index] && {
      key: keys[index] ?? '',
      heading: columns[index].name.value
    },
    typedKey: key && contains(key, offset) ? key : undefined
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

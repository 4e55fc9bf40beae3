// Where the items of a list, or the entries of a mapping, stand in the text.
import type {Range} from '../problems/problem.js'
import {lineStart} from '../read/data.js'
import type {Data, Entry, List, Mapping} from '../read/data.js'
import {ownEntries, type Outline} from './outline.js'

export type Collection = List | Mapping

/** `'flow'` has brackets and commas, and `'block'` is YAML's other style. A sheet has `'rows'` of `'fields'`. */
export type Style = 'block' | 'fields' | 'flow' | 'rows'

export function styleOf(data: Collection, {source, text}: Outline): Style {
  if (source.records.separator !== undefined)
    return data === source.records ? 'rows' : 'fields'
  if (data.type === 'list') return text[data.start] === '[' ? 'flow' : 'block'
  // A key can start with a brace too.
  return text[data.start] === '{' &&
    ownEntries(data)[0]?.key.start !== data.start
    ? 'flow'
    : 'block'
}

/** Each item with its dash or anchor, or each entry from its key to the end of its value. */
export function findParts(data: Data, outline: Outline): Range[] {
  if (data.type === 'text') return []
  const {anchors, broken, block, text} = outline
  const parts =
    data.type === 'mapping'
      ? ownEntries(data).map((entry) => ({
          start: entry.key.start,
          end: entryEnd(entry, outline)
        }))
      : findItems(data)
  if (broken.length === 0) return parts

  return parts.map((part) => {
    const record = broken.find(({start}) => start === part.start)
    if (!record) return part
    const hasComma =
      block.value[record.end - 1] === ',' && styleOf(data, outline) === 'flow'
    return {start: part.start, end: record.end - Number(hasComma)}
  })

  function findItems(list: List): Range[] {
    if (styleOf(list, outline) !== 'block') {
      return list.items.map((item) => ({
        start:
          anchors.find((anchor) => anchor.data === item)?.start ?? item.start,
        end: item.end
      }))
    }

    const nextDash = new RegExp(`^ {${columnOf(list.start, text)}}-`, 'gm')

    return list.items.map((item, index) => {
      const start =
        index === 0
          ? list.start
          : nextDash.exec(text)
            ? nextDash.lastIndex - 1
            : item.start
      const end = isAbsent(item) ? start + 1 : valueEnd(item, outline)
      nextDash.lastIndex = end
      return {start, end}
    })
  }
}

/** The same for the rows of a table's body. */
export function findRowParts(outline: Outline): Range[] {
  const parts = findParts(outline.source.holder, outline)
  return parts.slice(parts.length - outline.body.length)
}

/** The offset after an entry's colon. */
export function colonEnd({key}: Entry, {text}: Outline): number {
  let offset = key.end
  while (/\s/.test(text.charAt(offset))) offset++
  return text[offset] === ':' ? offset + 1 : key.end
}

export function entryEnd(entry: Entry, outline: Outline): number {
  return isAbsent(entry.value)
    ? colonEnd(entry, outline)
    : valueEnd(entry.value, outline)
}

/** The parser's own range for a list or a mapping takes in the comments after it. */
export function valueEnd(data: Data, outline: Outline): number {
  if (
    data.type === 'text' ||
    outline.aliases.has(data) ||
    styleOf(data, outline) !== 'block'
  )
    return data.end
  if (data.type === 'list')
    return findParts(data, outline).at(-1)?.end ?? data.end
  const last = ownEntries(data).at(-1)
  return last ? entryEnd(last, outline) : data.end
}

/** Nothing at all was typed. */
export function isAbsent({start, end}: Range): boolean {
  return start === end
}

export function columnOf(offset: number, text: string): number {
  return offset - lineStart(offset, text)
}

/** White space that is as wide as what stands before `offset` on its line. */
export function indentAt(offset: number, text: string): string {
  return text.slice(lineStart(offset, text), offset).replaceAll(/[^\t]/g, ' ')
}

export function commentsIn({start, end}: Range, {comments}: Outline): Range[] {
  return comments.slice(firstFrom(start, comments), firstFrom(end, comments))
}

export function commentText({start, end}: Range, {text}: Outline): string {
  return text.slice(start, end).trimEnd()
}

/** The index of the first of `ranges` that starts at or after `offset`. */
export function firstFrom(offset: number, ranges: Range[]): number {
  let [low, high] = [0, ranges.length]

  while (low < high) {
    const middle = (low + high) >> 1
    if ((ranges[middle]?.start ?? 0) < offset) low = middle + 1
    else high = middle
  }

  return low
}

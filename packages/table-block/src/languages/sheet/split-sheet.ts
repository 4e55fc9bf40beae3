// CSV libraries give no offsets, which messages and edits need. A test holds this equal to `csv-parse`.
import {BlockError, type Range} from '../../problems/problem.js'
import {createText, type Text} from '../../read/data.js'

/** A line of CSV or TSV, or several if a quoted cell has line breaks. */
export interface SheetRow extends Range {
  type: 'list'
  items: Text[]
}

/** Gives the rows from `offset` on. A spreadsheet saves a blank line as bare separators, so those are skipped. */
export function* splitSheet(
  source: string,
  separator: string,
  offset = 0
): Generator<SheetRow> {
  let next = offset

  while (next < source.length) {
    const row: SheetRow = {type: 'list', items: [], start: next, end: next}
    let isBlank = true

    do {
      const item = readField()
      row.items.push(item)
      row.end = item.end
      isBlank &&= item.start === item.end
    } while (source[next++] === separator)

    if (!isBlank) yield row
  }

  /** Leaves `next` at the separator or line break after the field. */
  function readField(): Text {
    while (
      source[next] !== separator &&
      isSpace(source, next) &&
      source[next] !== '\r'
    )
      next++
    const start = next
    const closed = source[start] === '"' ? quotedEnd(source, start) : start
    next = closed
    while (
      next < source.length &&
      source[next] !== separator &&
      source[next] !== '\n'
    )
      next++
    let end = next
    while (end > closed && isSpace(source, end - 1)) end--
    const typed = source.slice(start, end)
    if (closed === start) return createText(typed, {start, end}, 'inline')
    // A paste from a spreadsheet leaves `"a" or "b"` unquoted.
    const value =
      end > closed ? typed : typed.slice(1, -1).replaceAll('""', '"')
    return createText(value, {start, end})
  }
}

/** The offset after the quote that closes the one at `start`. */
export function quotedEnd(source: string, start: number): number {
  let end = source.indexOf('"', start + 1)
  while (end !== -1 && source[end + 1] === '"')
    end = source.indexOf('"', end + 2)
  if (end !== -1) return end + 1
  throw new BlockError(
    'syntax',
    'This cell opens with a `"` that is never closed. Close it, or, to show the quote, put the cell in quotes and double it: `"""like this"`.',
    {start, end: start + 1}
  )
}

/** White space other than a line feed. */
function isSpace(source: string, offset: number): boolean {
  const code = source.charCodeAt(offset)
  if (code > 32 && code < 160) return false
  return code !== 10 && /\s/.test(source.charAt(offset))
}

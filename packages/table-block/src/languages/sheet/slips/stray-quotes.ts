// Two stray quotes make one cell of all that stands between them. They may be ditto marks, or
// a closing quote may be missing:
//
//   Drill,",2          "Saw,sharp
//   File,",3           Vise,"big, red"
import type {Reading, Text} from '../../../read/data.js'
import {quotedEnd, type SheetRow} from '../split-sheet.js'
import {isQuoted, type Sheet} from './sheet.js'

export function warnOfStrayQuotes(
  {rows, separator, source, width}: Sheet,
  reading: Reading
): void {
  for (const row of rows) {
    const item = row.items.find((one, column) => isStray(one, column, row))
    if (!item) continue
    reading.warn(
      'stray-quote',
      'The `"` that opens this cell is closed only in a later cell, so all between them is read as one value. Close it where the cell ends. To show a quote, such as a ditto mark, put its cell in quotes and double it: `""""`.',
      {start: item.start, end: item.start + 1}
    )
  }

  function isStray(item: Text, column: number, row: SheetRow): boolean {
    if (!isQuoted(item, source)) return false
    if (item.value === separator) return row.items.length < width
    if (item.kind !== 'document') return false
    // Text follows the closing quote, so that was meant to open a cell.
    if (quotedEnd(source, item.start) < item.end) return true
    return width > 1 && (swallowsRow(item, column) || joinsWholeRows(row))
  }

  /** Whether each line would be a whole row by itself, while together they are none. */
  function joinsWholeRows({items, start, end}: SheetRow): boolean {
    return (
      items.length !== width &&
      source
        .slice(start, end)
        .split('\n')
        .every((line) => line.split(separator).length === width)
    )
  }

  function swallowsRow({value}: Text, column: number): boolean {
    const lines = value.split(/\r?\n/)
    const [first = [], last = []] = [lines[0], lines.at(-1)].map((line) =>
      line?.split(separator)
    )
    if (last.length !== column + 1) return false
    // Prose has a space after its commas, and a ditto mark stands alone in its cell.
    if (first[0]?.trim() === '' && last.at(-1)?.trim() === '') return true
    return (
      first.length === width - column &&
      !value.endsWith('\n') &&
      !value.includes(separator + ' ')
    )
  }
}

// Two stray quotes make one cell of all that stands between them:
//
//   Drill,",2
//   File,",3
import type {Reading, Text} from '../data.js'
import type {Sheet} from './sheet.js'

export function warnOfDittoMarks(
  {rows, separator}: Sheet,
  reading: Reading
): void {
  const width = rows[0]?.items.length ?? 0
  if (width < 2) return

  for (const {items} of rows) {
    for (const [column, item] of items.entries()) {
      const swallowsCell = item.value === separator && items.length < width
      if (!swallowsCell && !swallowsRow(item, column)) continue
      reading.warn(
        'stray-quote',
        'The `"` that opens this cell is closed only in a later cell, so all between them is read as one value. To show a quote, such as a ditto mark, put its cell in quotes and double it: `""""`.',
        {start: item.start, end: item.start + 1}
      )
      break
    }
  }

  function swallowsRow({kind, value}: Text, column: number): boolean {
    if (kind !== 'document') return false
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

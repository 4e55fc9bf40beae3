// A line break in a cell shows, as it did in the spreadsheet:
//
//   North,"1 Mill Lane
//   Leeds"
import type {Sheet} from './sheet.js'

export function keepLineBreaks({rows}: Sheet): void {
  for (const {items} of rows) {
    for (const item of items) {
      // The writer ends a Markdown document in a line break, and spells out the hard breaks in it.
      if (item.kind === 'document' && !item.value.endsWith('\n'))
        item.hasHardBreaks = true
    }
  }
}

// A row that was pasted from elsewhere has its own separator, and a merge or a copied fence leaves its marks:
//
//   Tool,Count         Tool,Count
//   Saw;2              <<<<<<< HEAD
import {quote} from '../../../problems/problem.js'
import type {Reading} from '../../../read/data.js'
import {nameSeparator, separators} from '../detect-separator.js'
import {isQuoted, type Sheet} from './sheet.js'

const others = [...separators, '，']

export function warnOfForeignRows(
  {rows, separator, source, width}: Sheet,
  reading: Reading
): void {
  for (const row of rows) {
    const [first, second] = row.items
    if (!first) continue
    if (/^<{7} /.test(first.value) && !isQuoted(first, source))
      reading.warn(
        'syntax',
        `${quote(first.value)} marks a merge conflict, and shows as a row. Resolve the conflict.`,
        first
      )
    if (second || width < 2) continue
    if (/^`{3,}$/.test(first.value) && !isQuoted(first, source))
      reading.warn(
        'syntax',
        'This is the end of a Markdown fence, and shows as a row. Delete it, and the line that opens the fence.',
        first
      )
    const line = first.value.replace(/^\|(.*)\|$/, '$1')
    // Prose has a space after its commas.
    const other = others.find(
      (mark) =>
        line.split(mark).length === width &&
        !(/[,;]/.test(mark) && line.includes(mark + ' '))
    )
    if (!other) continue
    reading.warn(
      'separator',
      other === separator
        ? 'This whole row is in one pair of quotes, so it is one cell. Take them away.'
        : `This row looks divided by ${nameSeparator(other)}, but the headings by ${nameSeparator(separator)}, so it is one cell. Divide it as they are, or end it with a separator if it is one value.`,
      row
    )
  }
}

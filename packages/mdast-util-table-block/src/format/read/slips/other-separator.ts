// Columns that bars or spaces divide come out as one:
//
//   Tool|Count
//   Saw|2
import type {Reading} from '../data.js'
import {isQuoted, type Sheet} from './sheet.js'

const remedies: Array<[pattern: RegExp, name: string, remedy: string]> = [
  [
    /\|/g,
    'bars',
    'Add `sep=|` as the first line. A pipe table needs no fence.'
  ],
  [
    /(?<! ) {2,}(?=\S)/g,
    'runs of spaces',
    'Put a tab or a comma between the cells. An editor may have replaced the tabs.'
  ]
]

export function warnOfOtherSeparator(
  {rows, source}: Sheet,
  reading: Reading
): void {
  const [first, second] = rows
  if (!first || !second || first.items.length > 1) return
  if (rows.some((row) => isQuoted(row, source))) return
  const lines = rows.map(({start, end}) => source.slice(start, end).trim())

  for (const [pattern, name, remedy] of remedies) {
    const counts = new Set(lines.map((line) => line.match(pattern)?.length))
    if (counts.size > 1 || counts.has(undefined)) continue
    reading.warn(
      'separator',
      `The table has one column, but its lines look divided by ${name}. ${remedy}`,
      first
    )
    return
  }
}

// Columns come out as one if they are a pipe table's, if spaces divide them, or commas in TSV,
// or if so many lines stand above the headings that the separator is not found:
//
//   Tool  Count        Stock
//   Saw   2            January
//                      Tool;Count
//                      Saw;2
import type {Range} from '../../../problems/problem.js'
import type {Reading} from '../../../read/data.js'
import {
  detectSeparator,
  nameSeparator,
  sampleOf,
  separators
} from '../detect-separator.js'
import {isOneColumn} from './one-column-list.js'
import {adviseSkip, isQuoted, type Sheet} from './sheet.js'

const remedies: Array<[pattern: RegExp, name: string, remedy: string]> = [
  [
    /\|/g,
    'bars',
    'A pipe table needs no fence. In a sheet, add `sep=|` as the first line.'
  ],
  [
    /(?<! ) {2,}(?=\S)/g,
    'runs of spaces',
    'Put a tab or a comma between the cells. An editor may have replaced the tabs.'
  ]
]

export function warnOfOtherSeparator(sheet: Sheet, reading: Reading): void {
  const {rival, separator} = sheet
  const [first, second] = sheet.rows
  // As in `Tool;Price, net` above `Saw;24,50`.
  if (first && rival)
    reading.warn(
      'separator',
      `The lines are divided at ${nameSeparator(separator)}, but ${nameSeparator(rival)} would fit about as well. Add a first line that names the right one, such as \`sep=${separator}\`.`,
      first
    )
  if (!first || !second || first.items.length > 1) return
  const text = sheet.source.slice(first.start, first.start + 65_536)
  const reason = explainMarks(sheet) ?? explainTsv(text, sheet)
  if (reason) reading.warn('separator', reason, first)
  else if (sheet.rows.every(({items}) => items.length === 1))
    warnOfLinesAbove(text, first, reading)
}

function explainMarks({rows, source}: Sheet): string | undefined {
  if (rows.some((row) => isQuoted(row, source))) return
  const lines = rows.map(({start, end}) => source.slice(start, end).trim())

  for (const [pattern, name, remedy] of remedies) {
    const counts = new Set(lines.map((line) => line.match(pattern)?.length))
    if (counts.size === 1 && !counts.has(undefined))
      return `The table has one column, but its lines look divided by ${name}. ${remedy}`
  }

  return undefined
}

function explainTsv(text: string, sheet: Sheet): string | undefined {
  if (sheet.separator !== '\t' || text.includes('\t')) return
  const {separator} = detectSeparator(text)
  const [heading, row] = sampleOf(text, separator)
  if (!heading || heading.items.length === 1 || row?.items.length === 1) return
  return `This TSV has no tab, so it is one column, but its lines look divided by ${nameSeparator(separator)}. If it is CSV, give it that name, or add \`sep=${separator}\` as the first line.`
}

/** `text` starts at `first`. */
function warnOfLinesAbove(text: string, first: Range, reading: Reading): void {
  for (const separator of separators) {
    const rows = sampleOf(text, separator)
    const width = rows.at(-1)?.items.length ?? 1
    const top = rows.findLastIndex(({items}) => items.length !== width) + 1
    const heading = rows[top]
    if (width === 1 || !heading || rows.length - top < 2) continue
    // Names such as `Smith, John` at the end of a list are no table.
    if (isOneColumn([1, width], text.slice(heading.start), separator)) continue
    const start = first.start + heading.start
    reading.warn('title-line', adviseSkip({start}, reading), first)
    return
  }
}

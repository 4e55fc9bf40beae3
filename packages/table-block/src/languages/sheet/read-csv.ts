import {BlockError} from '../../problems/problem.js'
import {lineEnd, type Data, type Reading} from '../../read/data.js'
import {detectSeparator} from './detect-separator.js'
import {warnOfForeignRows} from './slips/foreign-row.js'
import {warnOfOtherSeparator} from './slips/other-separator.js'
import {warnOfStrayQuotes} from './slips/stray-quotes.js'
import {splitSheet, type SheetRow} from './split-sheet.js'

/** Excel's way to name the separator, as the first line. */
const separatorLine = /\s*"?sep=([^\n\r"])"?[\t ,;]*(?:\r?\n|$)/iy

/** An export writes `="01431"` so that a spreadsheet keeps the zero. */
const textFormula = /^="([^"]*)"$/

/** `given` is the separator of the language, and `skip` counts the first lines to leave out. */
export function readCsv(
  text: string,
  given: string,
  skip: number,
  reading: Reading
): Data[] {
  const source = withoutEndMark(text)
  const {start, named} = findStart(source, skip)
  // CSV is also saved with other separators.
  const chosen = named ?? (given !== ',' && given)
  const detected = chosen
    ? {separator: chosen}
    : detectSeparator(source.slice(start))
  const {separator} = detected
  const rows = readRows(source, separator, start, reading)
  // A separator at the end of every line makes no column.
  while (rows.length > 0 && rows.every(endsBare))
    for (const {items} of rows) items.pop()
  const width = rows.find(({items}) => items.length > 1)?.items.length ?? 1
  const sheet = {...detected, rows, source, width}
  warnOfStrayQuotes(sheet, reading)
  warnOfOtherSeparator(sheet, reading)
  warnOfForeignRows(sheet, reading)

  if (rows.length > 0)
    return [{type: 'list', items: rows, separator, start, end: source.length}]
  if (skip === 0 || source.trim() === '') return []
  throw new BlockError(
    'shape',
    `\`skip=${skip}\` leaves out every line. Make it the number of lines above the headings.`,
    {start: -1, end: -1}
  )
}

function endsBare({items}: SheetRow): boolean {
  const last = items.at(-1)
  return last !== undefined && last.start === last.end
}

/** DOS marked the end of a file with Ctrl-Z, and some exports still do. */
export function withoutEndMark(text: string): string {
  const trimmed = text.trimEnd()
  return trimmed.endsWith('\u001A') ? trimmed.slice(0, -1) : text
}

/** Where the rows start. A `sep=` line counts at the very top, and right below the skipped lines. */
function findStart(source: string, skip: number) {
  let start = 0
  for (let line = 0; line < skip && start < source.length; line++)
    start = lineEnd(source, start) + 1

  for (const offset of [start, 0]) {
    separatorLine.lastIndex = offset
    const [, named] = separatorLine.exec(source) ?? []
    if (named) return {start: Math.max(start, separatorLine.lastIndex), named}
  }

  return {start, named: undefined}
}

function readRows(
  source: string,
  separator: string,
  start: number,
  {budget, isDataFile}: Reading
): SheetRow[] {
  const rows: SheetRow[] = []

  for (const row of splitSheet(source, separator, start)) {
    budget.checkCells(rows.length, row)
    rows.push(row)

    for (const item of row.items) {
      // A line break shows, as it did in the spreadsheet. The writer ends a Markdown document in one, and spells out its hard breaks.
      if (item.kind === 'document' && !item.value.endsWith('\n'))
        item.hasHardBreaks = true
      // In a typed block, quotes around the cell keep such a formula.
      if (item.value[0] === '=' && (isDataFile || source[item.start] === '='))
        item.value = item.value.replace(textFormula, '$1')
    }
  }

  return rows
}

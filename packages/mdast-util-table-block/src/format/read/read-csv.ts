// This build needs no `Buffer`, so it runs everywhere.
import {CsvError, parse} from 'csv-parse/browser/esm/sync'
import {BlockError} from '../problems/problem.js'
import {
  locateText,
  type Data,
  type List,
  type Reading,
  type Text
} from './data.js'
import {keepLineBreaks} from './slips/break-in-field.js'
import {warnOfDittoMarks} from './slips/ditto-marks.js'
import {isOneColumn} from './slips/one-column-list.js'
import {warnOfOtherSeparator} from './slips/other-separator.js'
import type {Sheet, SheetRule} from './slips/sheet.js'
import {dropTrailingSeparators} from './slips/trailing-separator.js'

/** In order of preference: prose and numbers hold commas more often than tabs. */
const separators = ['\t', ';', ',']
const sampleRows = 50
/** Markdown replaces this character, so no block has it. */
const noSeparator = '\0'

const rules: SheetRule[] = [
  dropTrailingSeparators,
  keepLineBreaks,
  warnOfDittoMarks,
  warnOfOtherSeparator
]

export function readCsv(
  source: string,
  given: string | undefined,
  reading: Reading
): Data[] {
  const [hint = '', named] =
    /^\s*"?sep=([^\n\r"])"?[\t ,;]*(?:\r?\n|$)/i.exec(source) ?? []
  const body = source.slice(hint.length)
  const separator = named ?? given ?? detectSeparator(body)
  const {records, closed} = parseRecords(body, separator)
  const rows: Array<List & Sheet['rows'][number]> = []
  let offset = hint.length

  for (const record of records) {
    const start = offset
    const items = record.map((value) => {
      const text = locateField(value, source, offset, separator)
      offset = fieldEnd(source, text.end, separator) + 1
      return text
    })
    // A spreadsheet saves a blank line as bare separators.
    const isBlank = items.every((item) => item.start === item.end)
    const end = items.at(-1)?.end ?? start
    if (!isBlank) rows.push({type: 'list', items, start, end})
    reading.budget.checkCells(rows.length - 1, {start, end})
  }

  if (!closed) {
    const start = Math.max(offset, findOpenQuote(source, offset, separator))
    throw new BlockError(
      'syntax',
      'This cell opens with a `"` that is never closed. Close it, or, to show the quote, put the cell in quotes and double it: `"""like this"`.',
      {start, end: start + 1}
    )
  }

  for (const rule of rules) rule({rows, separator, source}, reading)

  return rows.length > 0
    ? [{type: 'list', items: rows, start: hint.length, end: source.length}]
    : []
}

function parseRecords(text: string, separator: string, limit?: number) {
  const records: string[][] = []

  try {
    parse(text, {
      delimiter: separator,
      ltrim: true,
      record_delimiter: ['\r\n', '\n'],
      relax_column_count: true,
      // A paste from a spreadsheet leaves `"a" or "b"` unquoted.
      relax_quotes: true,
      ...(limit && {to: limit}),
      on_record(record: string[]) {
        records.push(record)
        return record
      }
    })
    return {records, closed: true}
  } catch (error) {
    if (error instanceof CsvError) return {records, closed: false}
    throw error
  }
}

/** Picks the separator that splits the most rows, and then the most evenly. */
function detectSeparator(text: string): string {
  const sample = text.trimStart().slice(0, 65_536)
  let best = {separator: ',', score: 0}

  for (const separator of separators) {
    if (!sample.includes(separator)) continue
    const records = parseRecords(sample, separator, sampleRows).records.filter(
      (record) => record.some(Boolean)
    )

    if (isOneColumn(records, sample, separator)) {
      if (best.score === 0 && separator === ',') best.separator = noSeparator
      continue
    }

    const widths = records.map((record) => record.length)
    const split = widths.filter((width) => width > 1)
    // A stray tab in a table of one column is no separator.
    if (widths[0] === 1 && split.length * 2 <= widths.length) continue
    const even = split.filter((width) => width === split[0]).length
    const score = split.length * sampleRows + even
    if (score > best.score) best = {separator, score}
  }

  return best.separator
}

/** The parser gives no offsets, so each value is found again in the source. */
function locateField(
  value: string,
  source: string,
  offset: number,
  separator: string
): Text {
  let start = offset
  while (source[start] !== separator && /[^\S\n]/.test(source[start] ?? '')) {
    start++
  }

  const quoted = source[start] === '"'
  const closed = quoted ? quotedEnd(source, start) : start
  const raw = source.slice(start, fieldEnd(source, closed, separator)).trimEnd()
  const range = {start, end: start + raw.length}

  if (!quoted || range.end > closed)
    return locateText(raw, range, source, start)
  // With a space after the closing quote, the parser keeps both quotes.
  const after = source.charAt(closed)
  const isPadded = after !== separator && /[^\S\n\r]/.test(after)
  const inner = isPadded ? value.trimEnd().slice(1, -1) : value
  return locateText(inner, range, source, start + 1)
}

function quotedEnd(source: string, start: number): number {
  let end = source.indexOf('"', start + 1)
  while (end !== -1 && source[end + 1] === '"')
    end = source.indexOf('"', end + 2)
  return end === -1 ? Infinity : end + 1
}

function fieldEnd(source: string, offset: number, separator: string): number {
  let end = offset
  while (
    end < source.length &&
    source[end] !== separator &&
    source[end] !== '\n'
  ) {
    end++
  }

  return end
}

function findOpenQuote(source: string, row: number, separator: string): number {
  let offset = row

  while (offset < source.length) {
    const {start, end} = locateField('', source, offset, separator)
    if (source[start] === '"' && quotedEnd(source, start) === Infinity)
      return start
    offset = fieldEnd(source, end, separator) + 1
  }

  return row
}

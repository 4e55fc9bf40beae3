// An edit can change what the reader infers. Each of these says the old thing outright.
import {isSheet} from '../languages/index.js'
import {noSeparator} from '../languages/sheet/detect-separator.js'
import {quoteField} from '../languages/sheet/write-csv.js'
import {arrange, fieldSeparator, type Wanted} from './arrange.js'
import type {Grid} from './grid.js'
import {ownEntries, type Outline} from './outline.js'
import {fillEmptyRow} from './set-cells.js'
import type {TextEdit} from './text-edit.js'
import {writeEntry, type Editing} from './write-parts.js'

/** `editing` has the block after the change, and `before` the one before it. */
export function repair(
  expected: Grid,
  before: Outline,
  editing: Editing
): TextEdit[] {
  // The change may have left one line, which shows no line ending.
  const after = {...editing, lineEnding: before.lineEnding}
  return isSheet(before.block.language)
    ? nameSeparator(before, after)
    : completeFirstRecord(expected, after)
}

/** The separator is detected from the first lines, so other text in them can tip the balance. */
function nameSeparator(before: Outline, after: Outline): TextEdit[] {
  const separator = fieldSeparator(before).charAt(0)
  const hasDoubt = ({warnings}: Outline) =>
    warnings.some(({ruleId}) => ruleId === 'separator')
  const isSame =
    after.found.columns.length === 1 ||
    after.source.records.separator === separator
  if (isSame && (!hasDoubt(after) || hasDoubt(before))) return []
  const {start} = after.source.records
  return [{start, end: start, text: `sep=${separator}${after.lineEnding}`}]
}

/** With no headers, the columns come in the order of their first keys. So the first record gets them all. */
function completeFirstRecord(expected: Grid, editing: Editing): TextEdit[] {
  const {aliases, body, found, headings, source} = editing
  const keysOf = ({columns, shown}: Grid | Outline) =>
    columns
      .slice(0, shown)
      .map(({key}) => key)
      .filter((key) => key !== source.keyColumn?.value)
  const keys = keysOf(expected)
  const index = body.findIndex(({broken}) => !broken)
  const record = body[index]?.typed
  const isRight = source.picked
    ? keys.every((key) => found.keys.includes(key))
    : keys.join('\n') === keysOf(editing).join('\n')
  if (isRight || (headings && !source.columns)) return []
  if (!record || record.type === 'list' || aliases.has(record)) return []
  if (record.type === 'text') return [fillEmptyRow(index, new Map(), editing)]

  const own = ownEntries(record).map(({key}) => key.value)
  const named = source.columns?.map(({key}) => key) ?? []
  // A key that the headers name, or that is no column, stays where it was typed.
  const needed = keys.filter(
    (key) =>
      !named.includes(key) && (own.includes(key) || !record.entries.has(key))
  )
  const others: Wanted[] = [...own.keys()].filter(
    (place) => !needed.includes(own[place] ?? '')
  )
  const wanted = needed.map((key) =>
    own.includes(key) ? own.indexOf(key) : writeEntry(record, key, '', editing)
  )
  const first = own.findIndex((key) => needed.includes(key))
  const at = first === -1 ? own.length : first
  return [arrange(record, others.toSpliced(at, 0, ...wanted), editing)]
}

/** In CSV of one column, commas are text. They need quotes before a separator can be named. */
export function quoteCommas({source: {records}, text}: Outline): TextEdit[] {
  if (records.separator !== noSeparator) return []
  return records.items.flatMap(({start, end}) => {
    const line = text.slice(start, end)
    return line.includes(',') && !line.trim().startsWith('"')
      ? {start, end, text: quoteField(line.trim())}
      : []
  })
}

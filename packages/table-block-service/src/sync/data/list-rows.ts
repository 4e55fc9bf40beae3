// The records of a sheet, or of any other list of rows, whose headings give their keys.
import {BlockError, createText} from 'table-block/internal'
import type {Data, List, Mapping, Reading, Text} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {isEmpty, lookOf} from 'table-block/internal/records'
import {inWords} from './sources.js'

/** What a table wants of rows. */
export interface WantedOfRows {
  /** The keys that the table asks for. */
  used: ReadonlySet<string>
  /** It has `headers`. */
  hidesOtherKeys?: boolean | undefined
  /** Whether one of the rows has the headings. Default: `true`. */
  showHeader?: boolean
}

/** The headings are among so many first rows. */
const mostRowsAbove = 100

/** `skipped` is the text that `skip` leaves out above the rows. */
export function listRows(
  rows: List[],
  {hidesOtherKeys: hasHeaders, showHeader = true, used}: WantedOfRows,
  skipped: string,
  reading: Reading
): Mapping[] {
  const asked = new Map([...used].map((key) => [fold(key), key]))
  const top = hasHeaders ? findHeadingRow(rows, asked, skipped) : 0
  const names = showHeader ? (rows[top]?.items ?? []) : []
  const spellings = new Set(names.map(textOf))
  const isNumbered = (index: number) => used.has(String(index + 1))
  const isAsked = (name: Data, index: number) =>
    asked.has(fold(textOf(name))) || isNumbered(index)
  // If no heading is one that the table asks for, that is the fault, and not a row's length.
  const checksLength = showHeader && (!hasHeaders || names.some(isAsked))
  // A spreadsheet may end each line with a separator, which makes no column to ask for.
  const width =
    used.size === 0 || used.has('')
      ? names.length
      : names.findLastIndex((name, at) => !isEmpty(name) || isNumbered(at)) + 1
  const columns: Array<{key: string; name: Text}> = []
  const taken = new Set<string>()

  return rows.slice(showHeader ? top + 1 : 0).map(({end, items, start}) => {
    const length = items.findLastIndex((value) => !isEmpty(value)) + 1
    const extra = checksLength && length > width && items[width]

    if (extra) {
      const reason = `This row has ${length} cells, but there are headings for ${width}. Add a heading, or put quotes around a cell that holds the separator.`
      // Under `headers`, a cell with no heading shows only if it is asked for by its number.
      if (hasHeaders && !isNumbered(length - 1))
        throw new BlockError('long-row', reason, extra)
      reading.warn('long-row', reason, extra)
    }

    const entries: Mapping['entries'] = new Map()
    for (const [index, value] of items.entries()) {
      if (index >= length && index >= names.length) break
      const {key, name} = (columns[index] ??= nameColumn(index, value))
      entries.set(key, {key: name, value})
    }

    return {type: 'mapping', entries, start, end}
  })

  /** A column with no heading, or with that of another, goes by its number. */
  function nameColumn(index: number, cell: Data): {key: string; name: Text} {
    const heading = names[index]
    const name = heading?.type === 'text' ? heading : createText('', cell)
    const meant =
      hasHeaders && !used.has(name.value) && asked.get(fold(name.value))
    const own = meant && !spellings.has(meant) ? meant : name.value
    const key =
      (own || used.has('')) && !taken.has(own) ? own : String(index + 1)
    const reason = `Two columns have the heading ${quote(own)}, and the table shows the first. Rename one, or ask for this one by its number, \`${key}\`.`
    if (own && key !== own && used.has(own))
      reading.warn('duplicate-key', reason, name)
    taken.add(key)
    return {key, name}
  }
}

/** The first row that has the most of the keys that are `asked` for. One of several keys may be a value by chance. */
function findHeadingRow(
  rows: List[],
  asked: Map<string, string>,
  skipped: string
): number {
  const keys = [...asked.keys()].filter((key) => key && key[0] !== '$')
  const count = (cells: string[]) => {
    const folded = new Set(cells.map(fold))
    return keys.filter((key) => folded.has(key)).length
  }
  const counts = rows
    .slice(0, mostRowsAbove)
    .map(({items}) => count(items.map(textOf)))
  const most = Math.max(0, ...counts)
  const reason =
    '`skip` leaves out the headings. Delete it, since `headers` finds them below a title.'
  if (count(skipped.split(/[\t\n",;|]/)) > most)
    throw new BlockError('shape', reason, inWords)
  return most > 1 || most === keys.length ? counts.indexOf(most) : 0
}

function textOf(data: Data): string {
  return data.type === 'text' ? data.value : ''
}

function fold(key: string): string {
  return lookOf(key).toLowerCase()
}

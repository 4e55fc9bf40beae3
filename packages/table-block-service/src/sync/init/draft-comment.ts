// A comment to start from: where a file's records are, and which of their keys make a good first table.
import {createText, type Data} from 'table-block/internal'
import {
  createQuietReading,
  findHeadings,
  parseTemplate,
  readFenceLine,
  startsAt
} from 'table-block/internal/records'
import {findPartRecords, type Wanted} from '../data/find-part-records.js'
import type {Parts} from '../data/load-parts.js'
import {readData} from '../data/read-plain.js'
import {chooseColumns, type Headers} from './choose-columns.js'
import {chooseWords, type Words} from './choose-words.js'

export interface Draft {
  flatten: string | undefined
  headers: Headers
  /** All that its records have. */
  keys: string[]
  /** Those of the file's own that no column uses. */
  leftOut: string[]
  path: string | undefined
  /** The paths that would give other tables. */
  others: string[]
}

/** What a comment says already. */
export interface Given {
  flatten?: string | undefined
  path?: string | undefined
  skip?: string | undefined
}

/** The keywords of a schema that make its rows. */
const nesting =
  /^(?:a(?:ll|ny)Of|oneOf|if|then|else|required|\w*(?:items|properties))$/i

const nowhere = {start: 0, end: 0}

/** Throws an error if a file cannot be read. With `choosesWords`, it adds the `path` and `flatten` that suit the file. */
export function draftComment(
  {isMany, parts, referenced}: Parts,
  given: Given,
  choosesWords: boolean
): Draft {
  const reading = createQuietReading(undefined, {
    isDataFile: true,
    isPlain: true
  })
  for (const {text} of parts) reading.budget.spendText(text)
  const entries = readFenceLine(given.skip ? `skip=${given.skip}` : '', reading)
  const [first] = parts
  const data =
    first && choosesWords && !isMany
      ? readData(first, entries, reading)
      : undefined
  if (data && given.skip === undefined) dropTitle(data)
  const {
    flatten,
    path,
    others = []
  }: Words = first && data && !given.flatten
    ? chooseWords(data, first, given.path, reading)
    : given
  const wanted: Wanted = {
    used: new Set(['$comment', '$dir', '$file', '$folder', '$key', '$name']),
    isMany,
    entries,
    flatten,
    path: path === undefined ? path : createText(path, {start: -1, end: -1}),
    referenced
  }
  const records = parts.flatMap((part) =>
    findPartRecords(part, wanted, reading, data)
  )
  const keys = [
    ...new Set(records.flatMap((record) => [...record.entries.keys()]))
  ]
  const headers = chooseColumns(records, wanted)
  const used = [...headers].flatMap(([key, {template = []}]) => [
    key,
    ...parseTemplate(createText(String(template), nowhere)).paths
  ])

  return {
    flatten,
    path,
    keys,
    leftOut: keys.filter(
      (key) =>
        key[0] !== '$' &&
        !(flatten === 'schema' && nesting.test(key)) &&
        !used.some((one) => startsAt(one, key))
    ),
    headers,
    others: others.filter((other) => other !== path).slice(0, 8)
  }
}

/** `headers` finds a sheet's headings below a title, so the columns are chosen by those. */
function dropTitle(data: Data): void {
  if (data.type !== 'list' || !data.separator) return
  const [first, ...rows] = data.items.filter((row) => row.type === 'list')
  const headings = first && findHeadings(first, rows)
  if (headings) data.items.splice(0, data.items.indexOf(headings))
}

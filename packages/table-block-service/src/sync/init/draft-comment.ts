// A comment to start from: where a file's records are, and which of their keys make a good first table.
import {BlockError, createText, type Data} from 'table-block/internal'
import {
  createQuietReading,
  parseTemplate,
  readFenceLine,
  startsAt,
  warnOfTitle
} from 'table-block/internal/records'
import {findPartRecords, type Wanted} from '../data/find-part-records.js'
import {readData, type DataPart} from '../data/read-plain.js'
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

const nowhere = {start: 0, end: 0}

/** Throws an error if a file cannot be read. With `choosesWords`, it adds the `path` and `flatten` that suit the file. */
export function draftComment(
  {
    isMany,
    parts,
    referenced
  }: Pick<Wanted, 'isMany' | 'referenced'> & {parts: DataPart[]},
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
  if (data && given.skip === undefined) refuseTitle(data, first?.text ?? '')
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
      (key) => key[0] !== '$' && !used.some((one) => startsAt(one, key))
    ),
    headers,
    others: others.filter((other) => other !== path).slice(0, 8)
  }
}

/** A sheet's title would become its headings. */
function refuseTitle(data: Data, text: string): void {
  const [first, ...rows] =
    data.type === 'list' && data.separator ? data.items : []
  if (first?.type !== 'list') return
  const reading = createQuietReading(undefined, {
    lineOf: (offset) => text.slice(0, offset).split('\n').length,
    warn(ruleId, reason, range) {
      throw new BlockError(ruleId, reason, range)
    }
  })
  warnOfTitle(first, rows, true, reading)
}

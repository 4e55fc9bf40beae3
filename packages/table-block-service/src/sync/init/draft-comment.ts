// A comment to start from: where a file's records are, and which of their keys make a good first table.
import {createText, type Data} from 'table-block/internal'
import {
  createQuietReading,
  findHeadings,
  parseTemplate,
  readFenceLine,
  startsAt
} from 'table-block/internal/records'
import {keysOf} from '../data/check-keys.js'
import {findRecords} from '../data/find-records.js'
import type {Parts} from '../data/load-parts.js'
import {readData} from '../data/read-data.js'
import {inWords} from '../data/sources.js'
import {chooseColumns} from './choose-columns.js'
import {chooseWords, type Words} from './choose-words.js'

/** The keywords of a schema that make its rows. */
const nesting =
  /^(?:a(?:ll|ny)Of|oneOf|if|then|else|required|\w*(?:items|properties))$/i
const used = new Set(['$comment', '$dir', '$file', '$folder', '$key', '$name'])
const asData = {isDataFile: true, isPlain: true}

/** Throws an error if a file cannot be read. With `choosesWords`, it adds the `path` and `flatten` that suit the file. */
export function draftComment(
  loaded: Parts,
  given: Words,
  choosesWords: boolean
) {
  const reading = createQuietReading(undefined, asData)
  for (const {text} of loaded.parts) reading.budget.spendText(text)
  const entries = readFenceLine(given.skip ? `skip=${given.skip}` : '', reading)
  const [part] = choosesWords && !loaded.isMany ? loaded.parts : []
  const data = part && readData(part, entries, reading)
  if (data && given.skip === undefined) dropTitle(data)
  const words: ReturnType<typeof chooseWords> =
    data && !given.flatten
      ? chooseWords(data, part, given.path, reading)
      : given
  const {flatten, others = []} = words
  const path = words.path ? createText(words.path, inWords) : undefined
  const wanted = {entries, flatten, path, used}
  const records = findRecords(loaded, wanted, reading, data)
  const keys = keysOf(records)
  const headers = chooseColumns(records, words, loaded.isMany)
  const shown = [...headers].flatMap(([key, {template = []}]) => [
    key,
    ...parseTemplate(createText(String(template), inWords)).paths
  ])
  const isLeftOut = (key: string) =>
    key[0] !== '$' &&
    !(flatten === 'schema' && nesting.test(key)) &&
    !shown.some((one) => startsAt(one, key))

  return {
    flatten,
    path: words.path,
    headers,
    keys,
    leftOut: keys.filter(isLeftOut),
    others: others.filter((other) => other !== words.path).slice(0, 8)
  }
}

/** `headers` finds a sheet's headings below a title, so the columns are chosen by those. */
function dropTitle(data: Data): void {
  if (data.type !== 'list' || !data.separator) return
  const [first, ...rows] = data.items.filter((row) => row.type === 'list')
  const headings = first && findHeadings(first, rows)
  if (headings) data.items.splice(0, data.items.indexOf(headings))
}

// Several texts make one table: the data files, and the options in a comment. They are read as parts of one text.
import {BlockError, childrenOf} from 'table-block/internal'
import type {Data, Range, Reading} from 'table-block/internal'
import {
  createList,
  createNull,
  isEmpty,
  isSheet,
  readDocuments,
  readSkip
} from 'table-block/internal/records'
import type {Entry} from 'table-block/internal/records'
import type {DataText} from './data-kind.js'
import type {DataPath} from './load-data.js'
import {readToml} from './read-toml.js'

/** The text of a data file, with its place in the one text that the table is read from. */
export interface DataPart extends DataPath, DataText {
  offset: number
}

/** Reads a file that was not written for this format. `entries` are the options among a comment's words. */
export function readData(
  {language, offset, text}: DataPart,
  entries: Entry[],
  outer: Reading
): Data {
  const hasLines = language !== 'toml' && isSheet(language)
  const skip = readSkip(entries, hasLines, outer)
  const documents = readPart(offset, outer, (reading) =>
    language === 'toml'
      ? readToml(text, reading)
      : readDocuments(text, language, reading, skip)
  ).filter((data) => !isEmpty(data))

  // The line break that ends folded prose does not make it a document.
  for (const data of hasLines ? [] : listAll(documents)) {
    if (data.type !== 'text' || !data.value.endsWith('\n')) continue
    data.untrimmed = data.value
    data.value = data.value.trimEnd()
    data.kind = data.value.includes('\n') ? 'document' : 'inline'
  }

  if (documents.length < 2)
    return documents[0] ?? createNull({start: offset, end: offset})
  // Several YAML documents are a list. A stray `---` cuts a list of records in two.
  const items = documents.flatMap((data) =>
    data.type === 'list' && data.items.every(({type}) => type === 'mapping')
      ? data.items
      : [data]
  )
  return createList(items, {start: offset, end: offset + text.length})
}

/** Reads a part that starts at `offset` in the whole, and gives its data the ranges that it has there. */
export function readPart(
  offset: number,
  reading: Reading,
  read: (reading: Reading) => Data[]
): Data[] {
  const shift = ({start, end}: Range) =>
    start < 0 ? {start, end} : {start: start + offset, end: end + offset}

  try {
    const documents = read({
      ...reading,
      lineOf: (at) => reading.lineOf(at + offset),
      warn: (rule, reason, range) => reading.warn(rule, reason, shift(range))
    })
    if (offset > 0)
      for (const data of listAll(documents)) Object.assign(data, shift(data))
    return documents
  } catch (error) {
    if (!(error instanceof BlockError)) throw error
    throw new BlockError(error.ruleId, error.message, shift(error.range))
  }
}

/** Each key and value once, however many aliases repeat it. */
function listAll(documents: Data[]): Set<Data> {
  const all = new Set(documents)

  for (const data of all) {
    if (data.type === 'text') continue
    if (data.asText) all.add(data.asText)
    for (const child of childrenOf(data)) all.add(child)
    if (data.type === 'list')
      for (const one of data.asBullets ?? []) all.add(one)
    else for (const {key} of data.entries.values()) all.add(key)
  }

  return all
}

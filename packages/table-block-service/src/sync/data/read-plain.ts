import {BlockError, languages} from 'table-block/internal'
import type {Data, Language, Range, Reading} from 'table-block/internal'
import {
  createNull,
  isEmpty,
  isSheet,
  readDocuments,
  readSkip
} from 'table-block/internal/records'
import type {Entry} from 'table-block/internal/records'

// Several texts make one table: the data files, and the options in a comment. They are read as parts of one text.

/** Reads a language that no fence can hold. */
export type Reader = (text: string, reading: Reading) => Data[]

/** The text of a data file, with its place in the one text that the table is read from. */
export interface DataPart {
  path: string
  /** Its path from the page. */
  src: string
  /** Its absolute path. */
  location: string
  /** The name of its folder. */
  folder: string
  language: Language | Reader
  text: string
  offset: number
  isFrontMatter?: boolean | undefined
}

export function readData(
  {language, offset, text}: DataPart,
  entries: Entry[],
  reading: Reading
): Data {
  const skip = readSkip(
    entries,
    typeof language === 'string' && isSheet(language),
    reading
  )
  const [whole] = readPart(offset, reading, (own) =>
    readPlain(text, language, skip, own)
  )
  return whole ?? createNull({start: offset, end: offset})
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
      warn: (ruleId, reason, range) =>
        reading.warn(ruleId, reason, shift(range))
    })
    if (offset > 0) walk(documents, (data) => Object.assign(data, shift(data)))
    return documents
  } catch (error) {
    throw error instanceof BlockError
      ? new BlockError(error.ruleId, error.message, shift(error.range))
      : error
  }
}

/** Reads a file that was not written for this format. Several YAML documents are a list. */
function readPlain(
  text: string,
  language: Language | Reader,
  skip: number,
  reading: Reading
): Data[] {
  const documents = (
    typeof language === 'function'
      ? language(text, reading)
      : (languages[language].readStandard?.(text, reading) ??
        readDocuments(text, language, reading, skip))
  ).filter((data) => !isEmpty(data))

  // The line break that ends folded prose does not make it a document.
  if (typeof language === 'function' || !isSheet(language))
    walk(documents, (data) => {
      if (data.type !== 'text' || !data.value.endsWith('\n')) return
      const value = data.value.trimEnd()
      Object.assign(data, {
        value,
        untrimmed: data.value,
        kind: value.includes('\n') ? 'document' : 'inline'
      })
    })

  if (documents.length < 2) return documents
  // A stray `---` cuts a list of records in two.
  const items = documents.flatMap((data) =>
    data.type === 'list' && data.items.every(({type}) => type === 'mapping')
      ? data.items
      : [data]
  )
  return [{type: 'list', items, start: 0, end: text.length}]
}

/** Visits each value once, however many aliases repeat it. */
function walk(documents: Data[], visit: (data: Data) => void): void {
  const all = new Set(documents)

  for (const data of all) {
    visit(data)
    if (data.type === 'text') continue
    if (data.asText) all.add(data.asText)
    if (data.type === 'list')
      for (const item of [...data.items, ...(data.asBullets ?? [])])
        all.add(item)
    else
      for (const {key, value} of data.entries.values()) all.add(key).add(value)
  }
}

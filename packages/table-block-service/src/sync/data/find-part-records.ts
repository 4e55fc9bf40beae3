// The records of one data file.
import {BlockError, createText} from 'table-block/internal'
import type {Data, Language, Mapping, Reading, Text} from 'table-block/internal'
import {
  createNull,
  describe,
  isEmpty,
  isSheet,
  readSkip,
  withKey
} from 'table-block/internal/records'
import type {Entry} from 'table-block/internal/records'
import {flattenKeys} from './flatten-keys.js'
import {flattenSchema} from './flatten-schema.js'
import {
  isOneRecord,
  listEntries,
  listItems,
  pickPart,
  toRecord
} from './list-records.js'
import {createCommentReader} from './read-comment.js'
import {readPart, readPlain, type Reader} from './read-plain.js'

/** The text of a data file, with its place in the one text that the table is read from. */
export interface DataPart {
  path: string
  /** Its path from the page. */
  src: string
  /** The name of its folder. */
  folder: string
  language: Language | Reader
  text: string
  offset: number
  isFrontMatter?: boolean | undefined
}

/** What a comment wants of a file. */
export interface Wanted {
  /** The keys that the table asks for. */
  used: ReadonlySet<string>
  isMany: boolean
  path?: Text | undefined
  flatten?: string | undefined
  keyColumn?: Text | undefined
  /** The options among the comment's words. */
  entries?: Entry[]
  showHeader?: boolean
  /** Whether a file's name alone would fill a cell. */
  needsNoData?: boolean | undefined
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

export function findPartRecords(
  part: DataPart,
  wanted: Wanted,
  reading: Reading
): Mapping[] {
  const {isFrontMatter, offset, src, text} = part
  const {
    entries = [],
    flatten,
    isMany,
    keyColumn,
    path,
    showHeader = true,
    used
  } = wanted
  const start = {start: offset, end: offset}
  const whole = readData(part, entries, reading)
  const data = path ? pickPart(whole, path, part.path, reading) : whole
  const refuse = (expected: string) =>
    new BlockError(
      'shape',
      `${path ? `The \`path\` leads to` : isFrontMatter ? 'The front matter is' : 'The file holds'} ${describe(data)}, expected ${expected}.`,
      data
    )
  if (flatten && data.type !== 'mapping')
    throw refuse('a mapping for `flatten`')
  if (
    data.type === 'text' &&
    (!isMany || (isFrontMatter && !path && !isEmpty(data)))
  )
    throw refuse('a list or a mapping')
  if (isEmpty(whole) && !wanted.needsNoData)
    reading.warn(
      'shape',
      `This file has no ${isFrontMatter ? 'front matter, or that does not start on its first line' : 'data'}, so its row is empty.`,
      start
    )

  const hasComments =
    typeof part.language === 'function' || !isSheet(part.language)
  const commentOf = createCommentReader(hasComments ? text : '', offset)
  const facts = Object.entries({
    $dir: src.replace(/\/?[^/]*$/, '') || '.',
    $file: src,
    $folder: part.folder,
    $name: src.replace(/^.*\//s, '').replace(/\.[^.]*$/, '')
  }).filter(([key]) => used.has(key) || (isMany && key === '$file'))
  // Settings come with their comments.
  const wantsComment =
    used.has('$comment') && (!flatten || flatten === 'schema')

  return findRecords().map((given) => {
    let record = given
    for (const [key, value] of facts)
      record = withKey(record, key, '', createText(value, start))
    const comment = wantsComment && commentOf(record.start)?.text
    return comment ? withKey(record, '$comment', '', comment) : record
  })

  function findRecords(): Mapping[] {
    if (flatten === 'schema') return flattenSchema(data, whole, reading)
    if (flatten)
      return flattenKeys(data, commentOf, flatten === 'helm', reading)
    if (data.type === 'list') return listItems(data, showHeader, used, reading)
    return data.type === 'mapping' &&
      !isMany &&
      (keyColumn || !isOneRecord(data, used))
      ? listEntries(data, keyColumn, used.has('$value|json'))
      : [toRecord(data)]
  }
}

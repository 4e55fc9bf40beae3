// The records of one data file.
import {BlockError, createText, listWords} from 'table-block/internal'
import type {Mapping, Reading, Text} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {
  describe,
  flattenings,
  isEmpty,
  isSheet,
  parseSheetNumbers,
  withKey
} from 'table-block/internal/records'
import type {Entry} from 'table-block/internal/records'
import {flattenKeys} from './flatten-keys.js'
import {flattenSchema} from './flatten-schema.js'
import {createResolver} from './follow-references.js'
import {
  isOneRecord,
  listEntries,
  listItems,
  pickPart,
  toRecord
} from './list-records.js'
import {listRows, type WantedOfRows} from './list-rows.js'
import {createHelmReader, readComment} from './read-comment.js'
import {readData, type DataPart} from './read-plain.js'

/** What a comment wants of a file. */
export interface Wanted extends WantedOfRows {
  isMany: boolean
  path?: Text | undefined
  flatten?: string | undefined
  keyColumn?: Text | undefined
  /** The table's own, whose `locale` a sheet may settle. */
  options?: {locale?: string | undefined}
  /** The options among the comment's words. */
  entries?: Entry[]
  /** The files that a schema refers to. */
  referenced?: DataPart[] | undefined
  /** Whether a file's name alone would fill a cell. */
  needsNoData?: boolean | undefined
}

/** `whole` is the file's data, for a caller that has read it. */
export function findPartRecords(
  part: DataPart,
  wanted: Wanted,
  reading: Reading,
  whole = readData(part, wanted.entries ?? [], reading)
): Mapping[] {
  const {isFrontMatter, offset, src} = part
  const {flatten, isMany, keyColumn, path, used} = wanted
  const start = {start: offset, end: offset}
  parseSheetNumbers(whole, wanted.options ?? {})
  const data = path ? pickPart(whole, path, part.path, reading) : whole
  const refuse = (expected: string) =>
    new BlockError(
      'shape',
      `${path ? `The \`path\` leads to` : isFrontMatter ? 'The front matter is' : 'The file holds'} ${describe(data)}, expected ${expected}.`,
      data
    )
  if (flatten !== undefined && !flattenings.includes(flatten))
    throw new BlockError(
      'shape',
      `Unexpected ${quote(flatten)} for \`flatten\`, expected ${listWords(flattenings.map(quote))}.`,
      {start: -1, end: -1}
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
  const commentOf = (at: number) => readComment(part, at)
  const facts = Object.entries({
    $dir: src.replace(/\/?[^/]*$/, '') || '.',
    $file: src,
    $folder: part.folder,
    $name: src.replace(/^.*\//s, '').replace(/\.[^.]*$/, '')
  }).filter(([key]) => used.has(key) || (isMany && key === '$file'))
  // Settings come with their comments.
  const wantsComment =
    hasComments && used.has('$comment') && (!flatten || flatten === 'schema')

  return findRecords().map((given) => {
    let record = given
    for (const [key, value] of facts)
      record = withKey(record, key, '', createText(value, start))
    const comment = wantsComment && commentOf(record.start).text
    return comment ? withKey(record, '$comment', '', comment) : record
  })

  function findRecords(): Mapping[] {
    if (flatten === 'schema')
      return flattenSchema(
        data,
        createResolver(part, whole, wanted.referenced ?? [], reading),
        reading
      )
    if (flatten === 'helm')
      return flattenKeys(data, createHelmReader(part), true, reading)
    if (flatten) return flattenKeys(data, commentOf, false, reading)
    if (data.type === 'list')
      return data.items.every((item) => item.type === 'list')
        ? listRows(
            data.items,
            wanted,
            data.separator ? part.text.slice(0, data.start - offset) : '',
            reading
          )
        : listItems(data.items, used, reading)
    return data.type === 'mapping' &&
      !isMany &&
      (keyColumn || !isOneRecord(data, used))
      ? listEntries(data, keyColumn, used.has('$value|json'))
      : [toRecord(data)]
  }
}

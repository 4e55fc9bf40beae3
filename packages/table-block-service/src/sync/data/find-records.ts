// The records of the files that one `src` names.
import {BlockError, createText, listWords} from 'table-block/internal'
import type {Data, Mapping, Reading, Text} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {
  describe,
  flattenings,
  isEmpty,
  isSheet,
  parseSheetNumbers,
  withKey
} from 'table-block/internal/records'
import type {Column, Entry, TableSource} from 'table-block/internal/records'
import {flattenKeys} from './flatten-keys.js'
import {flattenSchema} from './flatten-schema.js'
import {createResolver} from './follow-references.js'
import {listEntries, listItems, toRecord} from './list-records.js'
import {listRows, type WantedOfRows} from './list-rows.js'
import type {Parts} from './load-parts.js'
import {pickPart} from './pick-part.js'
import {createCommentReader} from './read-comment.js'
import {readData, type DataPart} from './read-data.js'
import {inWords} from './sources.js'

/** What a comment wants of its files. A sheet may settle the `locale` of its `options`. */
export interface Wanted extends WantedOfRows, Partial<TableSource> {
  path?: Text | undefined
  flatten?: string | undefined
  /** The options among the comment's words. */
  entries?: Entry[]
}

/** `known` is the data of the one file, for a caller that has read it. */
export function findRecords(
  {isMany, parts, schemas}: Parts,
  wanted: Wanted,
  reading: Reading,
  known?: Data
): Mapping[] {
  const {columns, entries = [], flatten, options = {}, path, used} = wanted

  return parts.flatMap((part) => {
    const whole = known ?? readData(part, entries, reading)
    parseSheetNumbers(whole, options)
    const data = path ? pickPart(whole, path, part.path, reading) : whole
    checkShape(data, part, isMany, wanted)
    const top = {start: part.offset, end: part.offset}
    const reason = `This file has no ${part.isFrontMatter ? 'front matter, or that does not start on its first line' : 'data'}, so its row is empty.`
    if (isEmpty(whole) && !columns?.some(needsNoData))
      reading.warn('shape', reason, top)

    const facts = Object.entries(describeFile(part)).filter(
      ([key]) => used.has(key) || (isMany && key === '$file')
    )
    const commentOf = createCommentReader(part)
    // Settings come with their comments.
    const wantsComment =
      used.has('$comment') &&
      (part.language === 'toml' || !isSheet(part.language)) &&
      (!flatten || flatten === 'schema')

    return listRecords(data, whole, part).map((given) => {
      let record = given
      for (const [key, value] of facts)
        record = withKey(record, key, '', createText(value, top))
      const comment = wantsComment && commentOf(record.start).text
      return comment ? withKey(record, '$comment', '', comment) : record
    })
  })

  function listRecords(data: Data, whole: Data, part: DataPart): Mapping[] {
    if (flatten === 'schema') {
      const follow = createResolver(part, whole, schemas, reading)
      return flattenSchema(data, follow, reading)
    }

    if (flatten) return flattenKeys(data, part, flatten === 'helm', reading)
    if (data.type === 'mapping' && !isMany)
      return listEntries(data, used, wanted.keyColumn)
    if (data.type !== 'list') return [toRecord(data)]
    const above = data.separator ? data.start - part.offset : 0
    return data.items.every((item) => item.type === 'list')
      ? listRows(data.items, wanted, part.text.slice(0, above), reading)
      : listItems(data.items, used, reading)
  }
}

function checkShape(
  data: Data,
  {isFrontMatter}: DataPart,
  isMany: boolean,
  {flatten, path}: Wanted
): void {
  if (flatten !== undefined && !flattenings.includes(flatten)) {
    const reason = `Unexpected ${quote(flatten)} for \`flatten\`, expected ${listWords(flattenings.map(quote))}.`
    throw new BlockError('shape', reason, inWords)
  }

  // One of many files may hold a lone value, which is then its row.
  const takesText = isMany && (!isFrontMatter || path || isEmpty(data))
  if (flatten ? data.type === 'mapping' : data.type !== 'text' || takesText)
    return
  const subject = isFrontMatter ? 'The front matter is' : 'The file holds'
  const reason = `${path ? 'The `path` leads to' : subject} ${describe(data)}, expected ${flatten ? 'a mapping for `flatten`' : 'a list or a mapping'}.`
  throw new BlockError('shape', reason, data)
}

/** Whether a file's name alone would fill the column. */
function needsNoData({key, recipe}: Column): boolean {
  const paths = recipe?.templates.at(-1)?.paths ?? [key]
  return paths.every((path) => path.startsWith('$'))
}

function describeFile({location, src}: DataPart): Record<string, string> {
  return {
    $dir: src.replace(/\/?[^/]*$/, '') || '.',
    $file: src,
    $folder: location.split('/').at(-2) ?? '',
    $name: src.replace(/^.*\//s, '').replace(/\.[^.]*$/, '')
  }
}

import {parseSheetNumbers} from '../format/sheet-numbers.js'
import {tableKeys} from '../options/block-options.js'
import {BlockError} from '../problems/problem.js'
import {asText, isEmpty} from '../read/data.js'
import type {Data, Entry, Reading} from '../read/data.js'
import {findPaths, type TableSource} from './find-columns.js'
import {
  findList,
  holdsRecords,
  listRecords,
  splitDocuments
} from './find-records.js'
import {childOf} from './look-up.js'
import type {TableOptions} from './model.js'
import {OptionReader} from './option-reader.js'
import {shapeFields, shapeHeaders} from './shape-columns.js'

const gitlabKeys = [
  'items',
  'fields',
  'class',
  ...tableKeys.filter((key) => key !== 'contents' && key !== 'headers')
]

/** Where the parts of a table stand in its block. */
export interface BlockSource extends TableSource {
  /** The list or mapping that has the records, as it was typed. */
  holder: Data
  headers: Data | undefined
  /** The table's options, from the block and from the fence line. */
  entries: ReadonlyMap<string, Entry>
}

/** Works out which shape a block has. */
export function findSource(
  documents: Data[],
  fenceOptions: Entry[],
  reading: Reading
): BlockSource {
  const onFence = (name: string) =>
    fenceOptions.findLast(({key}) => key.value === name)?.value
  const {headers, body} = splitDocuments(documents, onFence('src'))
  const isKeyed = onFence('keyColumn') !== undefined && !holdsRecords(body)
  const entries = new Map(
    body.type === 'mapping' && !isKeyed ? body.entries : []
  )
  const isGitlab = entries.has('items') && !entries.has('contents')

  for (const entry of fenceOptions) {
    if (tableKeys.includes(entry.key.value))
      overrideOption(entries, entry, reading)
  }

  const reader = new OptionReader(entries, reading)
  const options = shapeOptions(reader, isGitlab)
  const name = isGitlab ? 'items' : 'contents'
  const held = isKeyed ? body : childOf(body, name)
  const keyed = held?.type === 'mapping' && options.keyColumn
  const records = keyed ? listRecords(held, keyed) : findList(body, name)
  const cause = 'the records are a list. It is for a mapping of records'
  if (options.keyColumn && !keyed) reader.warnOfUseless('keyColumn', cause)
  parseSheetNumbers(records, options)
  reader.warnOfUnknown('table', isGitlab ? gitlabKeys : tableKeys)

  const typed = entries.get(isGitlab ? 'fields' : 'headers')?.value
  const ownHeaders = typed && !isEmpty(typed) ? typed : undefined

  if (headers && ownHeaders) {
    throw new BlockError(
      'shape',
      'The columns are named twice: above the `---` and here. Keep one of the two.',
      ownHeaders
    )
  }

  const fields = isGitlab ? ownHeaders : undefined
  const given = headers ?? ownHeaders
  const columns = given && (fields ? shapeFields : shapeHeaders)(given, reading)

  const source = {
    records,
    holder: held ?? records,
    headers: given,
    entries,
    columns: columns?.length ? columns : undefined,
    hidesOtherKeys: Boolean((fields ?? reading.isPlain) && columns?.length),
    keyColumn: keyed || undefined,
    picked: options.columns,
    where: options.where,
    options
  }
  if (reading.prefersPipes) keepUnsortable(source)
  return source
}

/** `sort` alone lets readers sort a column, which takes HTML. Where it steers `sortBy` or `where`, that is all that it is for. */
function keepUnsortable(source: TableSource): void {
  const steered = findPaths({...source, columns: []})
  for (const column of source.columns ?? [])
    if (column.sort && !source.options.sortable && steered.includes(column.key))
      column.sortable ??= false
}

function overrideOption(
  entries: Map<string, Entry>,
  entry: Entry,
  reading: Reading
): void {
  const name = entry.key.value
  const earlier = entries.get(name)
  entries.set(name, entry)
  if (earlier && asText(earlier.value)?.value !== asText(entry.value)?.value)
    reading.warn(
      'invalid-option',
      `The option \`${name}\` is ignored here, since the fence line sets it again. Keep one of the two.`,
      earlier.key
    )
}

function shapeOptions(reader: OptionReader, isGitlab: boolean): TableOptions {
  const settings = reader.read('table', tableKeys)
  const {markdown = !isGitlab, showHeader = true} = settings
  if (settings.sortable && !showHeader)
    reader.warnOfUseless('sortable', 'the table has no headings to sort by')
  if (settings.rowLinks && !settings.rowIds)
    reader.warnOfUseless(
      'rowLinks',
      'the rows have no ids to link to. Add `rowIds`, with the key of a column'
    )
  if (settings.groupOrder && !settings.groupBy)
    reader.warnOfUseless('groupOrder', 'the table has no `groupBy`')
  return {
    ...settings,
    hasPlainCaption: isGitlab && !markdown,
    markdown,
    asksForMarkdown: settings.markdown,
    showHeader
  }
}

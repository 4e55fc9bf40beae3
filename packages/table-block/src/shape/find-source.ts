import {tableKeys} from '../options/block-options.js'
import {BlockError} from '../problems/problem.js'
import type {Data, Entry, Reading} from '../read/data.js'
import type {TableSource} from './find-columns.js'
import {findRecords, holdsRecords, splitDocuments} from './find-records.js'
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

  const options = new OptionReader(entries, reading)
  const {records, holder, keyColumn} = findRecords(
    body,
    isKeyed ? undefined : isGitlab ? 'items' : 'contents',
    options.text('keyColumn'),
    reading
  )
  options.warnOfUnknown('table', isGitlab ? gitlabKeys : tableKeys)
  options.noteSpent('table')

  const ownHeaders = options.get(isGitlab ? 'fields' : 'headers')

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

  return {
    records,
    holder,
    headers: given,
    entries,
    columns: columns?.length ? columns : undefined,
    hidesOtherKeys: Boolean((fields ?? reading.isPlain) && columns?.length),
    footer: options.get('footer'),
    groupBy: options.text('groupBy'),
    keyColumn,
    picked: options.keys('columns'),
    rowIds: options.text('rowIds'),
    sortBy: options.keys('sortBy'),
    transposes: options.flag('transpose'),
    where: options.mapping('where', 'a mapping such as `{kind: saw}`'),
    options: shapeOptions(options, isGitlab)
  }
}

function overrideOption(
  entries: Map<string, Entry>,
  entry: Entry,
  reading: Reading
): void {
  const name = entry.key.value
  const earlier = entries.get(name)
  const {value} = entry
  const agrees =
    earlier?.value.type === 'text' &&
    value.type === 'text' &&
    earlier.value.value === value.value

  if (earlier && !agrees) {
    reading.warn(
      'invalid-option',
      `The option \`${name}\` is ignored here, since the fence line sets it again. Keep one of the two.`,
      earlier.key
    )
  }

  entries.set(name, entry)
}

function shapeOptions(options: OptionReader, isGitlab: boolean): TableOptions {
  const markdown = options.flag('markdown') ?? !isGitlab
  const showHeader = options.flag('showHeader') ?? true
  const sortable = options.flag('sortable')
  if (sortable && !showHeader)
    options.warnOfUseless('sortable', 'the table has no headings to sort by')
  const rowLinks = options.flag('rowLinks')
  if (rowLinks && !options.get('rowIds'))
    options.warnOfUseless(
      'rowLinks',
      'the rows have no ids to link to. Add `rowIds`, with the key of a column'
    )
  const classes = options.get('className')
  const names =
    classes?.type === 'list' && classes.items.every(({type}) => type === 'text')
      ? classes.items
      : [options.text('className')]

  return {
    caption: options.text('caption'),
    hasPlainCaption: isGitlab && !markdown,
    className: names.flatMap(
      (name) => (name?.type === 'text' && name.value.match(/\S+/g)) || []
    ),
    id: options.text('id')?.value,
    markdown,
    filter: options.flag('filter'),
    rowLinks,
    showHeader,
    sortable,
    stack: options.flag('stack'),
    sticky: options.flag('sticky'),
    styles: options.styles('styles')
  }
}

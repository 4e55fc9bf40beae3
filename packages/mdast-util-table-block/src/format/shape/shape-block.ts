import {BlockError, quote} from '../problems/problem.js'
import {
  describe,
  isEmpty,
  type Data,
  type Entry,
  type List,
  type Mapping,
  type Reading
} from '../read/data.js'
import {countTypos} from '../problems/suggest.js'
import type {Table, TableOptions} from './model.js'
import {Settings} from './settings.js'
import {shapeFields, shapeHeaders} from './shape-columns.js'
import {shapeTable} from './shape-table.js'

const optionKeys = [
  'caption',
  'footer',
  'showHeader',
  'groupBy',
  'markdown',
  'id',
  'className',
  'styles'
]
const normalizedKeys = ['contents', 'headers', ...optionKeys]
const gitlabKeys = [
  'items',
  'fields',
  'filter',
  'sortable',
  'class',
  ...optionKeys
]
const expectedShape =
  'expected a list of records (each starts with `- ` in YAML; `[{"Name": "saw"}]` in JSON), a list of rows, or a mapping with `contents`'

/** Works out which shape a block has, and gives its table. */
export function shapeBlock(
  documents: Data[],
  fenceOptions: Entry[],
  reading: Reading,
  depth: number
): Table {
  const {headers, body} = splitDocuments(documents)
  const entries = new Map(body.type === 'mapping' ? body.entries : [])
  const isGitlab = entries.has('items') && !entries.has('contents')
  const records = findRecords(body, isGitlab ? 'items' : 'contents')

  for (const entry of fenceOptions) overrideOption(entries, entry, reading)
  const settings = new Settings(entries, reading)
  settings.warnOfUnknown('table', isGitlab ? gitlabKeys : normalizedKeys)

  const ownHeaders = settings.get(isGitlab ? 'fields' : 'headers')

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

  return shapeTable(
    {
      records,
      columns: columns?.length ? columns : undefined,
      hidesOtherKeys: Boolean(fields && columns?.length),
      footer: settings.get('footer'),
      groupBy: settings.text('groupBy'),
      options: shapeOptions(settings, isGitlab)
    },
    reading,
    depth
  )
}

function splitDocuments(documents: Data[]): {headers?: Data; body: Data} {
  const [first, second, third] = documents.filter((data) => !isEmpty(data))

  if (!first) {
    const reason = `The block is empty, ${expectedShape}.`
    throw new BlockError('shape', reason, {start: -1, end: -1})
  }

  if (third) {
    throw new BlockError(
      'shape',
      'Unexpected third YAML document. A block has one `---`, between the headers and the records: remove the other.',
      third
    )
  }

  if (!second) return {body: first}

  if (first.type === 'list' && first.items.some(isRecord)) {
    throw new BlockError(
      'shape',
      'The part above `---` is a list of records, expected the headers: a `key: Heading` for each column. To go on with more records, remove the `---`.',
      first
    )
  }

  return {headers: first, body: second}
}

/** In a list of headers, a mapping has a `name`. */
function isRecord(item: Data): boolean {
  return item.type === 'mapping' && !item.asText && !item.entries.has('name')
}

function findRecords(body: Data, name: string): List {
  if (body.type === 'list') return body

  if (body.type === 'text') {
    const reason = `The block is ${describe(body)}, ${expectedShape}.`
    throw new BlockError('shape', reason, body)
  }

  const records = body.entries.get(name)?.value
  if (!records) throw refuseLoneMapping(body)
  if (records.type === 'list') return records
  const {start, end} = records
  if (isEmpty(records)) return {type: 'list', items: [], start, end}

  throw new BlockError(
    'shape',
    `\`${name}\` is ${describe(records)}, expected a list of records. In YAML, start each with \`- \`; in JSON, put them in \`[…]\`.`,
    records
  )
}

function refuseLoneMapping(mapping: Mapping): BlockError {
  for (const [name, {key}] of mapping.entries) {
    if (countTypos(name, 'contents') > 2) continue
    const reason = `The block has no \`contents\`, the list of records. Rename ${quote(name)} to \`contents\`.`
    return new BlockError('shape', reason, key)
  }

  const reason = `The block is a lone mapping, ${expectedShape}. Headers need a \`---\` and the records below them.`
  return new BlockError('shape', reason, mapping)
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

function shapeOptions(settings: Settings, isGitlab: boolean): TableOptions {
  const markdown = settings.flag('markdown') ?? !isGitlab
  const classes = settings.get('className')
  const names =
    classes?.type === 'list' && classes.items.every(({type}) => type === 'text')
      ? classes.items
      : [settings.text('className')]

  return {
    caption: settings.text('caption'),
    hasPlainCaption: isGitlab && !markdown,
    className: names.flatMap(
      (name) => (name?.type === 'text' && name.value.match(/\S+/g)) || []
    ),
    id: settings.text('id')?.value,
    markdown,
    showHeader: settings.flag('showHeader') ?? true,
    styles: settings.styles('styles')
  }
}

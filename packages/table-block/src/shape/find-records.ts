// Where in a block its records are.
import {BlockError, quote} from '../problems/problem.js'
import {countTypos} from '../problems/suggest.js'
import {
  childrenOf,
  createList,
  createMapping,
  describe,
  isEmpty
} from '../read/data.js'
import type {Data, List, Mapping, Text} from '../read/data.js'
import type {Column} from './model.js'
import {indexOfKey} from './pick-columns.js'

const expectedShape =
  'expected a list of records (each starts with `- ` in YAML; `[{"Name": "saw"}]` in JSON), a list of rows, or a mapping with `contents`'

const keyColumnAdvice =
  ' If each key names a record, add `keyColumn=Name` to the fence line.'

/** `src` is the file that the fence line names. */
export function splitDocuments(
  documents: Data[],
  src: Data | undefined
): {headers?: Data; body: Data} {
  const [first, second, third] = documents.filter((data) => !isEmpty(data))

  if (!first) {
    const reason = src
      ? 'The block has `src`, but no copy of that file yet. Run `table-block sync` on this document.'
      : `The block is empty, ${expectedShape}.`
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

/** Whether a mapping has its records under `contents` or `items`, and is not itself a mapping of them. */
export function holdsRecords(body: Data): boolean {
  if (body.type !== 'mapping') return false
  const records = (body.entries.get('contents') ?? body.entries.get('items'))
    ?.value
  return records?.type === 'list' || isMappingOfRecords(records)
}

/** `name` is the key under which a mapping has the records. */
export function findList(body: Data, name: string): List {
  if (body.type === 'list') return body

  if (body.type === 'text') {
    const reason = `The block is ${describe(body)}, ${expectedShape}.`
    throw new BlockError('shape', reason, body)
  }

  const records = body.entries.get(name)?.value
  if (!records) throw explainLoneMapping(body)
  if (records.type === 'list') return records
  if (isEmpty(records)) return createList([], records)

  throw new BlockError(
    'shape',
    `\`${name}\` is ${describe(records)}, expected a list of records. In YAML, start each with \`- \`; in JSON, put them in \`[…]\`.${isMappingOfRecords(records) ? keyColumnAdvice : ''}`,
    records
  )
}

function explainLoneMapping(mapping: Mapping): BlockError {
  for (const [name, {key}] of mapping.entries) {
    if (countTypos(name, 'contents') > 2) continue
    const reason = `The block has no \`contents\`, the list of records. Rename ${quote(name)} to \`contents\`.`
    return new BlockError('shape', reason, key)
  }

  const reason = `The block is a lone mapping, ${expectedShape}. Headers need a \`---\` and the records below them.${isMappingOfRecords(mapping) ? keyColumnAdvice : ''}`
  return new BlockError('shape', reason, mapping)
}

/** With `keyColumn`, its keys become a first column. */
function isMappingOfRecords(data: Data | undefined): data is Mapping {
  if (data?.type !== 'mapping') return false
  const values = childrenOf(data)
  return (
    values.some(({type}) => type === 'mapping') &&
    values.every((value) => value.type === 'mapping' || isEmpty(value))
  )
}

/** The records of a mapping, each with its key under `name`. */
export function listRecords({entries, start, end}: Mapping, name: Text): List {
  const items = [...entries.values()].map(({key, value}): Mapping => {
    if (value.type !== 'mapping' && !isEmpty(value)) {
      const reason = `The value of ${quote(key.value)} is ${describe(value)}, expected a record, since the block has \`keyColumn\`. Write \`key: value\` on the lines below it.`
      throw new BlockError('shape', reason, value)
    }

    const record = value.type === 'mapping' ? value : createMapping(value)
    const own = record.entries.get(name.value)

    if (own) {
      const reason = `This record has the key ${quote(name.value)}, which \`keyColumn\` gives to the first column. Rename one of the two.`
      throw new BlockError('duplicate-key', reason, own.key)
    }

    return {
      ...record,
      entries: new Map([
        [name.value, {key: name, value: key}],
        ...record.entries
      ]),
      start: key.start,
      end: Math.max(key.end, value.end)
    }
  })

  return {type: 'list', items, start, end}
}

/** Headers may give the key column its place and its options. */
export function withKeyColumn(columns: Column[], name: Text): Column[] {
  const index = indexOfKey(columns, name.value)
  const own = columns[index]
  return own
    ? columns.with(index, {...own, rowHeader: own.rowHeader ?? true})
    : [{key: name.value, name, rowHeader: true}, ...columns]
}

// `keyColumn`: a mapping of records, whose keys become a first column.
import {BlockError, quote} from '../problems/problem.js'
import {
  describe,
  isEmpty,
  type Data,
  type Entry,
  type List,
  type Mapping,
  type Text
} from '../read/data.js'
import type {Column} from './model.js'
import {indexOfKey} from './pick-columns.js'

export function isMappingOfRecords(data: Data | undefined): data is Mapping {
  if (data?.type !== 'mapping') return false
  const values = [...data.entries.values()].map(({value}) => value)
  return (
    values.some(({type}) => type === 'mapping') &&
    values.every((value) => value.type === 'mapping' || isEmpty(value))
  )
}

export function listRecords({entries, start, end}: Mapping, name: Text): List {
  const items = [...entries.values()].map(({key, value}): Mapping => {
    if (value.type !== 'mapping' && !isEmpty(value)) {
      const reason = `The value of ${quote(key.value)} is ${describe(value)}, expected a record, since the block has \`keyColumn\`. Write \`key: value\` on the lines below it.`
      throw new BlockError('shape', reason, value)
    }

    const record =
      value.type === 'mapping' ? value : {entries: new Map<string, Entry>()}
    const own = record.entries.get(name.value)

    if (own) {
      const reason = `This record has the key ${quote(name.value)}, which \`keyColumn\` gives to the first column. Rename one of the two.`
      throw new BlockError('duplicate-key', reason, own.key)
    }

    return {
      ...record,
      type: 'mapping',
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

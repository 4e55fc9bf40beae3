// The records in a list or a mapping that was not written for this format. `used` has the keys that the table asks for.
import type {Data, Mapping, Reading, Text} from 'table-block/internal'
import {
  createMapping,
  describe,
  isEmpty,
  startsAt,
  withKey
} from 'table-block/internal/records'

/** Each entry is a record, unless the keys that are `used` show the mapping to be one. `keyColumn` is a second name for `$key`. */
export function listEntries(
  mapping: Mapping,
  used: ReadonlySet<string>,
  keyColumn: Text | undefined
): Mapping[] {
  if (!keyColumn && isOneRecord(mapping, [...used])) return [mapping]

  return [...mapping.entries.values()].map(({key, value}) => {
    let record = toRecord(value)
    // As JSON, a mapping or `null` is a value too.
    if (used.has('$value|json')) record = withKey(record, '$value', '', value)
    record = withKey(record, '$key', keyColumn ? '' : 'Key', key)
    if (keyColumn)
      record = withKey(record, keyColumn.value, keyColumn.value, key)
    return {...record, start: key.start, end: Math.max(key.end, value.end)}
  })
}

export function listItems(
  items: Data[],
  used: ReadonlySet<string>,
  reading: Reading
): Mapping[] {
  const hidesValues = used.size > 0 && !used.has('$value')
  const hasRecords = items.some(({type}) => type === 'mapping')

  for (const item of hidesValues && hasRecords ? items : []) {
    if (item.type === 'mapping' || isEmpty(item)) continue
    const reason = `This item is ${describe(item)} among records, so its row is empty. Does a colon lack the space after it?`
    reading.warn('shape', reason, item)
  }

  return items.map(toRecord)
}

export function toRecord(data: Data): Mapping {
  if (data.type === 'mapping') return data
  const record = createMapping(data)
  return data.type === 'text' && data.kind === 'null'
    ? record
    : withKey(record, '$value', 'Value', data)
}

function isOneRecord(mapping: Mapping, paths: string[]): boolean {
  const isUsed = (key: string) => paths.some((path) => startsAt(path, key))
  const hasUsed = (data: Data) =>
    data.type === 'mapping' && [...data.entries.keys()].some(isUsed)
  return (
    !paths.some((path) => /^\$(?:key|value)\b/.test(path)) &&
    hasUsed(mapping) &&
    [...mapping.entries].every(
      ([key, {value}]) => isUsed(key) || !hasUsed(value)
    )
  )
}

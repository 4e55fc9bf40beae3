import {BlockError} from 'table-block/internal'
import type {Data, Mapping, Reading, Text} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {
  createMapping,
  createStep,
  describe,
  isEmpty,
  isNear,
  lookUp,
  startsAt,
  withKey
} from 'table-block/internal/records'
import {listKeys} from './check-plain.js'

// Finds the records in data that was not written for this format.

/** What `path` leads to. The error lists the keys at which it ends. */
export function pickPart(
  data: Data,
  path: Text,
  file: string,
  reading: Reading
): Data {
  const found = lookUp(data, path.value, createStep(reading))
  if (found) {
    const above = path.value.replace(/\.?[^.]*$/, '')
    const parent = above ? lookUp(data, above, createStep(reading)) : data
    warnOfTwinLists(found, parent, reading)
    return found
  }

  let reached = data
  let rest = path.value
  for (const {index} of path.value.matchAll(/\./g)) {
    const part = lookUp(data, path.value.slice(0, index), createStep(reading))
    if (part) [reached, rest] = [part, path.value.slice(index + 1)]
  }

  const where =
    reached === data
      ? `\`${file}\``
      : `${quote(path.value.slice(0, -rest.length - 1))} in \`${file}\``
  const keys = reached.type === 'mapping' ? [...reached.entries.keys()] : []
  const what =
    keys.length > 0
      ? `has no key ${quote(rest)}, only ${listKeys(keys)}`
      : `is ${describe(reached)}, with no key ${quote(rest)}`
  throw new BlockError(
    'shape',
    `The \`path\` leads nowhere: ${where} ${what}.`,
    path
  )
}

/** In TOML, one record under `[[Items]]` makes a list of its own beside `[[items]]`. */
function warnOfTwinLists(
  list: Data,
  parent: Data | undefined,
  reading: Reading
): void {
  if (parent?.type !== 'mapping') return
  const entries = [...parent.entries.values()]
  const name = entries.find(({value}) => value === list)?.key.value ?? ''
  const keysOf = (data: Data) => {
    const [first] = data.type === 'list' ? data.items : []
    return first?.type === 'mapping' ? [...first.entries.keys()] : []
  }
  const keys = new Set(keysOf(list))

  for (const {key, value} of entries)
    if (
      value !== list &&
      isNear(key.value, name) &&
      keysOf(value).some((one) => keys.has(one))
    )
      reading.warn(
        'shape',
        `The records under ${quote(key.value)} are not in the table. Did you mean ${quote(name)}?`,
        key
      )
}

/** Each entry of a mapping is a record. `keyColumn` is a second name for its `$key`. With `showsAll`, a mapping or `null` is a `$value` too. */
export function listEntries(
  {entries}: Mapping,
  keyColumn: Text | undefined,
  showsAll: boolean
): Mapping[] {
  return [...entries.values()].map(({key, value}) => {
    const own = showsAll
      ? withKey(toRecord(value), '$value', '', value)
      : toRecord(value)
    const record = withKey(own, '$key', keyColumn ? '' : 'Key', key)
    return {
      ...(keyColumn
        ? withKey(record, keyColumn.value, keyColumn.value, key)
        : record),
      start: key.start,
      end: Math.max(key.end, value.end)
    }
  })
}

/** Each item of a list is a record. `used` has the keys that the table asks for. */
export function listItems(
  items: Data[],
  used: ReadonlySet<string>,
  reading: Reading
): Mapping[] {
  if (
    used.size > 0 &&
    !used.has('$value') &&
    items.some(({type}) => type === 'mapping')
  )
    for (const item of items)
      if (item.type !== 'mapping' && !isEmpty(item))
        reading.warn(
          'shape',
          `This item is ${describe(item)} among records, so its row is empty. Does a colon lack the space after it?`,
          item
        )
  return items.map(toRecord)
}

export function toRecord(data: Data): Mapping {
  if (data.type === 'mapping') return data
  const record = createMapping(data)
  return data.type === 'text' && data.kind === 'null'
    ? record
    : withKey(record, '$value', 'Value', data)
}

/** Whether a mapping is one record, and no mapping of them, by the keys that the table asks for. */
export function isOneRecord(
  {entries}: Mapping,
  used: ReadonlySet<string>
): boolean {
  const paths = [...used]
  const hasUsed = (keys: Mapping['entries']) =>
    [...keys.keys()].some((key) => paths.some((path) => startsAt(path, key)))
  return (
    !paths.some((path) => /^\$(?:key|value)\b/.test(path)) &&
    hasUsed(entries) &&
    [...entries].every(
      ([key, {value}]) =>
        value.type !== 'mapping' ||
        paths.some((path) => startsAt(path, key)) ||
        !hasUsed(value.entries)
    )
  )
}

import {BlockError, createText} from 'table-block/internal'
import type {
  Data,
  List,
  Mapping,
  Range,
  Reading,
  Text
} from 'table-block/internal'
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

/** The first of a list of rows has the keys, unless there are no headings. `used` has those that the table asks for. */
export function listItems(
  {items}: List,
  hasHeadings: boolean,
  used: ReadonlySet<string>,
  reading: Reading
): Mapping[] {
  const [first] = items
  if (first?.type !== 'list' || items.some(({type}) => type !== 'list')) {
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

  const names = hasHeadings ? first.items : []
  const keys: Array<{key: string; name: Text}> = []
  const taken = new Set<string>()
  // A spreadsheet may end each line with a separator, which makes no column to ask for.
  const width =
    used.size === 0 || used.has('')
      ? names.length
      : names.findLastIndex(
          (name, index) => !isEmpty(name) || used.has(String(index + 1))
        ) + 1

  return items.slice(Number(hasHeadings)).map((row) => {
    const values = row.type === 'list' ? row.items : []
    const length = values.findLastIndex((value) => !isEmpty(value)) + 1
    const entries: Mapping['entries'] = new Map()
    if (hasHeadings && length > width)
      reading.warn(
        'long-row',
        `This row has ${length} cells, but there are headings for ${width}. Add a heading, or put quotes around a cell that holds the separator.`,
        values[width] ?? row
      )

    for (const [index, value] of values
      .slice(0, Math.max(length, names.length))
      .entries()) {
      const {key, name} = (keys[index] ??= nameColumn(index, value))
      entries.set(key, {key: name, value})
    }

    return {type: 'mapping', entries, start: row.start, end: row.end}
  })

  /** A column with no heading, or with that of another, goes by its number. */
  function nameColumn(index: number, range: Range): {key: string; name: Text} {
    const heading = names[index]
    const name = heading?.type === 'text' ? heading : createText('', range)
    const isNamed = name.value !== '' || used.has('')
    const key =
      isNamed && !taken.has(name.value) ? name.value : String(index + 1)
    if (name.value && key !== name.value && used.has(name.value))
      reading.warn(
        'duplicate-key',
        `Two columns have the heading ${quote(name.value)}, and the table shows the first. Rename one, or ask for this one by its number, \`${key}\`.`,
        name
      )
    taken.add(key)
    return {key, name}
  }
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

import {
  BlockError,
  createNull,
  createStep,
  createText,
  describe,
  isEmpty,
  listWords,
  lookUp,
  quote
} from 'table-block/internal'
import type {
  Data,
  List,
  Mapping,
  Range,
  Reading,
  Text
} from 'table-block/internal'

// Finds the records in data that was not written for this format.

/** What `path` leads to. The error lists the keys at which it ends. */
export function pickPart(
  data: Data,
  path: Text,
  file: string,
  reading: Reading
): Data {
  const found = lookUp(data, path.value, createStep(reading))
  if (found) return found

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
      ? `has no key ${quote(rest)}, only ${listWords([...keys.slice(0, 30).map(quote), ...(keys.length > 30 ? [`${keys.length - 30} more`] : [])], 'and')}`
      : `is ${describe(reached)}, with no key ${quote(rest)}`
  throw new BlockError(
    'shape',
    `The \`path\` leads nowhere: ${where} ${what}.`,
    path
  )
}

/** Each entry of a mapping is a record. `keyColumn` is a second name for its `$key`. */
export function listEntries(
  {entries}: Mapping,
  keyColumn: Text | undefined
): Mapping[] {
  return [...entries.values()].map(({key, value}) => {
    const record = withKey(toRecord(value), '$key', keyColumn ? '' : 'Key', key)
    return {
      ...(keyColumn
        ? withKey(record, keyColumn.value, keyColumn.value, key)
        : record),
      start: key.start,
      end: Math.max(key.end, value.end)
    }
  })
}

/** The first of a list of rows has the keys, unless there are no headings. */
export function listItems(
  {items}: List,
  hasHeadings: boolean,
  reading: Reading
): Mapping[] {
  const [first] = items
  if (first?.type !== 'list' || items.some(({type}) => type !== 'list'))
    return items.map(toRecord)
  const names = hasHeadings ? first.items : []
  const keys: Array<{key: string; name: Text}> = []
  const taken = new Set<string>()

  return items.slice(Number(hasHeadings)).map((row) => {
    const values = row.type === 'list' ? row.items : []
    const length = values.findLastIndex((value) => !isEmpty(value)) + 1
    const entries: Mapping['entries'] = new Map()
    if (hasHeadings && length > names.length)
      reading.warn(
        'long-row',
        `This row has ${length} cells, but there are headings for ${names.length}. Add a heading, or put quotes around a cell that holds the separator.`,
        values[names.length] ?? row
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
    const key =
      name.value && !taken.has(name.value) ? name.value : String(index + 1)
    taken.add(key)
    return {key, name}
  }
}

export function toRecord(data: Data): Mapping {
  if (data.type === 'mapping') return data
  const record: Mapping = {
    type: 'mapping',
    entries: new Map(),
    start: data.start,
    end: data.end
  }
  return data.type === 'text' && data.kind === 'null'
    ? record
    : withKey(record, '$value', 'Value', data)
}

/** The record's own key wins. With no `heading`, the key makes a column only where `headers` names it. */
export function withKey(
  record: Mapping,
  key: string,
  heading: string,
  value: Data
): Mapping {
  const name: Text = {
    ...(heading ? createText(heading, value) : createNull(value)),
    isMade: true
  }
  return {
    ...record,
    entries: new Map([[key, {key: name, value}], ...record.entries])
  }
}

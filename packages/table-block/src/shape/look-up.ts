import {isFormat} from '../format/formats.js'
import {formatNames} from '../options/block-options.js'
import {quote, type Range} from '../problems/problem.js'
import {suggest} from '../problems/suggest.js'
import {createList, createNull, createText} from '../read/data.js'
import type {Data, Mapping, Reading, Text} from '../read/data.js'
import {asCellObject} from './cell-object.js'
import type {Column} from './model.js'

// Finds the value that a template, `where`, `sortBy` or a rule names.

/** The number of a row, which no record has to have. */
export const rowKey = '$row'

/** Can replace each value on the way down. */
export type Step = (data: Data) => Data | undefined

/** What `a.b` leads to. A key that holds the dot wins, and a step through a list is taken in each of its items. */
export function lookUp(data: Data, path: string, step: Step): Data | undefined {
  const own = childOf(data, path)
  if (own) return step(own)

  for (
    let dot = path.lastIndexOf('.');
    dot > 0;
    dot = path.lastIndexOf('.', dot - 1)
  ) {
    const child = childOf(data, path.slice(0, dot))
    const inner = child && step(child)
    const found = inner && lookUp(inner, path.slice(dot + 1), step)
    if (found) return found
  }

  if (data.type !== 'list') return
  const items = data.items.flatMap(
    (item) => (item.type === 'mapping' && lookUp(item, path, step)) || []
  )
  return items.length > 0 ? createList(items, data) : undefined
}

export function childOf(data: Data | undefined, key: string): Data | undefined {
  if (data?.type === 'mapping') return data.entries.get(key)?.value
  return data?.type === 'list' && /^\d+$/.test(key)
    ? data.items[Number(key)]
    : undefined
}

/** The usual step: a cell object stands for its value. It counts, since aliases can make a walk endless. */
export function createStep({budget, isPlain}: Reading): Step {
  return (data) => {
    if (data.type === 'list') budget.spendCharacters(data.items.length, data)
    const object = isPlain ? undefined : asCellObject(data)
    return object ? object.entries.get('value')?.value : data
  }
}

/** Whether `path` starts at `key`. */
export function startsAt(path: string, key: string): boolean {
  return path === key || path.startsWith(key + '.')
}

/** A key of `sortBy`, without the `-` that turns it round. */
export function withoutMinus(key: string): string {
  return key.replace(/^-(?=.)/, '')
}

/** The path of the value behind a cell: the column's own key, or else the first that its template uses. */
export function subjectOf({key, recipe}: Column, record: Mapping): string {
  const paths = recipe?.templates[0]?.paths ?? []
  return record.entries.has(key) || paths.some((path) => startsAt(path, key))
    ? key
    : (paths[0] ?? key)
}

export function valueBehind(
  column: Column,
  record: Mapping,
  reading: Reading
): Data | undefined {
  return lookUp(record, subjectOf(column, record), createStep(reading))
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

/** Warns of a path that leads nowhere in any record. `effect` says what comes of that. */
export function warnOfUnknownPath(
  path: string,
  range: Range,
  effect: string,
  records: Mapping[],
  reading: Reading
): void {
  const step = createStep(reading)
  if (
    records.length === 0 ||
    path === rowKey ||
    records.some((record) => lookUp(record, path, step))
  )
    return
  const keys = new Set(
    records
      .slice(0, 200)
      .flatMap(({entries}) =>
        [...entries].flatMap(([key, {value}]) =>
          value.type === 'mapping' && startsAt(path, key)
            ? [...value.entries.keys()].map((inner) => `${key}.${inner}`)
            : key
        )
      )
  )
  reading.warn(
    'unknown-column',
    `No record has the key ${quote(path)}, so ${effect}: ${path.includes('|') ? explainBar(path) : suggest(path, [...keys])}`,
    range
  )
}

/** `path` is what a placeholder has before its format, if it ends in one. */
function explainBar(path: string): string {
  const format = path.replace(/.*\|/, '').trim()
  return isFormat(format)
    ? `${quote(format)} is a format, and a placeholder can have only one.`
    : `after the bar, ${suggest(format, formatNames)}`
}

/** What `known` has for a value. Spreadsheets and Python spell `true` and `false` with capitals. */
export function findMatch<Result>(
  known: ReadonlyMap<string, Result>,
  value: string
): Result | undefined {
  if (known.has(value) || !/^(?:true|false)$/i.test(value))
    return known.get(value)
  const word = value.toLowerCase()
  return [...known].find(([key]) => key.toLowerCase() === word)?.[1]
}

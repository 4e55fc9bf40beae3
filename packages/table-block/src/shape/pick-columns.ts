import {quote} from '../problems/problem.js'
import {suggest} from '../problems/suggest.js'
import type {Reading, Text} from '../read/data.js'
import type {Column} from './model.js'
import {lookOf} from './slips/invisible-in-key.js'
import {warnOfMisspelledColumns} from './slips/misspelled-column.js'

/** The place of the column with this key, or -1. */
export function indexOfKey(columns: readonly Column[], key: string): number {
  const index = columns.findIndex((column) => column.key === key)
  return index === -1
    ? columns.findIndex((column) => lookOf(column.key) === lookOf(key))
    : index
}

/** The columns that `columns` names, and then that of `groupBy`, each with its place among all. */
export function pickColumns(
  all: Column[],
  names: Text[],
  groupBy: Text | undefined,
  reading: Reading
): Array<{column: Column; index: number}> {
  const byLook = new Map(
    all.map(({key}, index) => [lookOf(key), index] as const).toReversed()
  )
  const isGroupNamed = names.some(({value}) => value === groupBy?.value)
  const hasGroup = groupBy && !isGroupNamed && byLook.has(lookOf(groupBy.value))
  const picked = (hasGroup ? [...names, groupBy] : names).map((name) => {
    const index = byLook.get(lookOf(name.value)) ?? -1
    return {column: all[index] ?? {key: name.value, name}, index}
  })

  const keys = new Set(all.map(({key}) => key))
  warnOfMisspelledColumns(names, keys, 'columns', reading)
  const shown = new Set(picked.map(({index}) => index))
  if (all.some((_, index) => !shown.has(index)))
    reading.observer.hiddenValue?.('columns')
  return picked
}

export function findIdColumn(
  columns: Column[],
  name: Text,
  reading: Reading
): number | undefined {
  const index = indexOfKey(columns, name.value)
  if (index !== -1) return index
  const keys = columns.map(({key}) => key)
  reading.warn(
    'invalid-option',
    `The option \`rowIds\` is ignored, since ${quote(name.value)} is not the key of a column that is shown: ${suggest(name.value, keys)}`,
    name
  )
  return undefined
}

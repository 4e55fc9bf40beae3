// The options that name columns by their keys.
import {blockOptions, optionNames} from '../options/block-options.js'
import type {OptionName} from '../options/block-options.js'
import {asText, type Entry} from '../read/data.js'
import {startsAt, withoutMinus} from '../shape/look-up.js'
import {arrange} from './arrange.js'
import {EditError} from './edit-error.js'
import type {Outline} from './outline.js'
import type {TextEdit} from './text-edit.js'
import {replaceText, writeItem, type Editing} from './write-parts.js'

const keyOptions = [
  'keyColumn',
  ...optionNames('table', ({type}) => type === 'key' || type === 'keys')
] as Array<OptionName<'table', {type: 'key' | 'keys'}> | 'keyColumn'>

/** By name, the keys that each such option of a table has. */
export function findKeyOptions({source}: Outline): Map<string, string[]> {
  return new Map(
    keyOptions.map((name) => [
      name,
      [source.options[name] ?? []].flat().map(({value}) => value)
    ])
  )
}

/** A `-` before a key of `sortBy` stays. */
export function renameInOption(
  keys: string[],
  name: string,
  rename: (key: string) => string
): string[] {
  return keys.map((key) =>
    name === 'sortBy' && key[0] === '-' && rename(key) === key
      ? '-' + rename(key.slice(1))
      : rename(key)
  )
}

/** The first option of the table that needs the values of `key`. */
export function findOptionUsing(
  key: string,
  outline: Outline
): string | undefined {
  const paths = [...(outline.source.where?.entries.keys() ?? [])]

  for (const [name, keys] of findKeyOptions(outline)) {
    const isUsed = (one: string) =>
      one === key || (name === 'sortBy' && startsAt(withoutMinus(one), key))
    if (name !== 'columns' && keys.some(isUsed)) return name
  }

  return paths.some((path) => startsAt(path, key)) ? 'where' : undefined
}

/** `change` gives the new keys of an option. */
export function rewriteOptions(
  change: (keys: string[], name: string) => string[],
  editing: Editing
): TextEdit[] {
  return [...findKeyOptions(editing)].flatMap(([name, old]) => {
    const entry = editing.source.entries.get(name)
    const keys = change(old, name)
    if (!entry || keys.join('\n') === old.join('\n')) return []
    const {value} = entry
    if (value.type !== 'list')
      return replaceText(value, joinKeys(keys, entry), editing)
    const wanted = keys.map((key) =>
      old.includes(key)
        ? old.indexOf(key)
        : writeItem(value, key, editing, value.items[0])
    )
    return arrange(value, wanted, editing)
  })
}

function joinKeys(keys: string[], {key, value}: Entry): string {
  const isList = blockOptions.table[key.value]?.type === 'keys'
  if (isList && keys.some((one) => one.includes(',')))
    throw new EditError(
      'unsupported',
      `A key with a comma cannot stand in \`${key.value}\` unless that is a list.`
    )
  return keys.join(asText(value)?.value.includes(', ') ? ', ' : ',')
}

// The options that name columns by their keys.
import {optionNames} from '../options/block-options.js'
import {quote} from '../problems/problem.js'
import {asText, type Data, type Entry, type Mapping} from '../read/data.js'
import {isDecoded, quoteWord} from '../read/read-fence-line.js'
import {startsAt} from '../shape/look-up.js'
import {readSortKey} from '../shape/select-rows.js'
import {arrange} from './arrange.js'
import {EditError} from './edit-error.js'
import type {Outline} from './outline.js'
import type {Rewrite} from './plan.js'
import {usesKey} from './templates.js'
import {applyEdits, type TextEdit} from './text-edit.js'
import {replaceValue, writeItem, type Editing} from './write-parts.js'

const keyOptions = [
  'keyColumn',
  ...optionNames('table', ({type}) => type === 'key' || type === 'keys')
]
const listOptions = optionNames('table', ({type}) => type === 'keys')

/** The names of the options that name `key`. */
export function optionsUsing(
  key: string,
  {columns, source}: Outline
): string[] {
  const named = keyOptions.filter((name) =>
    keysIn(name, source.entries.get(name)?.value).some(
      (one) =>
        one === key ||
        (name === 'sortBy' && startsAt(readSortKey(one).path, key))
    )
  )
  if (
    [...(source.where?.entries.keys() ?? [])].some((path) =>
      startsAt(path, key)
    )
  )
    named.push('where')
  if (columns.some((column) => column.key !== key && usesKey(column, key)))
    named.push('template')
  return named
}

/** `change` gives the new keys of an option. */
export function rewriteOptions(
  change: (keys: string[], name: string) => string[],
  editing: Editing
): Rewrite {
  const {block, documents, source} = editing.outline
  const meta = block.meta ?? ''
  const edits: TextEdit[] = []
  const words: TextEdit[] = []

  for (const name of keyOptions) {
    const entry = source.entries.get(name)
    const old = keysIn(name, entry?.value)
    const keys = change(old, name)
    const body = documents.at(-1)
    if (!entry || keys.join('\n') === old.join('\n')) continue

    if (entry.key.start < 0) {
      words.push(rewriteWord(entry, joinKeys(keys, entry), meta))
    } else if (body?.type === 'mapping') {
      edits.push(rewriteEntry(body, entry, old, keys, editing))
    }
  }

  words.sort((a, b) => a.start - b.start)
  return {edits, meta: words.length > 0 ? applyEdits(meta, words) : undefined}
}

function rewriteEntry(
  body: Mapping,
  entry: Entry,
  old: string[],
  keys: string[],
  editing: Editing
): TextEdit {
  const {value} = entry
  if (value.type !== 'list')
    return replaceValue(body, entry, joinKeys(keys, entry), editing)
  const wanted = keys.map((key) =>
    old.includes(key)
      ? old.indexOf(key)
      : writeItem(value, key, value.items[0], editing)
  )
  return arrange(value, wanted, editing.outline)
}

function keysIn(name: string, value: Data | undefined): string[] {
  if (value?.type === 'list')
    return value.items.map((item) => asText(item)?.value ?? '')
  if (value?.type !== 'text' || !value.value) return []
  return listOptions.includes(name)
    ? value.value.split(',').map((key) => key.trim())
    : [value.value]
}

function joinKeys(keys: string[], {key, value}: Entry): string {
  if (listOptions.includes(key.value) && keys.some((one) => one.includes(',')))
    throw new EditError(
      'unsupported',
      `A key with a comma cannot stand in \`${key.value}\` unless that is a list.`
    )
  return keys.join(
    value.type === 'text' && value.value.includes(', ') ? ', ' : ','
  )
}

/** An edit to the words of the fence line, which counts as the line before offset 0. */
export function rewriteWord(
  {key}: Entry,
  value: string,
  meta: string
): TextEdit {
  if (isDecoded(value))
    throw new EditError(
      'unsupported',
      `The fence line cannot spell ${quote(value)}, since Markdown would take out its backslash or reference. Move \`${key.value}\` into the block first.`,
      key
    )
  const [start, end] = [key.start + meta.length + 1, key.end + meta.length + 1]
  return {
    start,
    end,
    text: `${key.value}=${quoteWord(value, meta.charAt(end - 1))}`
  }
}

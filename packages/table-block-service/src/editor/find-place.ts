// Text that is being typed is seldom valid. So a made-up word is put at the cursor, and then looked for in the data.
import type {TableText} from 'table-block'
import {childrenOf, languages, readWords, tryToRead} from 'table-block/internal'
import type {Data, Owner, Range} from 'table-block/internal'
import {childOf, textsIn} from 'table-block/internal/records'
import {keysOf as allKeysOf} from '../sync/data/check-keys.js'

export const probe = 'tableBlockCursor'

export interface Place {
  /** What the word turned out to be. */
  role: 'item' | 'key' | 'value'
  /** The keys that lead to it. A list counts as `-`, and the part above `---` as `headers`. */
  path: string[]
  /** The lists and mappings that it is in, the innermost last. */
  parents: Data[]
  documents: Data[]
  /** The block is a mapping of records. */
  isKeyed: boolean
  /** Whose option the key or value is, if it is one. */
  owner: Owner | undefined
}

type Found = Pick<Place, 'parents' | 'path' | 'role'>

/** Tries each of `spellings` in the place of a range of the block, until one can be read. */
export function findPlace(
  {language, meta, value}: TableText,
  {start, end}: Range,
  spellings: string[]
): Place | undefined {
  // A sheet has no keys.
  if (languages[language].separator) return
  const isKeyed = readWords(meta ?? '').has('keyColumn')

  for (const spelling of spellings) {
    const text = value.slice(0, start) + spelling + value.slice(end)
    const documents = tryToRead(text, language)

    for (const [index, document] of documents.entries()) {
      const path = documents[index + 1] ? ['headers'] : []
      const found = search(document, path, [])
      if (found)
        return {...found, documents, isKeyed, owner: findOwner(found, isKeyed)}
    }
  }

  return undefined
}

function search(
  data: Data,
  path: string[],
  parents: Data[]
): Found | undefined {
  if (data.type === 'text')
    return data.value === probe
      ? {role: path.at(-1) === '-' ? 'item' : 'value', path, parents}
      : undefined
  const inside = [...parents, data]
  if (data.type === 'mapping' && data.entries.has(probe))
    return {role: 'key', path, parents: inside}
  const children =
    data.type === 'list'
      ? data.items.map((item) => ['-', item] as const)
      : [...data.entries].map(([key, {value}]) => [key, value] as const)

  for (const [key, child] of children) {
    const found = search(child, [...path, key], inside)
    if (found) return found
  }

  return undefined
}

/** The keys of a block's own columns: those that it names, and then those of its records. */
export function columnsOf(documents: Data[]): string[] {
  const body = documents.at(-1)
  const records = childOf(body, 'contents') ?? childOf(body, 'items') ?? body
  const [first] = records?.type === 'list' ? records.items : []
  const named =
    headersOf(documents) ?? (first?.type === 'list' ? first : undefined)
  const names = named?.type === 'list' ? wordsIn(named) : keysOf([named])
  const keys = [...names, ...keysOf(records ? childrenOf(records) : [])]
  return [...new Set(keys)].filter((key) => key !== probe)
}

/** The values that a column's `oneOf` and `map` name. */
export function findAllowed(key: string, documents: Data[]): string[] {
  const column = childOf(headersOf(documents), key)
  const listed = childOf(column, 'oneOf')
  const values =
    listed?.type === 'text' ? listed.value.split(/\s*,\s*/) : wordsIn(listed)
  return [...new Set([...values, ...keysOf([childOf(column, 'map')])])]
}

function headersOf([first, second]: Data[]): Data | undefined {
  return second ? first : childOf(first, 'headers')
}

function wordsIn(list: Data | undefined): string[] {
  return textsIn(list).map(({value}) => value)
}

export function keysOf(records: Array<Data | undefined>): string[] {
  return allKeysOf(records).filter((key) => key !== probe)
}

function findOwner(
  {parents, path, role}: Found,
  isKeyed: boolean
): Owner | undefined {
  const own = role === 'value' ? path.slice(0, -1) : path
  if (own.length === 0 && !isKeyed) return 'table'
  if (own[0] === 'headers' && own.length === 2) return 'column'
  return keysOf(parents.slice(-1)).includes('value') && own.at(-1) !== '-'
    ? 'cell'
    : undefined
}

// Several schemas can describe one value: all of them at once, or any one of them.
import {childrenOf, type Data, type Mapping} from 'table-block/internal'
import {childOf, createList, textsIn} from 'table-block/internal/records'
import type {Entry} from 'table-block/internal/records'

type Keywords = Map<string, Entry>
export type Collection = 'array' | 'object'

/** One schema, or what several say together. */
export interface Schema {
  sources: Mapping[]
  keywords: Keywords
  /** The properties without which an object is invalid. */
  required: string[]
  allows: (type: Collection) => boolean
  /** What describes a property or the items of the value. `pick` gives what one source says of them. */
  descend: (
    type: Collection,
    pick: (source: Mapping) => Schema | undefined
  ) => Schema | undefined
  /** It describes a property in some branches of its parent, and other branches say nothing of it. */
  isPartial?: boolean
}

export function fromSource(source: Mapping): Schema {
  const wordsIn = (key: string) =>
    textsIn(childOf(source, key)).map(({value}) => value)
  const [types, values] = [wordsIn('type'), listValues(source.entries)]
  return {
    sources: [source],
    keywords: source.entries,
    required: wordsIn('required'),
    allows: (type) =>
      (types.length === 0 || types.includes(type)) &&
      (values.length === 0 || values.some((value) => value.type !== 'text')),
    descend: (_, pick) => pick(source)
  }
}

/** With no parts, it allows any value. */
export function allOf(parts: Schema[]): Schema {
  if (parts[0] && !parts[1]) return parts[0]
  return {
    sources: parts.flatMap(({sources}) => sources),
    keywords: mergeKeywords(parts),
    required: parts.flatMap(({required}) => required),
    allows: (type) => parts.every((part) => part.allows(type)),
    descend(type, pick) {
      const found = parts.flatMap((part) => part.descend(type, pick) ?? [])
      const partial = found.filter(({isPartial}) => isPartial)
      const sure = found.filter(({isPartial}) => !isPartial)
      // A property that only some branches have is described by those. If all have it, those only add to it.
      if (!sure[0]) return inherit(partial, true)
      return allOf(
        partial[0] ? [...sure, anyOf([...partial, allOf([])])] : sure
      )
    }
  }
}

/** `isInherited`: the parts describe one property in several branches of its parent. */
export function anyOf(parts: Schema[], isInherited = false): Schema {
  if (parts[0] && !parts[1]) return parts[0]
  const [first, ...objects] = parts.filter((part) => part.allows('object'))
  return {
    sources: parts.flatMap(({sources}) => sources),
    keywords: uniteKeywords(parts, isInherited),
    required: (first?.required ?? []).filter((name) =>
      objects.every(({required}) => required.includes(name))
    ),
    allows: (type) => parts.some((part) => part.allows(type)),
    descend(type, pick) {
      const found = parts.flatMap((part) => part.descend(type, pick) ?? [])
      const {length} = parts.filter((part) => part.allows(type))
      const isPartial = found.some((one) => one.isPartial)
      return inherit(found, isPartial || found.length < length)
    }
  }
}

function inherit(parts: Schema[], isPartial: boolean): Schema | undefined {
  return parts[0] && {...anyOf(parts, true), isPartial}
}

/** The first part that has a keyword gives it. */
function mergeKeywords(parts: Schema[]): Keywords {
  const merged: Keywords = new Map()
  for (const [name, entry] of parts.flatMap(({keywords}) => [...keywords]))
    if (!merged.has(name)) merged.set(name, entry)
  return merged
}

/** The keywords on which branches agree, with the types and the values of all. */
function uniteKeywords(parts: Schema[], isInherited: boolean): Keywords {
  const merged = mergeKeywords(parts)
  const listAll = (name: string) =>
    parts.flatMap(({keywords}) => keywords.get(name)?.value ?? [])
  const values = parts.flatMap(({keywords}) => listValues(keywords))
  const listed = merged.get('enum') ?? merged.get('const')
  const type = merged.get('type')

  for (const name of merged.keys()) {
    // The descriptions of a value's own branches are each about one branch.
    const isKept = isInherited && name === 'description'
    if (!isKept && withoutRepeats(listAll(name)).length > 1) merged.delete(name)
  }

  if (type && !merged.has('type'))
    unite('type', type, listAll('type').flatMap(textsIn))
  if (listed && values.length > 1) unite('enum', listed, values)
  return merged

  function unite(name: string, {key, value}: Entry, items: Data[]): void {
    const list = createList(withoutRepeats(items), value)
    merged.set(name, {key: {...key, value: name}, value: list})
  }
}

/** Texts that read the same count once. */
function withoutRepeats(items: Data[]): Data[] {
  const identify = (data: Data) => (data.type === 'text' ? data.value : data)
  return [...new Map(items.map((item) => [identify(item), item])).values()]
}

function listValues(keywords: Keywords): Data[] {
  const list = keywords.get('enum')?.value
  const only = keywords.get('const')?.value
  return list ? childrenOf(list) : only ? [only] : []
}

// Several schemas can describe one value: all of them at once, or any one of them.
import {childrenOf} from 'table-block/internal'
import type {Data, List, Mapping, Reading} from 'table-block/internal'
import {childOf, createList, textsIn} from 'table-block/internal/records'
import type {Entry} from 'table-block/internal/records'

export type Schemas = Mapping | Combined

interface Combined {
  type: 'all' | 'any'
  parts: Schemas[]
  /** These describe a property in some branches of its parent, and other branches say nothing of it. */
  isPartial?: boolean
  /** These describe one property in several branches of its parent. */
  isInherited?: boolean
}

/** What describes nothing, and so allows any value. */
const open: Schemas = {type: 'all', parts: []}

/** Gives a schema with those that it refers to or combines. */
export function expand(
  schema: Data | undefined,
  follow: (schema: Mapping) => Data | undefined,
  reading: Reading,
  above: Data[] = []
): Schemas {
  if (schema?.type !== 'mapping' || above.includes(schema)) return open
  // References can double at each level.
  reading.budget.spendCharacters(20, schema)
  const inner = (one: Data | undefined) =>
    expand(one, follow, reading, [...above, schema])
  const conditional = [childOf(schema, 'then'), childOf(schema, 'else')]
  const choices = [
    listIn(schema, 'anyOf'),
    listIn(schema, 'oneOf'),
    conditional.some(Boolean) ? conditional : []
  ].filter((branches) => branches.length > 0)

  return allOf([
    schema,
    ...[follow(schema) ?? [], listIn(schema, 'allOf')].flat().map(inner),
    ...choices.map((branches) => anyOf(branches.map(inner)))
  ])
}

function allOf(parts: Schemas[]): Schemas {
  return parts[0] && !parts[1] ? parts[0] : {type: 'all', parts}
}

export function anyOf(parts: Schemas[]): Schemas {
  return parts[0] && !parts[1] ? parts[0] : {type: 'any', parts}
}

export function listIn(schema: Mapping, key: string): Data[] {
  const list = childOf(schema, key)
  return list ? childrenOf(list) : []
}

export function listSchemas(schemas: Schemas): Mapping[] {
  return schemas.type === 'mapping'
    ? [schemas]
    : schemas.parts.flatMap(listSchemas)
}

/** Whether an object that lacks the property `name` is invalid. */
export function requires(schemas: Schemas, name: string): boolean {
  if (schemas.type === 'mapping')
    return wordsIn(schemas, 'required').includes(name)
  if (schemas.type === 'all')
    return schemas.parts.some((part) => requires(part, name))
  const branches = schemas.parts.filter((part) => allows(part, 'object'))
  return branches.length > 0 && branches.every((part) => requires(part, name))
}

/** What describes a property or the items of a value of this `type`. `pick` gives what one schema says of them. */
export function descend(
  schemas: Schemas,
  type: 'array' | 'object',
  pick: (schema: Mapping) => Schemas | undefined
): Schemas | undefined {
  if (schemas.type === 'mapping') return pick(schemas)
  const found = schemas.parts.flatMap((part) => descend(part, type, pick) ?? [])
  if (found.length === 0) return
  const partial = found.filter((one) => 'isPartial' in one && one.isPartial)

  if (schemas.type === 'any') {
    const {length} = schemas.parts.filter((part) => allows(part, type))
    return inherit(found, partial.length > 0 || found.length < length)
  }

  // A property that only some branches have is described by those. If all have it, those only add to it.
  const sure = found.filter((one) => !partial.includes(one))
  if (sure.length === 0) return inherit(partial, true)
  return allOf(partial[0] ? [...sure, anyOf([...partial, open])] : sure)
}

function inherit(parts: Schemas[], isPartial: boolean): Schemas {
  return isPartial || parts.length > 1
    ? {type: 'any', parts, isPartial, isInherited: true}
    : anyOf(parts)
}

function allows(schemas: Schemas, type: string): boolean {
  if (schemas.type === 'all')
    return schemas.parts.every((part) => allows(part, type))
  if (schemas.type !== 'mapping')
    return schemas.parts.some((part) => allows(part, type))
  const types = wordsIn(schemas, 'type')
  const values = listValues(schemas.entries)
  return (
    (types.length === 0 || types.includes(type)) &&
    (values.length === 0 || values.some((value) => value.type !== 'text'))
  )
}

/** The keywords that hold for the value. Where all parts apply, the first that has one gives it. */
export function mergeKeywords(schemas: Schemas): Map<string, Entry> {
  if (schemas.type === 'mapping') return schemas.entries
  const parts = schemas.parts.map(mergeKeywords)
  const merged = new Map<string, Entry>()
  const disputed = new Set<string>()

  for (const [name, entry] of parts.flatMap((part) => [...part])) {
    const first = merged.get(name) ?? entry
    merged.set(name, first)
    if (identify(first.value) !== identify(entry.value)) disputed.add(name)
  }

  if (schemas.type === 'all') return merged
  // The descriptions of a value's own branches are each about one branch.
  if (schemas.isInherited) disputed.delete('description')
  const types = parts.flatMap((part) => textsIn(part.get('type')?.value))
  const values = parts.flatMap(listValues)
  const [type, value] = [
    merged.get('type'),
    merged.get('enum') ?? merged.get('const')
  ]
  for (const name of disputed) merged.delete(name)
  if (type && disputed.has('type'))
    merged.set('type', {...type, value: unite(types, type.value)})
  if (value && values.length > 1)
    merged.set('enum', {
      key: {...value.key, value: 'enum'},
      value: unite(values, value.value)
    })
  return merged
}

/** Each of `items` once. */
function unite(items: Data[], range: Data): List {
  const unique = new Map(items.map((item) => [identify(item), item]))
  return createList([...unique.values()], range)
}

/** Equal for texts that read the same. */
function identify(data: Data): Data | string {
  return data.type === 'text' ? data.value : data
}

function listValues(keywords: Map<string, Entry>): Data[] {
  const list = keywords.get('enum')?.value
  const only = keywords.get('const')?.value
  return list ? childrenOf(list) : only ? [only] : []
}

function wordsIn(schema: Mapping, key: string): string[] {
  return textsIn(childOf(schema, key)).map(({value}) => value)
}

// `flatten=schema`: each property of a JSON Schema is a record, a parent before its children.
import {childrenOf, createText} from 'table-block/internal'
import type {Data, Mapping, Reading} from 'table-block/internal'
import {childOf, createMapping, withKey} from 'table-block/internal/records'
import {allOf, anyOf, fromSource} from './combine-schemas.js'
import type {Collection, Schema} from './combine-schemas.js'

/** `follow` gives what a schema's `$ref` leads to. */
export function flattenSchema(
  root: Data,
  follow: (source: Mapping) => Data | undefined,
  {budget}: Reading
): Mapping[] {
  const records: Mapping[] = []
  walk(expand(root), '', new Set(), 1)
  return records

  /** `above` has the sources of the values further up. The properties of one that comes again would never end. */
  function walk(schema: Schema, path: string, above: Set<Data>, depth: number) {
    const own = schema.sources.filter((source) => !above.has(source))
    if (!own[0]) return
    budget.checkSyntaxDepth(depth, own[0].start)
    const seen = new Set([...above, ...own])
    const required = new Set(schema.required)
    const descend = (type: Collection, pick: (source: Mapping) => Data[]) =>
      schema.descend(type, (source) => {
        const picked = above.has(source) ? [] : pick(source)
        return picked[0] && anyOf(picked.map((one) => expand(one)))
      })

    for (const [name, key] of listNames(own)) {
      const full = path ? `${path}.${name}` : name
      budget.spendCells(1, key)
      budget.spendCharacters(full.length + own.length, key)
      const inner = descend('object', (source) => findProperty(source, name))
      if (!inner) continue
      const flag = createText(String(required.has(name)), key)
      const keywords = {...createMapping(key), entries: inner.keywords}
      const record = withKey(keywords, '$required', 'Required', flag)
      records.push(withKey(record, '$key', 'Key', createText(full, key)))
      walk(inner, full, seen, depth + 1)
    }

    const items = descend('array', findItems)
    if (items) walk(items, path + '[]', seen, depth + 1)
  }

  /** Gives a schema with those that it refers to or combines. */
  function expand(source: Data | undefined, above: Data[] = []): Schema {
    if (source?.type !== 'mapping' || above.includes(source)) return allOf([])
    // References can double at each level, and each takes memory.
    budget.spendCharacters(100, source)
    const inner = (one: Data | undefined) => expand(one, [...above, source])
    const choices = [
      listIn(source, 'anyOf'),
      listIn(source, 'oneOf'),
      [childOf(source, 'then'), childOf(source, 'else')]
    ].filter((branches) => branches.some(Boolean))

    return allOf([
      fromSource(source),
      ...[follow(source) ?? [], listIn(source, 'allOf')].flat().map(inner),
      ...choices.map((branches) => anyOf(branches.map(inner)))
    ])
  }
}

/** Each property once, and then `*` for all that have no name. */
function listNames(sources: Mapping[]): Map<string, Data> {
  const names = new Map<string, Data>()

  for (const source of sources) {
    const named = childOf(source, 'properties')
    for (const [name, {key}] of named?.type === 'mapping' ? named.entries : [])
      if (!names.has(name)) names.set(name, key)
  }

  const [other] = sources.flatMap((source) => findProperty(source, '*'))
  return other ? names.set('*', other) : names
}

function findProperty(source: Mapping, name: string): Data[] {
  const named = childOf(childOf(source, 'properties'), name)
  if (named || name !== '*') return named ? [named] : []
  return listIn(source, 'patternProperties')
    .concat(childOf(source, 'additionalProperties') ?? [])
    .filter((other) => childrenOf(other).length > 0)
}

/** Before 2020, `items` could be a list, as `prefixItems` is now. */
function findItems(source: Mapping): Data[] {
  return ['prefixItems', 'items'].flatMap((keyword) => {
    const given = childOf(source, keyword)
    return given?.type === 'mapping' ? given : listIn(source, keyword)
  })
}

function listIn(source: Mapping, key: string): Data[] {
  const list = childOf(source, key)
  return list ? childrenOf(list) : []
}

// `flatten=schema`: each property of a JSON Schema is a record, a parent before its children.
import {childrenOf, createText} from 'table-block/internal'
import type {Data, Mapping, Reading, Text} from 'table-block/internal'
import {childOf, createMapping, withKey} from 'table-block/internal/records'
import {
  anyOf,
  descend,
  expand,
  listIn,
  listSchemas,
  mergeKeywords,
  requires,
  type Schemas
} from './combine-schemas.js'

/** `follow` gives what a schema's `$ref` leads to. */
export function flattenSchema(
  root: Data,
  follow: (schema: Mapping) => Data | undefined,
  reading: Reading
): Mapping[] {
  const {budget} = reading
  const records: Mapping[] = []
  walk(expand(root, follow, reading), '', new Set(), 1)
  return records

  /** `above` has the schemas of the values further up. The properties of one that comes again would never end. */
  function walk(
    schemas: Schemas,
    path: string,
    above: Set<Mapping>,
    depth: number
  ): void {
    const own = listSchemas(schemas).filter((schema) => !above.has(schema))
    if (!own[0]) return
    budget.checkSyntaxDepth(depth, own[0].start)
    const seen = new Set([...above, ...own])
    const describe = (
      type: 'array' | 'object',
      pick: (schema: Mapping) => Data[]
    ) =>
      descend(schemas, type, (schema) => {
        const picked = above.has(schema) ? [] : pick(schema)
        return (
          picked[0] && anyOf(picked.map((one) => expand(one, follow, reading)))
        )
      })

    for (const key of listNames(own)) {
      const name = key.value
      const full = path ? `${path}.${name}` : name
      budget.spendCells(1, key)
      budget.spendCharacters(full.length + own.length, key)
      const inner = describe('object', (schema) => findProperty(schema, name))
      if (!inner) continue
      records.push(
        toRecord(inner, createText(full, key), requires(schemas, name))
      )
      walk(inner, full, seen, depth + 1)
    }

    const items = describe('array', findItems)
    if (items) walk(items, path + '[]', seen, depth + 1)
  }
}

/** Each property once, and then `*` for all that have no name. */
function listNames(schemas: Mapping[]): Text[] {
  const names = new Map<string, Text>()

  for (const schema of schemas) {
    const named = childOf(schema, 'properties')
    for (const [name, {key}] of named?.type === 'mapping' ? named.entries : [])
      if (!names.has(name)) names.set(name, key)
  }

  const [other] = schemas.flatMap((schema) => findProperty(schema, '*'))
  if (other) names.set('*', createText('*', other))
  return [...names.values()]
}

function findProperty(schema: Mapping, name: string): Data[] {
  const named = childOf(childOf(schema, 'properties'), name)
  if (named || name !== '*') return named ? [named] : []
  return [
    ...listIn(schema, 'patternProperties'),
    childOf(schema, 'additionalProperties') ?? []
  ]
    .flat()
    .filter((other) => childrenOf(other).length > 0)
}

/** Before 2020, `items` could be a list, as `prefixItems` is now. */
function findItems(schema: Mapping): Data[] {
  return ['prefixItems', 'items'].flatMap((keyword) => {
    const given = childOf(schema, keyword)
    return given?.type === 'mapping' ? given : listIn(schema, keyword)
  })
}

function toRecord(schemas: Schemas, key: Text, isRequired: boolean): Mapping {
  const record = {...createMapping(key), entries: mergeKeywords(schemas)}
  const required = createText(String(isRequired), key)
  return withKey(
    withKey(record, '$required', 'Required', required),
    '$key',
    'Key',
    key
  )
}

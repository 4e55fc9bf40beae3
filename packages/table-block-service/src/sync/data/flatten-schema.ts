// `flatten=schema`: each property of a JSON Schema is a record, a parent before its children.
import {childrenOf, createText} from 'table-block/internal'
import type {Data, Mapping, Reading, Text} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {
  childOf,
  createList,
  createMapping,
  textsIn,
  withKey
} from 'table-block/internal/records'

/** One of the schemas that together describe a value. */
interface Part {
  schema: Mapping
  /** It is one choice of an `anyOf` or a `oneOf`. */
  isChoice: boolean
  /** It describes a value further up too, so its properties would never end. */
  repeats: boolean
}

/** `document` is what a `$ref` starts from. */
export function flattenSchema(
  root: Data,
  document: Data,
  reading: Reading
): Mapping[] {
  const {budget} = reading
  const records: Mapping[] = []
  const above = new Set<Data>()
  const seen = new Set<string>()
  walk(gather([root]), '', 1)
  return records

  function walk(all: Part[], path: string, depth: number): void {
    const parts = all.filter(({repeats}) => !repeats)
    if (!parts[0]) return
    budget.checkSyntaxDepth(depth, parts[0].schema.start)
    const required = new Set(
      parts.flatMap(({isChoice, schema}) =>
        isChoice
          ? []
          : textsIn(childOf(schema, 'required')).map(({value}) => value)
      )
    )
    const properties = new Map<string, {key: Text; schemas: Data[]}>()
    const add = (key: Text, schema: Data) => {
      const own = properties.get(key.value) ?? {key, schemas: []}
      properties.set(key.value, own)
      own.schemas.push(schema)
    }

    for (const {schema} of parts) {
      above.add(schema)
      const named = childOf(schema, 'properties')
      if (named?.type === 'mapping')
        for (const {key, value} of named.entries.values()) add(key, value)
    }

    for (const {schema} of parts)
      for (const other of [
        ...listIn(schema, 'patternProperties'),
        childOf(schema, 'additionalProperties')
      ])
        if (other?.type === 'mapping' && other.entries.size > 0)
          add(createText('*', other), other)

    for (const [name, {key, schemas}] of properties) {
      // Several patterns share one key, and a property has only one of them.
      const own = gather(schemas, name === '*' && schemas.length > 1)
      const full = path ? `${path}.${name}` : name
      budget.spendCharacters(full.length, key)
      if (!seen.has(full))
        records.push(toRecord(own, createText(full, key), required.has(name)))
      seen.add(full)
      walk(own, full, depth + 1)
    }

    const items = parts.flatMap(({schema}) => {
      const given = childOf(schema, 'items')
      return given?.type === 'list' ? given.items : (given ?? [])
    })
    walk(gather(items), path + '[]', depth + 1)
    for (const {schema} of parts) above.delete(schema)
  }

  /** The schemas themselves, and then those that they refer to or combine. */
  function gather(schemas: Data[], areChoices = false): Part[] {
    const parts: Part[] = []
    const waiting = new Map(schemas.map((schema) => [schema, areChoices]))
    const add = (schema: Data | undefined, isChoice: boolean) => {
      if (schema && !waiting.has(schema)) waiting.set(schema, isChoice)
    }

    for (const [schema, isChoice] of waiting) {
      budget.spendCells(1, schema)
      if (schema.type !== 'mapping') continue
      parts.push({schema, isChoice, repeats: above.has(schema)})
      add(follow(childOf(schema, '$ref')), isChoice)
      for (const one of listIn(schema, 'allOf')) add(one, isChoice)
      for (const name of ['anyOf', 'oneOf'])
        for (const one of listIn(schema, name)) add(one, true)
    }

    return parts
  }

  function follow(reference: Data | undefined): Data | undefined {
    if (reference?.type !== 'text') return
    const isLocal = reference.value.startsWith('#')
    let target = /^#(?:\/|$)/.test(reference.value) ? document : undefined

    for (const step of reference.value.split('/').slice(1)) {
      const name = decode(step).replaceAll('~1', '/').replaceAll('~0', '~')
      target = childOf(target, name)
    }

    if (!target)
      reading.warn(
        'shape',
        `The \`$ref\` ${quote(reference.value)} ${isLocal ? 'leads to no place in this file' : 'leads out of this file, and is not followed'}, so the table lacks what it describes.`,
        reference
      )
    return target
  }
}

/** The first part that has a key gives it. Choices give only what none other has, and each its `type`. */
function toRecord(parts: Part[], key: Text, isRequired: boolean): Mapping {
  let record = createMapping(key)
  const {entries} = record
  const choices = parts.filter(({isChoice}) => isChoice)

  for (const {isChoice, schema} of parts)
    for (const [name, entry] of isChoice ? [] : schema.entries)
      if (!entries.has(name)) entries.set(name, entry)

  const types = new Map(
    choices.flatMap(({schema}) =>
      textsIn(childOf(schema, 'type')).map((text) => [text.value, text])
    )
  )
  const [type, otherType] = types.values()
  const all = type && otherType ? createList([...types.values()], type) : type
  if (all) record = withKey(record, 'type', 'type', all)
  const [description, other] = choices.flatMap(
    ({schema}) => childOf(schema, 'description') ?? []
  )
  if (description && !other)
    record = withKey(record, 'description', 'description', description)
  record = withKey(
    record,
    '$required',
    'Required',
    createText(String(isRequired), key)
  )
  return withKey(record, '$key', 'Key', key)
}

function listIn(schema: Mapping, key: string): Data[] {
  const list = childOf(schema, key)
  return list ? childrenOf(list) : []
}

function decode(step: string): string {
  try {
    return decodeURIComponent(step)
  } catch {
    return step
  }
}

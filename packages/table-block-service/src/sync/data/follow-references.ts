// Where the `$ref` of a JSON Schema leads: to a place in its own file, or in another file of the work tree.
import {childrenOf} from 'table-block/internal'
import type {Data, Mapping, Reading} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {childOf, textsIn} from 'table-block/internal/records'
import {joinPath} from '../../files.js'
import {readData, type DataPart} from './read-data.js'

/** Where the files are that a schema may refer to. Reading it comes later, so its text is searched. */
export function listReferences({location, text}: DataPart): string[] {
  const found = text.matchAll(/\$ref["']?\s*:\s*["']?([^\s"#',}]+)/g)
  return [...found].map(([, address = '']) => locate(location, address))
}

function locate(from: string, address: string): string {
  return joinPath(from, '../' + decode(address))
}

/** Gives a function that finds what a schema in `root`, which is the data of `first`, refers to. */
export function createResolver(
  first: DataPart,
  root: Data,
  files: DataPart[],
  reading: Reading
): (schema: Mapping) => Data | undefined {
  /** The files that have been read, and the schemas that have an `$id` or an `$anchor`, by their whole address. */
  const named = new Map<string, Data>()
  /** For each schema: its file, and the address that its `$ref` starts from. */
  const homes = new Map<Data, {part: DataPart; base: string}>()
  addFile(first, root)

  return (schema) => {
    const [reference] = textsIn(childOf(schema, '$ref'))
    const home = reference && homes.get(schema)
    if (!home) return
    const [address = '', fragment = ''] = reference.value.split('#')
    const path = locate(home.part.location, address)
    const file = files.find(({location}) => location === path)
    const document =
      named.get(resolve(address, home.base)) ??
      (file && (named.get(baseOf(file)) ?? addFile(file)))
    const target = document && findFragment(document, fragment)
    const reason = `The \`$ref\` ${quote(reference.value)} leads to ${document ? 'no place in its file' : 'no file that can be read in the work tree'}, so the table lacks what it describes.`
    if (!target) reading.warn('shape', reason, reference)
    return target
  }

  function findFragment(document: Data, fragment: string): Data | undefined {
    if (!/^(?:\/|$)/.test(fragment))
      return named.get(`${homes.get(document)?.base}#${fragment}`)
    let target: Data | undefined = document
    for (const step of decode(fragment).split('/').slice(1))
      target = childOf(target, step.replaceAll('~1', '/').replaceAll('~0', '~'))
    return target
  }

  function addFile(part: DataPart, data = readData(part, [], reading)): Data {
    named.set(baseOf(part), data)
    addSchema(data, part, baseOf(part))
    return data
  }

  function addSchema(data: Data, part: DataPart, outer: string): void {
    if (data.type === 'text' || homes.has(data)) return
    const wordOf = (keyword: string) =>
      textsIn(childOf(data, keyword))[0]?.value
    // Before 2019, an anchor was the fragment of an `$id`.
    const [id, anchor = wordOf('$anchor')] = wordOf('$id')?.split('#') ?? []
    const base = id ? resolve(id, outer) : outer
    if (id) named.set(base, data)
    if (anchor) named.set(`${base}#${anchor}`, data)
    homes.set(data, {part, base})
    for (const child of childrenOf(data)) addSchema(child, part, base)
  }
}

/** The address of a file only has to differ from that of each other. */
function baseOf({offset}: DataPart): string {
  return `file:///${offset}/`
}

function resolve(address: string, base: string): string {
  return address && URL.canParse(address, base)
    ? new URL(address, base).href
    : address || base
}

function decode(address: string): string {
  try {
    return decodeURIComponent(address)
  } catch {
    return address
  }
}

// The `path` and the `flatten` that make the likeliest table of a file.
import {childrenOf, type Data, type Reading} from 'table-block/internal'
import {createStep, lookUp, textsIn} from 'table-block/internal/records'
import {findTablePaths, holdsLikeRecords} from '../data/find-tables.js'
import {flattenKeys} from '../data/flatten-keys.js'
import {
  createHelmReader,
  readComment,
  type CommentReader
} from '../data/read-comment.js'
import type {DataPart} from '../data/read-plain.js'

export interface Words {
  flatten?: string | undefined
  path?: string | undefined
  /** The paths that would give other tables. */
  others?: string[]
}

/** Where the records of well-known files are: an extension's, an action's, and a package's. */
const knownPaths = [
  'contributes.configuration.properties',
  'contributes.commands',
  'inputs',
  'on.workflow_call.inputs',
  'scripts'
]

/** `whole` is the data of `part`, and `given` a path that is settled. */
export function chooseWords(
  whole: Data,
  part: DataPart,
  given: string | undefined,
  reading: Reading
): Words {
  const step = createStep(reading)
  const data = given === undefined ? whole : lookUp(whole, given, step)
  if (data?.type !== 'mapping') return {path: given}
  const at = (path: string) => lookUp(data, path, step)
  const isSchema =
    textsIn(at('$schema'))[0]?.value.includes('json-schema.org') ??
    (at('properties')?.type === 'mapping' &&
      textsIn(at('type'))[0]?.value === 'object')
  if (isSchema) return {path: given, flatten: 'schema'}

  const comments = countComments(
    data,
    (offset) => readComment(part, offset),
    false
  )
  const marked =
    part.language === 'yaml'
      ? countComments(data, createHelmReader(part), true)
      : 0
  // In another file than a chart's, a lone `# -- Title --` is no such mark.
  if (marked > (/(?:^|\/)values[^/]*$/.test(part.src) ? 0 : comments / 2))
    return {path: given, flatten: 'helm'}

  const children = childrenOf(data)
  const areRecords =
    holdsLikeRecords(data) &&
    (comments < 2 || children.every(({type}) => type === 'mapping'))
  if (given !== undefined) {
    const isNested = children.some(
      (child) => child.type === 'mapping' && !child.entries.has('description')
    )
    return {path: given, flatten: isNested && !areRecords ? 'keys' : undefined}
  }

  const others = findTablePaths(data)
  const settings = at('contributes.configuration.properties')
  if (
    settings &&
    childrenOf(settings).some((one) => lookUp(one, 'properties', step))
  )
    return {path: 'contributes.configuration', flatten: 'schema', others}
  const known = knownPaths.find((path) => {
    const found = at(path)
    return (
      found &&
      childrenOf(found).length > 0 &&
      (path !== 'scripts' || data.entries.has('name'))
    )
  })
  if (known) return {path: known, others}
  if (areRecords) return {}
  const path =
    comments < 2 ? others.find((one) => holdsLikeRecords(at(one))) : undefined
  return path === undefined ? {flatten: 'keys', others} : {path, others}

  /** In TOML, a comment above `a.b = 1` is on two keys, and counts once. */
  function countComments(
    root: Data,
    commentOf: CommentReader,
    isHelm: boolean
  ): number {
    if (!part.text.includes('#')) return 0
    const starts = flattenKeys(root, commentOf, isHelm, reading).flatMap(
      ({entries}) => entries.get('$comment')?.value.start ?? []
    )
    return new Set(starts).size
  }
}

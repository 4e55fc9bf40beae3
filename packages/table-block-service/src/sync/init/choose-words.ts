// The `path` and the `flatten` that make the likeliest table of a file.
import {childrenOf, type Data, type Reading} from 'table-block/internal'
import {
  childOf,
  createStep,
  lookUp,
  textsIn
} from 'table-block/internal/records'
import {findTablePaths, holdsLikeRecords} from '../data/find-tables.js'
import {flattenKeys} from '../data/flatten-keys.js'
import type {DataPart} from '../data/read-data.js'

/** What a comment says after its `src`. */
export type Words = Partial<
  Record<'encoding' | 'flatten' | 'path' | 'skip', string | undefined>
>

/** Where the records of well-known files are: an extension's, an action's, and a package's. */
const knownPaths = [
  'contributes.configuration.properties',
  'contributes.commands',
  'inputs',
  'on.workflow_call.inputs',
  'scripts'
]

/** `whole` is the data of `part`, and `given` a path that is settled. `others` are the paths that would give other tables. */
export function chooseWords(
  whole: Data,
  part: DataPart,
  given: string | undefined,
  reading: Reading
): Words & {others?: string[]} {
  const step = createStep(reading)
  const data = given === undefined ? whole : lookUp(whole, given, step)
  if (data?.type !== 'mapping') return {path: given}
  const at = (path: string) => lookUp(data, path, step)
  const listAt = (path: string) => [at(path) ?? []].flat().flatMap(childrenOf)
  const isSchema =
    textsIn(at('$schema'))[0]?.value.includes('json-schema.org') ??
    (at('properties')?.type === 'mapping' &&
      textsIn(at('type'))[0]?.value === 'object')
  if (isSchema) return {path: given, flatten: 'schema'}

  // In TOML, a comment above `a.b = 1` is on two keys, and counts once.
  const countComments = (isHelm: boolean) =>
    new Set(
      flattenKeys(data, part, isHelm, reading).flatMap(
        (record) => childOf(record, '$comment')?.start ?? []
      )
    ).size
  const comments = part.text.includes('#') ? countComments(false) : 0
  const mayBeChart = part.language === 'yaml' && part.text.includes('#')
  // In another file than a chart's, a lone `# -- Title --` is no such mark.
  const fewest = /(?:^|\/)values[^/]*$/.test(part.src) ? 0 : comments / 2
  if (mayBeChart && countComments(true) > fewest)
    return {path: given, flatten: 'helm'}

  const mappings = childrenOf(data).filter(({type}) => type === 'mapping')
  const areRecords =
    holdsLikeRecords(data) &&
    (comments < 2 || mappings.length === data.entries.size)
  const isNested = mappings.some((one) => !childOf(one, 'description'))
  if (given !== undefined)
    return {path: given, flatten: isNested && !areRecords ? 'keys' : undefined}

  const others = findTablePaths(data)
  const settings = listAt('contributes.configuration.properties')
  if (settings.some((one) => lookUp(one, 'properties', step)))
    return {path: 'contributes.configuration', flatten: 'schema', others}
  const known = knownPaths.find(
    (path) => listAt(path)[0] && (path !== 'scripts' || at('name'))
  )
  if (known) return {path: known, others}
  if (areRecords) return {}
  const path = others.find((one) => comments < 2 && holdsLikeRecords(at(one)))
  return path === undefined ? {flatten: 'keys', others} : {path, others}
}

// A comment to start from: where a file's records are, and which of their keys make a good first table.
import {childrenOf, createText, type Data} from 'table-block/internal'
import {
  createQuietReading,
  createStep,
  lookUp,
  parseTemplate,
  quoteWord,
  startsAt,
  textsIn
} from 'table-block/internal/records'
import {findPartRecords, readData} from '../data/find-part-records.js'
import type {DataPart, Wanted} from '../data/find-part-records.js'
import {findTablePaths, holdsLikeRecords} from '../data/find-tables.js'
import {chooseColumns, type Headers} from './choose-columns.js'

export interface Draft {
  /** Those that follow `src`. */
  words: string[]
  headers: Headers
  /** All that its records have. */
  keys: string[]
  /** Those of the file's own that no column uses. */
  leftOut: string[]
  path: string | undefined
  /** The paths that would give other tables. */
  others: string[]
}

const nowhere = {start: 0, end: 0}

/** Where the records of well-known files are: an extension's, an action's, and a package's. */
const knownPaths = [
  'contributes.configuration.properties',
  'contributes.commands',
  'inputs',
  'on.workflow_call.inputs',
  'scripts'
]

/** Throws an error if a file cannot be read. `given` is what a comment says already. */
export function draftComment(
  parts: DataPart[],
  isMany: boolean,
  given?: {flatten: string | undefined; path: string | undefined}
): Draft {
  const reading = createQuietReading(undefined, {isPlain: true})
  const at = (data: Data, path: string) =>
    lookUp(data, path, createStep(reading))
  const want = (path?: string, flatten?: string): Wanted => ({
    used: new Set(['$comment', '$dir', '$file', '$folder', '$key', '$name']),
    isMany,
    flatten,
    path: path === undefined ? path : createText(path, nowhere)
  })
  const list = (wanted: Wanted) =>
    parts.flatMap((part) => findPartRecords(part, wanted, reading))
  const draft = (
    path?: string,
    flatten?: string,
    others: string[] = []
  ): Draft => {
    const wanted = want(path, flatten)
    const records = list(wanted)
    const keys = [
      ...new Set(records.flatMap(({entries}) => [...entries.keys()]))
    ]
    const headers = chooseColumns(records, wanted)
    const used = [...headers].flatMap(([key, {template = []}]) => [
      key,
      ...parseTemplate(createText(String(template), nowhere)).paths
    ])
    return {
      path,
      keys,
      leftOut: keys.filter(
        (key) => key[0] !== '$' && !used.some((one) => startsAt(one, key))
      ),
      words: [
        ...(path === undefined ? [] : [`path=${quoteWord(path, '')}`]),
        ...(flatten ? [`flatten=${flatten}`] : [])
      ],
      headers,
      others: others.filter((other) => other !== path).slice(0, 8)
    }
  }

  if (isMany || given) return draft(given?.path, given?.flatten)
  const data = parts[0] && readData(parts[0], [], reading)
  if (data?.type !== 'mapping') return draft()
  const isSchema =
    textsIn(at(data, '$schema'))[0]?.value.includes('json-schema.org') ??
    (at(data, 'properties')?.type === 'mapping' &&
      textsIn(at(data, 'type'))[0]?.value === 'object')
  if (isSchema) return draft(undefined, 'schema')

  const paths = findTablePaths(data)
  const known = knownPaths.find((path) => {
    const part = at(data, path)
    return (
      part &&
      childrenOf(part).length > 0 &&
      (path !== 'scripts' || data.entries.has('name'))
    )
  })
  if (known) return draft(known, undefined, paths)

  const comments = list(want(undefined, 'keys')).filter(({entries}) =>
    entries.has('$comment')
  )
  const isFlat = childrenOf(data).every(({type}) => type === 'mapping')
  if (holdsLikeRecords(data) && (isFlat || comments.length < 2)) return draft()
  const path =
    comments.length < 2
      ? paths.find((one) => holdsLikeRecords(at(data, one)))
      : undefined
  return draft(path, path === undefined ? 'keys' : undefined, paths)
}

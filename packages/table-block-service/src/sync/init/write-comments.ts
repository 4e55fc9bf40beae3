import {BlockError} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {quoteWord} from 'table-block/internal/records'
import {joinPath, relativePath} from '../../files.js'
import type {PageProblem} from '../../page/page-problem.js'
import type {DataAccess} from '../data/load-data.js'
import {loadParts} from '../data/load-parts.js'
import {Sources} from '../data/sources.js'
import {draftComment, type Given} from './draft-comment.js'

export interface DraftOptions extends DataAccess {
  mdx?: boolean | null | undefined
  /** What the comment is to say after `src`. The `path` and `flatten` that it lacks are chosen. */
  words?: (Given & {encoding?: string | undefined}) | undefined
}

export interface Drafted {
  /** An empty pair of comments. Absent if the data cannot be read. */
  text?: string
  /** The values of `path` that would give other tables. */
  others: string[]
  /** The records' keys that no column uses. */
  leftOut?: string[]
  problems: PageProblem[]
}

export async function writeComments(
  src: string,
  options: DraftOptions
): Promise<Drafted> {
  const {encoding, ...given} = options.words ?? {}
  const sources = new Sources()
  // Whether the file is a schema shows only once it is read.
  const loaded = await loadParts(
    src,
    {encoding, flatten: given.flatten ?? 'schema'},
    options,
    sources
  ).catch(async (error: unknown) => {
    throw (await explainFolder(src, options)) ?? error
  })
  const {flatten, headers, leftOut, others, path} = draft()
  const words = Object.entries({
    path,
    flatten,
    encoding,
    skip: given.skip
  }).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${quoteWord(value, '')}`
  )
  if (headers.size === 0)
    throw new Error('it has no values that would make a column')
  const columns = [...headers].map(
    ([key, {name, ...rest}]) =>
      `${write(key)}: ${write(Object.keys(rest).length > 0 ? {name, ...rest} : name)}`
  )
  const lead = [
    'table-block',
    `src=${/\s/.test(src) ? `"${src}"` : src}`,
    ...words
  ].join(' ')

  // Prettier damages an MDX comment of several lines, and `*/` would end it.
  const text = options.mdx
    ? `{/* ${`${lead} headers: {${columns.join(', ')}}`.replaceAll('*/', String.raw`*\/`)} */}\n{/* /table-block */}\n`
    : `<!-- ${lead}\nheaders:\n${columns.map((line) => `  ${line}\n`).join('')}-->\n<!-- /table-block -->\n`
  return {text, others, leftOut, problems: []}

  function draft() {
    try {
      return draftComment(loaded, given, true)
    } catch (error) {
      if (!(error instanceof BlockError)) throw error
      const {start} = error.range
      const file = sources.fileAt(start)?.path
      throw new Error(
        `${file ? `on line ${sources.pointAt(start).line} of ${quote(file)}: ` : ''}${error.message.replace(/\.$/, '')}`,
        {cause: error}
      )
    }
  }
}

/** If `src` is a folder, names the glob for most of its data files. */
async function explainFolder(
  src: string,
  {files, folder, path}: DataAccess
): Promise<Error | undefined> {
  const named = joinPath(path, '../' + src)
  if ((await files.stat(named).catch(() => undefined))?.isFile !== false) return
  const {expandGlob} = await import('../data/expand-glob.js')
  const found = await expandGlob('{*,*/*}', named, (one) =>
    files.list(one).catch(() => [])
  )
  const counts = new Map<string, number>()

  for (const file of found) {
    // The files of a folder share their extension, and those of its folders their name.
    const pattern = relativePath(named, file).replace(
      /^[^/]*(?=\/|\.[^./]*$)/,
      '*'
    )
    counts.set(pattern, (counts.get(pattern) ?? 0) + 1)
  }

  const [[pattern] = []] = [...counts].toSorted((a, b) => b[1] - a[1])
  return new Error(
    pattern
      ? `it is a folder. For a table of its files, give a glob in quotes: \`"${relativePath(folder, joinPath(named, pattern))}"\``
      : 'it is a folder, and has no data file'
  )
}

/** As YAML on one line. */
function write(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(write).join(', ')}]`
  if (typeof value === 'object' && value)
    return `{${Object.entries(value)
      .map(([key, inner]) => `${write(key)}: ${write(inner)}`)
      .join(', ')}}`
  const text = String(value)
  return /^(?!null$)[\p{L}$✓](?:[\p{L}\p{N}_ .-]*[\p{L}\p{N}])?$/iu.test(text)
    ? text
    : JSON.stringify(text).replaceAll('-->', String.raw`--\u003E`)
}

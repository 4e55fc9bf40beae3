import {BlockError, languages} from 'table-block/internal'
import {isObject, quote} from 'table-block/internal/basics'
import {quoteWord} from 'table-block/internal/records'
import {joinPath, relativePath} from '../../files.js'
import type {PageProblem} from '../../page/page-problem.js'
import type {DataAccess} from '../data/load-data.js'
import {loadParts} from '../data/load-parts.js'
import {Sources} from '../data/sources.js'
import type {Words} from './choose-words.js'
import {draftComment} from './draft-comment.js'

export interface DraftOptions extends DataAccess {
  mdx?: boolean | null | undefined
  /** What the comment is to say after `src`. The `path` and `flatten` that it lacks are chosen. */
  words?: Words | undefined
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

/** The files of a folder share their extension, and those of its folders their name. This is the part that differs. */
const firstName = /^[^/]*(?=\/|\.[^./]*$)/
const spell = languages.yaml.createSpeller({text: '', lineEnding: '\n'})

export async function writeComments(
  src: string,
  {mdx, words: given = {}, ...access}: DraftOptions
): Promise<Drafted> {
  const sources = new Sources()
  // Whether the file is a schema shows only once it is read.
  const {encoding, flatten: asked = 'schema', skip} = given
  const loading = loadParts(src, {encoding, flatten: asked}, access, sources)
  const {flatten, headers, leftOut, others, path} = await loading
    .then((loaded) => draftComment(loaded, given, true))
    .catch(async (error: unknown) => {
      if (!(error instanceof BlockError))
        throw (await explainFolder(src, access)) ?? error
      const file = sources.fileAt(error.range.start)?.path
      const {line} = sources.pointAt(error.range.start)
      const where = file ? `on line ${line} of ${quote(file)}: ` : ''
      throw new Error(where + error.message, {cause: error})
    })
  if (headers.size === 0)
    throw new Error('it has no values that would make a column')

  const words = Object.entries({src, path, flatten, encoding, skip})
    .flatMap(([name, value]) =>
      value ? `${name}=${quoteWord(value, '')}` : []
    )
    .join(' ')
  const columns = [...headers].map(([key, column]) => {
    const hasOptions = Object.keys(column).length > 1
    return `${write(key)}: ${write(hasOptions ? column : column.name)}`
  })
  // Prettier damages an MDX comment of several lines, and `*/` would end it.
  const text = mdx
    ? `{/* table-block ${`${words} headers: {${columns.join(', ')}}`.replaceAll('*/', String.raw`*\/`)} */}\n{/* /table-block */}\n`
    : `<!-- table-block ${words}\nheaders:\n${columns.map((line) => `  ${line}\n`).join('')}-->\n<!-- /table-block -->\n`
  return {text, others, leftOut, problems: []}
}

/** If `src` is a folder, names the glob for most of its data files. */
async function explainFolder(src: string, {files, folder, path}: DataAccess) {
  const named = joinPath(path, '../' + src)
  if ((await files.stat(named).catch(() => undefined))?.isFile !== false) return
  const {expandGlob} = await import('../data/expand-glob.js')
  const list = (one: string) => files.list(one).catch(() => [])
  const counts = new Map<string, number>()

  for (const file of await expandGlob('{*,*/*}', named, list)) {
    const glob = relativePath(named, file).replace(firstName, '*')
    counts.set(glob, (counts.get(glob) ?? 0) + 1)
  }

  const [[glob] = []] = [...counts].toSorted((a, b) => b[1] - a[1])
  return new Error(
    glob
      ? `it is a folder. For a table of its files, give a glob in quotes: \`"${relativePath(folder, joinPath(named, glob))}"\``
      : 'it is a folder, and has no data file'
  )
}

/** As YAML on one line, with nothing in it that would end a comment. */
function write(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(write).join(', ')}]`
  if (isObject(value)) {
    const pairs = Object.entries(value).map((pair) =>
      pair.map(write).join(': ')
    )
    return `{${pairs.join(', ')}}`
  }

  return /-->|\*\//.test(String(value))
    ? JSON.stringify(value).replaceAll('-->', String.raw`--\u003E`)
    : spell(String(value), {place: 'flow'})
}

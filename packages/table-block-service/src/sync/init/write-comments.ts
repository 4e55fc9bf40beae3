import {BlockError} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import type {PageProblem} from '../../page/page-problem.js'
import type {DataPart} from '../data/find-part-records.js'
import {loadData, type DataAccess} from '../data/load-data.js'
import {readFile} from '../data/read-file.js'
import {draftComment} from './draft-comment.js'

export interface DraftOptions extends DataAccess {
  mdx?: boolean | null | undefined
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
  const {files, isMany} = await loadData(src, options)
  const parts: DataPart[] = []
  let offset = 0
  for (const file of files) {
    const part = {...readFile(file, undefined, isMany), offset}
    parts.push(part)
    offset += part.text.length + 1
  }

  const {headers, leftOut, others, words} = draft()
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
      return draftComment(parts, isMany)
    } catch (error) {
      if (!(error instanceof BlockError)) throw error
      const {start} = error.range
      const part = parts.findLast((one) => one.offset <= start)
      const line = part?.text.slice(0, start - part.offset).split('\n').length
      throw new Error(
        `${part ? `on line ${line} of ${quote(part.src)}: ` : ''}${error.message.replace(/\.$/, '')}`,
        {cause: error}
      )
    }
  }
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

// What a data file is written in, and where in it the data stands.
import {createMessage} from 'mdast-util-table-block/internal'
import type {Language} from 'table-block/internal'
import {languageNames, quote} from 'table-block/internal/basics'

/** The part of a file that holds its data, from its first line on. */
export interface DataText {
  text: string
  language: Language | 'toml'
  isFrontMatter?: boolean
}

/** By a file's extension. A page has its data in its front matter. */
const kinds = new Map<string, DataText['language'] | 'page'>([
  ...languageNames.map((name) => [name, name] as const),
  ['jsonc', 'json'],
  ['yml', 'yaml'],
  ['toml', 'toml'],
  ...['markdown', 'md', 'mdx'].map((end) => [end, 'page'] as const)
])

export const expectedNames =
  'expected a name that ends in .yaml, .yml, .json, .jsonc, .js, .csv, .tsv, .toml or .md'

export function dataKindOf(path: string) {
  return kinds.get(/\.([a-z]+)$/.exec(path.toLowerCase())?.[1] ?? '')
}

/** Throws a message for front matter that cannot be read. */
export function findData(path: string, text: string): DataText {
  const language = dataKindOf(path)
  return language && language !== 'page'
    ? {text, language}
    : {...findFrontMatter(text), isFrontMatter: true}
}

function findFrontMatter(text: string): DataText {
  // Hugo takes an object of JSON, whose last brace has its line to itself.
  const object = /^(?:[^\n]*\}(?=[\t ]*(?:\n|$))|[^]*?\n\}|[^]*)/
  if (/^\{\s*"/.test(text))
    return {text: object.exec(text)?.[0] ?? '', language: 'json'}
  const [opener, name] =
    /^(?:---[\t ]*([a-z]*)|\+\+\+)[\t ]*(?=\n|$)/i.exec(text) ?? []
  if (!opener) return {text: '', language: 'yaml'}

  const kind = name === undefined ? 'toml' : dataKindOf(`.${name || 'yaml'}`)
  const language = (['yaml', 'json', 'toml'] as const).find(
    (one) => one === kind
  )
  const end = text.search(
    opener[0] === '+'
      ? /\n\+{3}[\t ]*(?:\n|$)/
      : /\n(?:---|\.{3})[\t ]*(?:\n|$)/
  )
  if (language && end !== -1)
    return {text: text.slice(opener.length, end + 1), language}
  const reason = language
    ? `This front matter has no end. Add a line of \`${opener.slice(0, 3)}\` below it.`
    : `Cannot read front matter that starts with ${quote(opener)}, expected YAML, JSON or TOML.`
  const start = {line: 1, column: 1}
  throw createMessage('error', 'syntax', reason, {start, end: start})
}

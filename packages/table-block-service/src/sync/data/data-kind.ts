import {createMessage} from 'mdast-util-table-block/internal'
import {languages, type Language} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import type {DataPart, Reader} from './read-plain.js'
import {readToml} from './read-toml.js'

/** What a data file is written in. */
export interface DataKind {
  /** The language of a fence that can hold it. */
  language?: Language
  /** Its name in a message, if there is none. */
  title?: string
  /** Gives the part of a file that holds its data, from its first line on, and how to read that. */
  find: (text: string) => Pick<DataPart, 'isFrontMatter' | 'language' | 'text'>
}

const frontMatter: DataKind = {title: 'Front matter', find: findFrontMatter}
/** By its first line, the language of front matter. */
const openers = new Map<string, Language | Reader>([
  ['---', 'yaml'],
  ['---yaml', 'yaml'],
  ['---yml', 'yaml'],
  ['---json', 'json'],
  ['---toml', readToml],
  ['+++', readToml]
])

const kinds = new Map<string, DataKind>([
  ...(
    Object.entries(languages).flatMap(([name, syntax]) =>
      'write' in syntax ? name : []
    ) as Language[]
  ).map((language) => [language, inFence(language)] as const),
  ['jsonc', inFence('json')],
  ['yml', inFence('yaml')],
  ['toml', {title: 'TOML', find: (text) => ({text, language: readToml})}],
  ...['markdown', 'md', 'mdx'].map((end) => [end, frontMatter] as const)
])

export const expectedNames =
  'expected a name that ends in .yaml, .yml, .json, .jsonc, .js, .csv, .tsv, .toml or .md'

export function dataKindOf(path: string): DataKind | undefined {
  return kinds.get(/\.([a-z]+)$/.exec(path.toLowerCase())?.[1] ?? '')
}

function inFence(language: Language): DataKind {
  return {language, find: (text) => ({text, language})}
}

/** Throws a message for front matter that cannot be read. A file with none gives no data. */
function findFrontMatter(text: string): ReturnType<DataKind['find']> {
  // Hugo takes an object of JSON, whose last brace has its line to itself.
  if (/^\{\s*"/.test(text))
    return {
      text: /^(?:[^\n]*\}(?=[\t ]*(?:\n|$))|[^]*?\n\})/.exec(text)?.[0] ?? text,
      language: 'json',
      isFrontMatter: true
    }
  const [opener = ''] =
    /^(?:---[\t ]*[a-z]*|\+\+\+)[\t ]*(?=\n|$)/i.exec(text) ?? []
  if (!opener) return {text: '', language: 'yaml', isFrontMatter: true}

  const language = openers.get(opener.replaceAll(/\s/g, '').toLowerCase())
  const length = text
    .slice(opener.length)
    .search(
      opener[0] === '+'
        ? /\n\+{3}[\t ]*(?:\n|$)/
        : /\n(?:-{3}|\.{3})[\t ]*(?:\n|$)/
    )
  if (language && length !== -1)
    return {
      text: text.slice(opener.length, opener.length + length + 1),
      language,
      isFrontMatter: true
    }
  const reason = language
    ? `This front matter has no end. Add a line of \`${opener.slice(0, 3)}\` below it.`
    : `Cannot read front matter that starts with ${quote(opener)}, expected YAML, JSON or TOML.`
  const start = {line: 1, column: 1}
  throw createMessage('error', 'syntax', reason, {start, end: start})
}

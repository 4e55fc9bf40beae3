import type {Language} from 'table-block'

/** What a data file is written in. A Markdown file gives its front matter. */
export type DataKind = Language | 'markdown' | 'toml'

const kinds: Record<string, DataKind | undefined> = {
  csv: 'csv',
  js: 'js',
  json: 'json',
  markdown: 'markdown',
  md: 'markdown',
  mdx: 'markdown',
  toml: 'toml',
  tsv: 'tsv',
  yaml: 'yaml',
  yml: 'yaml'
}

export function dataKindOf(path: string): DataKind | undefined {
  const [, extension = ''] = /\.([a-z]+)$/.exec(path.toLowerCase()) ?? []
  return Object.hasOwn(kinds, extension) ? kinds[extension] : undefined
}

/** The part of a file that holds its data, from its first line on, and the language of that. */
export function findData(
  text: string,
  kind: DataKind
): {text: string; language: Language | 'toml'} {
  if (kind !== 'markdown') return {text, language: kind}
  const [, mark, lines = ''] =
    /^(---|\+\+\+)[\t ]*(\n(?:.*\n)*?)\1[\t ]*(?:\n|$)/.exec(text) ?? []
  return {text: lines, language: mark === '+++' ? 'toml' : 'yaml'}
}

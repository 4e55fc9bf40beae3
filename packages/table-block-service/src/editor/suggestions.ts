import {blockOptions, commentOptions, type Owner} from 'table-block/internal'
import {joinLines, prefixOf, toMargin} from '../page/margin.js'

/** Characters of the cursor's line. */
export interface Span {
  start: number
  end: number
}

export interface Suggestion extends Span {
  kind: 'block' | 'column' | 'option' | 'record' | 'value'
  label: string
  /** What is matched against the typed text. Default: the label. */
  filter?: string
  description: string
  /** What replaces the span, in the editor's snippet syntax. */
  snippet: string
}

/** What the data file of a comment has. */
export interface DataWords {
  keys: string[]
  /** The values of `path` that would give a table. */
  paths: string[]
}

export type Option = (typeof commentOptions)[string]

/** The options of `owner`, by their names. A comment has its own, and no records. */
export function optionsOf(
  owner: Owner,
  isComment: boolean
): Map<string, Option> {
  const options = new Map<string, Option>(Object.entries(blockOptions[owner]))
  if (owner !== 'table' || !isComment) return options
  options.delete('contents')
  const all = [...options, ...Object.entries(commentOptions)]
  // A comment needs its `src` before all else.
  return new Map([...all.filter(([name]) => name === 'src'), ...all])
}

export function suggestOption(
  name: string,
  {help}: Option,
  text: string,
  span: Span
): Suggestion {
  return {
    kind: 'option',
    label: name,
    description: help,
    snippet: escapeSnippet(text),
    ...span
  }
}

export function suggestValues(
  option: Option | undefined,
  columns: string[],
  span: Span,
  spell: (word: string) => string
): Suggestion[] {
  const {examples = [], help: description = '', type = []} = option ?? {}
  const values =
    typeof type !== 'string'
      ? type
      : type === 'flag'
        ? ['true', 'false']
        : type.startsWith('key')
          ? columns
          : examples
  return values.map((label) => ({
    kind: 'value',
    label,
    description,
    snippet: escapeSnippet(spell(label)),
    ...span
  }))
}

export function escapeSnippet(text: string): string {
  return text.replaceAll(/[$\\}]/g, '\\$&')
}

/** Snippets that start a block, by the word that brings each up. */
export const newBlocks = {
  'table-block': {
    description: 'A table as a list of records',
    body: [
      '```yaml:table',
      '- ${1:Name}: $3',
      '  ${2:Notes}: $4',
      '',
      '- $1: $5',
      '  $2: $0',
      '```'
    ]
  },
  'table-block-headers': {
    description: 'Records with short keys, below their headings',
    body: [
      '```yaml:table',
      '${1:name}: ${2:Name}',
      '${3:price}: {name: ${4:Price}, align: ${5|right,left,center|}}',
      '---',
      '- $1: $6',
      '  $3: $0',
      '```'
    ]
  },
  'table-block-csv': {
    description: 'A table as comma-separated values',
    body: ['```csv:table', '${1:Name},${2:Notes}', '$0', '```']
  },
  'table-block-sync': {
    description: 'A table that syncing fills from a file',
    body: ['<!-- table-block src=${1:data.yaml} -->', '<!-- /table-block -->']
  }
}

/** For a line that has nothing but the start of one of those words. */
export function suggestBlocks(before: string): Suggestion[] {
  const prefix = prefixOf(before)
  const [word] = /^tab[a-z-]*$/.exec(before.slice(prefix.length)) ?? []
  return Object.entries(newBlocks)
    .filter(([label]) => word && label.startsWith(word))
    .map(([label, {body, description}]) => ({
      kind: 'block',
      label,
      description,
      snippet: joinLines(body, toMargin(prefix), '\n'),
      start: prefix.length,
      end: before.length
    }))
}

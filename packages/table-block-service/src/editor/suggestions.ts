import {blockOptions, commentOptions, type Owner} from 'table-block/internal'
import {joinLines, prefixOf, toMargin} from '../page/margin.js'

export interface Suggestion {
  kind: 'block' | 'column' | 'option' | 'record' | 'value'
  label: string
  /** What is matched against the typed text. Default: the label. */
  filter?: string
  description: string
  /** In the editor's snippet syntax, what replaces the characters of the cursor's line from `start` to `end`. */
  snippet: string
  start: number
  end: number
}

/** What the data file of a comment has. */
export interface DataWords {
  keys: string[]
  /** The values of `path` that would give a table. */
  paths: string[]
}

type Option = (typeof commentOptions)[string]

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

/** What an option can be set to, in a table that has these `columns`. */
export function listValues(option: Option | undefined, columns: string[]) {
  const {examples = [], type = []} = option ?? {}
  if (typeof type !== 'string') return type
  if (type === 'flag') return ['true', 'false']
  return type.startsWith('key') ? columns : examples
}

/** Spells a snippet for an editor with another syntax. `field` gets a field's number and the text that it starts with. */
export function respellSnippet(
  snippet: string,
  field: (number: number, text: string) => string,
  plain = (character: string) => character
): string {
  const texts = new Map<number, string>()
  const parts = /\$\{(\d+)(?:[:|]([^,|}]*)[^}]*)?\}|\$(\d+)|\\?([$\\{}])/g

  return snippet.replaceAll(
    parts,
    (...[, braced, text, bare, character]: string[]) => {
      if (character) return plain(character)
      const number = Number(braced ?? bare)
      if (text) texts.set(number, text)
      return field(number, texts.get(number) ?? '')
    }
  )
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

import {joinLines, toMargin} from '../page/margin.js'
import type {Suggestion} from './suggestions.js'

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
  const [, prefix = '', word] =
    /^((?:[\t >]|[*+-] |\d+[.)] )*)(tab[a-z-]*)$/.exec(before) ?? []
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

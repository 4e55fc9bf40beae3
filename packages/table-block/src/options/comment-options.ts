// What only a pair of comments can say.
import type {BlockOption} from './block-options.js'

export const flattenings = ['keys', 'helm', 'schema']

/** Those that are `isFenceOnly` are words of the first comment, and the other stands among the table's options below them. */
export const commentOptions: Record<string, BlockOption> = {
  path: {
    type: 'words',
    help: 'Where the records are in the file, as keys with dots between.',
    isFenceOnly: true
  },
  flatten: {
    type: flattenings,
    help: 'Makes a row of each nested setting, of those that helm-docs lists, or of each property of a JSON Schema.',
    isFenceOnly: true
  },
  to: {
    type: ['table', 'html', 'block'],
    help: 'The form in which the table is written.',
    isFenceOnly: true
  },
  compact: {
    type: 'flag',
    help: 'Does not pad the columns of a pipe table.',
    isFenceOnly: true,
    standsAlone: true
  },
  encoding: {
    type: 'words',
    help: 'The encoding of a file that is not UTF-8.',
    isFenceOnly: true,
    examples: ['windows-1252', 'shift_jis']
  },
  trusted: {
    type: 'flag',
    help: 'Lets the data have tags, expressions and definitions that act on the page.',
    isFenceOnly: true,
    standsAlone: true
  },
  with: {
    type: 'data',
    help: 'A second file, whose records add their keys to the matching ones.'
  }
}

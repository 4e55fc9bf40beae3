import {BlockError} from '../problems/problem.js'
import {createText, type Entry} from './data.js'

const optionNames = new Set([
  'caption',
  'className',
  'groupBy',
  'id',
  'markdown',
  'showHeader'
])

// Markdown has already removed the backslash of `\"`, so a quote only closes
// a value where the word ends.
const words = /([^\s=]+)=(?:(["'])(.*?)\2(?=\s|$)|(\S*))|"[^"]*"|\S+/g

/** Reads table options from the words after the tag. */
export function readFenceLine(meta: string): Entry[] {
  const entries: Entry[] = []

  for (const match of meta.matchAll(words)) {
    const [word, name = '', mark = '', quoted, bare = ''] = match
    if (!optionNames.has(name)) continue
    // The fence line counts as the line before offset 0.
    const start = match.index - meta.length - 1
    const range = {start, end: start + word.length}

    if (/^["']/.test(bare)) {
      throw new BlockError(
        'syntax',
        `The value of \`${name}\` on the fence line has no closing quote. Write \`${name}="…"\`, with a space before the next word.`,
        range
      )
    }

    entries.push({
      key: createText(name, range),
      value: createText(quoted ?? bare, range, [
        start + name.length + 1 + mark.length
      ])
    })
  }

  return entries
}

/** The words on a fence line that belong to other plugins. */
export function foreignWords(meta: string): string {
  return [...meta.matchAll(words)]
    .filter((match) => !optionNames.has(match[1] ?? ''))
    .map((match) => match[0])
    .join(' ')
}

import {fenceKeys, flagWords} from '../options/block-options.js'
import {BlockError, quote} from '../problems/problem.js'
import {createText, describe, type Entry, type Reading} from './data.js'
import {explainCutValue, findNearOption} from './slips/near-option.js'

// Markdown has already removed the backslash of `\"`, so a quote only closes
// a value where the word ends.
const words = /([^\s=]+)=(?:(["'])(.*?)\2(?=\s|$)|(\S*))|"[^"]*"|\S+/g

/** Reads table options from the words after the tag. */
export function readFenceLine(meta: string, reading: Reading): Entry[] {
  const entries: Entry[] = []

  for (const match of meta.matchAll(words)) {
    const [
      word,
      name = flagWords.includes(word) ? word : '',
      mark = '',
      quoted,
      bare = name && 'true'
    ] = match
    // The fence line counts as the line before offset 0.
    const start = match.index - meta.length - 1
    const range = {start, end: start + word.length}

    if (!fenceKeys.includes(name)) {
      const expected = findNearOption(word)
      if (!expected) continue
      const reason = `${quote(word)} is ignored: did you mean \`${expected}=…\`?`
      // With no `=` right after the name, more than its spelling is wrong.
      const fix = /^[^:]+$/.test(name)
        ? {start, actual: name, expected}
        : undefined
      reading.warn('unknown-option', reason, range, fix)
      continue
    }

    const cut =
      !mark && explainCutValue(name, meta.slice(match.index + word.length))
    if (cut) reading.warn('invalid-option', cut, range)

    if (/^["']/.test(bare)) {
      throw new BlockError(
        'syntax',
        `The value of \`${name}\` on the fence line has no closing quote. Write \`${name}="…"\`, with a space before the next word.`,
        range
      )
    }

    const valueStart = word === name ? start : start + name.length + 1
    entries.push({
      key: createText(name, range),
      value: createText(quoted ?? bare, {...range, start: valueStart})
    })
  }

  return entries
}

/** The words on a fence line that belong to other plugins. With `unreported`, only those that get no warning. */
export function foreignWords(meta: string, unreported = false): string[] {
  return [...meta.matchAll(words)]
    .flatMap(([word, name = '']) =>
      fenceKeys.includes(name) || flagWords.includes(word) ? [] : word
    )
    .filter((word) => !unreported || !findNearOption(word))
}

/** Every `name=value` on a fence line. */
export function readWords(meta: string): Map<string, string> {
  return new Map(
    [...meta.matchAll(words)].flatMap(([, name, , quoted, bare = '']) =>
      name ? [[name, quoted ?? bare]] : []
    )
  )
}

/** How many lines of CSV or TSV the fence line leaves out. */
export function readSkip(
  entries: Entry[],
  isSheet: boolean,
  reading: Reading
): number {
  const {value} = entries.findLast(({key}) => key.value === 'skip') ?? {}
  if (value?.type !== 'text') return 0

  if (!isSheet || !/^\d+$/.test(value.value)) {
    const fault = isSheet
      ? `: it is ${describe(value)}, expected a number of lines`
      : ', since it is for CSV and TSV'
    const reason = `The option \`skip\` is ignored${fault}.`
    reading.warn('invalid-option', reason, value)
    return 0
  }

  if (Number(value.value) > 0) reading.observer.hiddenValue?.('skip')
  return Number(value.value)
}

/** `mark` is the last character of the old word, which may be its quote. */
export function quoteWord(value: string, mark: string): string {
  if (!/\s|^["']/.test(value) && !/["']/.test(mark)) return value
  return value.includes('"') || mark === "'" ? `'${value}'` : `"${value}"`
}

/** Markdown takes the escapes and references out of a fence line. */
export function isDecoded(text: string): boolean {
  return /\\[!-/:-@[-`{-~]|&#?\w+;/.test(text)
}

import {distance} from 'fastest-levenshtein'
import {listWords, quote} from './problem.js'

/** Edits between two words, whatever their case. Swapping two letters is one. */
export function countTypos(left: string, right: string): number {
  const a = left.slice(0, 100).toLowerCase()
  const b = right.slice(0, 100).toLowerCase()
  const edits = distance(a, b)
  return edits === 2 && sortLetters(a) === sortLetters(b) ? 1 : edits
}

/** Names the known word that is nearest to `word`; lists them when none is near. */
export function suggest(word: string, known: readonly string[]): string {
  let nearest: string | undefined
  let fewest = Math.max(1, Math.floor(word.length / 2)) + 1

  // Beyond this many, comparing every pair would take longer than the table.
  for (const candidate of known.slice(0, 200)) {
    const typos = countTypos(word, candidate)
    if (typos < fewest) [nearest, fewest] = [candidate, typos]
  }

  if (nearest !== undefined) return `did you mean ${quote(nearest)}?`
  const shown = known.slice(0, 12).map(quote)
  return `expected ${listWords(known.length > 12 ? [...shown, 'another'] : shown)}.`
}

function sortLetters(word: string): string {
  return word.split('').toSorted().join('')
}

/** Whether one key is likely a misspelling of the other. */
export function isNear(a: string, b: string): boolean {
  // `Q1` and `Q2` differ on purpose.
  if (a.replaceAll(/\d+/g, '0') === b.replaceAll(/\d+/g, '0')) return false
  const length = Math.max(a.length, b.length)
  return countTypos(a, b) <= (length < 4 ? 0 : length < 9 ? 1 : 2)
}

// Inside braces, a part with no `key: ` goes on the value before it:
//
//   - {Name: Saw, Price: 1,200, Note: cuts wood, metal}
import type {Pair, ParsedNode} from 'yaml'
import {quote} from '../../../problems/problem.js'
import type {Reading} from '../../../read/data.js'

export type ParsedPair = Pair<ParsedNode, ParsedNode | null>

/** A pair, with the end of the last part that goes on its value. */
export type Part = {pair: ParsedPair; end?: number}

/** Such as `Price:24`, but no time, URL or `std::vec`. */
const unspacedKey = /^(?:\p{Lu}[\p{L}\p{N}_ ]*:[^\s/:]|\p{L}+:\d)/u

export function joinParts(
  pairs: ParsedPair[],
  source: string,
  reading: Reading
): Part[] {
  const joined: Part[] = []

  for (const pair of pairs) {
    const before = joined.at(-1)

    if (pair.value || !before) {
      joined.push({pair})
      continue
    }

    const [start, end] = pair.key.range
    const part = source.slice(start, end)
    before.end = end
    if (!before.pair.value || !unspacedKey.test(part.slice(0, 1000))) continue
    reading.warn(
      'syntax',
      `${quote(part)} has no space after its colon, so it is read as more of the value before it. Add the space, or put the whole value in quotes.`,
      {start, end}
    )
  }

  return joined
}

// Inside braces, a part with no `key: ` goes on the value before it:
//
//   - {Name: Saw, Price: 1,200, Note: cuts wood, metal}
import type {Pair, ParsedNode} from 'yaml'
import {quote} from '../../../problems/problem.js'
import type {Reading} from '../../../read/data.js'

export type ParsedPair = Pair<ParsedNode, ParsedNode | null>

/** Such as `Price:24`, but no time, URL or `std::vec`. */
const unspacedKey = /^(?:\p{Lu}[\p{L}\p{N}_ ]*:[^\s/:]|\p{L}+:\d)/u

/** The pairs of a flow mapping, each with the end of the last part that goes on its value. */
export function joinParts(
  pairs: ParsedPair[],
  source: string,
  reading: Reading
): Array<{pair: ParsedPair; end?: number}> {
  const joined: Array<{pair: ParsedPair; end?: number}> = []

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

// `>` joins lines, also those of a list or of code:
//
//   - Care: >
//       - dry it
//       - oil it
import type {Range} from '../../../problems/problem.js'
import type {Reading} from '../../../read/data.js'

/** `value` is what folding left of the source in `range`. */
export function warnOfFoldedBlocks(
  value: string,
  range: Range,
  source: string,
  reading: Reading
): void {
  const count = (text: string) =>
    text.match(/^ *(?:[*+-] |\d+[.)] |```|~~~)/gm)?.length ?? 0
  const typed = count(source.slice(range.start, range.end))
  if (typed < 2 || count(value) === typed) return
  reading.warn(
    'syntax',
    '`>` joins the lines below it into one, so this list or code is run together. Write `|` in its place.',
    {start: range.start, end: range.start + 1}
  )
}

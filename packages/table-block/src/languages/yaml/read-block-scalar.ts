import type {Range} from '../../problems/problem.js'
import {createText, type Reading, type Text} from '../../read/data.js'

/** `value` is what YAML makes of the `|` or `>` in `range`, and of the lines below it. */
export function readBlockScalar(
  value: string,
  range: Range,
  source: string,
  reading: Reading
): Text {
  if (range.end - range.start === 1) {
    const mark = source.charAt(range.start)
    reading.warn(
      'empty-scalar',
      `A lone \`${mark}\` opens a value of several lines, and none follow, so the cell is empty. Indent the lines below it, or write \`"${mark}"\` to show the character.`,
      range
    )
  }

  return createText(value, range, 'document')
}

// A `#` after a space starts a comment, which cuts the value short:
//
//   - Fix: see #12
import {quote, type Range} from '../../problems/problem.js'
import type {Reading} from '../data.js'

export function warnOfHash(
  source: string,
  comment: Range,
  reading: Reading
): void {
  const text = source.slice(comment.start, comment.end)
  if (!/^#\S/.test(text)) return
  const lineStart = source.lastIndexOf('\n', comment.start) + 1
  const standsAlone = source.slice(lineStart, comment.start).trim() === ''
  // A line of its own is a comment, unless it looks like the heading `#`.
  if (standsAlone && !text.startsWith('#: ')) return

  reading.warn(
    'hash-comment',
    `YAML reads ${quote(text)} as a comment, so it is not shown. To show it, put the whole ${text.startsWith('#: ') ? 'key' : 'value'} in quotes; to keep it a comment, add a space after the \`#\`.`,
    comment
  )
}

/** Such as `Press the # key`. A comment that is meant has two spaces before it. */
export function cutsShort(
  source: string,
  {start, end}: Range,
  plainEnds: Set<number>
): boolean {
  return (
    plainEnds.has(start - 1) && /^ #(?!\S)/.test(source.slice(start - 1, end))
  )
}

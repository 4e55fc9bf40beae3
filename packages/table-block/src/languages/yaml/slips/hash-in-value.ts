// A `#` after a space starts a comment, which cuts the value short:
//
//   - Fix: see #12
import {createScanner} from '../../../markup.js'
import {quote, type Fix, type Range} from '../../../problems/problem.js'
import type {Reading, Text} from '../../../read/data.js'
import {fixWithQuotes} from '../quote-yaml.js'
import {findKey} from '../yaml-line.js'

const scan = createScanner({})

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
    explainHash(text),
    comment,
    quoteWithComment(source, comment)
  )
}

export function explainHash(comment: string): string {
  return `YAML reads ${quote(comment)} as a comment, so it is not shown. To show it, put the whole ${comment.startsWith('#: ') ? 'key' : 'value'} in quotes; to keep it a comment, add a space after the \`#\`.`
}

/** In a value that is kept as typed, what looks like a comment is text: `[x](y)  # TODO`. */
export function showsComment({
  kind,
  value
}: Pick<Text, 'kind' | 'value'>): boolean {
  return (
    kind === 'typed' &&
    value.includes('#') &&
    [...scan(value)].some(
      ({source, type}) => type === 'text' && /\s#(?:\s|$)/.test(source)
    )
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

/** Only where the line is `key: value` or an item, and the value is plain. */
export function quoteWithComment(
  source: string,
  comment: Range
): Fix | undefined {
  const lineStart = source.lastIndexOf('\n', comment.start) + 1
  const line = source.slice(lineStart, comment.end).trimEnd()
  const [dashes = ''] = /^ *(?:- +)*/.exec(line) ?? []
  if (line.startsWith('#: ', dashes.length))
    return fixWithQuotes('#', lineStart + dashes.length)
  const key = findKey(line.slice(dashes.length))
  const value = line
    .slice(dashes.length + (key ? key.colon + 1 : 0))
    .trimStart()
  if ((!key && !dashes.includes('-')) || /^["&'*>[{|]/.test(value)) return
  return fixWithQuotes(value, lineStart + line.length - value.length)
}

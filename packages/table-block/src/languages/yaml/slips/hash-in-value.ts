// A comment can cut a value short:
//
//   - Help: press the # key
import {createScanner} from '../../../markup.js'
import {quote, type Fix, type Range} from '../../../problems/problem.js'
import type {Reading, Text} from '../../../read/data.js'
import {fixWithQuotes} from '../quote-yaml.js'
import {findKey} from '../yaml-line.js'

const scan = createScanner({})

/** `plainEnds` has the end of each value with no quotes. A comment that is meant has two spaces before it. */
export function warnOfHash(
  source: string,
  comment: Range,
  plainEnds: Set<number>,
  reading: Reading
): void {
  const {start, end} = comment
  const text = source.slice(start, end)
  const before = source.slice(source.lastIndexOf('\n', start) + 1, start)
  const warn = (reason: string) =>
    reading.warn(
      'hash-comment',
      reason,
      comment,
      quoteWithComment(source, comment)
    )

  if (reading.isDataFile) {
    // A line of its own is a comment, unless it looks like the heading `#`.
    if (before.trim() ? /^#\S/.test(text) : text.startsWith('#: '))
      warn(explainHash(text))
  } else if (
    /\S $/.test(before) &&
    (plainEnds.has(start - 1) || plainEnds.has(start))
  ) {
    warn(
      'YAML reads the rest of this line as a comment, so the value is cut short. To show it, put the whole value in quotes; to keep it a comment, put two spaces before the `#`.'
    )
  }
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
      ({source, type}) => type === 'text' && /\s\s#\s/.test(source)
    )
  )
}

/** Only where the line is `key: value` or an item, and the value is plain. */
function quoteWithComment(source: string, comment: Range): Fix | undefined {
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

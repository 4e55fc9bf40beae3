// A comment can cut a value short:
//
//   - Help: press the # key
import {createScanner} from '../../../markup.js'
import {quote, type Fix, type Range} from '../../../problems/problem.js'
import {lineStart, type Reading, type Text} from '../../../read/data.js'
import {splitLines} from '../../split-lines.js'
import {fixWithQuotes} from '../quote-yaml.js'
import {splitPair} from '../yaml-line.js'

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
  const before = source.slice(lineStart(start, source), start)
  // In a data file, a line of its own is a comment, unless it looks like the heading `#`.
  const isDoubtful = reading.isDataFile
    ? (before.trim() ? /^#\S/ : /^#: /).test(text)
    : /\S $/.test(before) && (plainEnds.has(start - 1) || plainEnds.has(start))
  if (!isDoubtful) return
  const reason = reading.isDataFile
    ? explainHash(text)
    : 'YAML reads the rest of this line as a comment, so the value is cut short. To show it, put the whole value in quotes; to keep it a comment, put two spaces before the `#`.'
  reading.warn(
    'hash-comment',
    reason,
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
      ({source, type}) => type === 'text' && /\s\s#\s/.test(source)
    )
  )
}

/** Only where the line is `key: value` or an item, and the value is plain. */
function quoteWithComment(source: string, comment: Range): Fix | undefined {
  const start = lineStart(comment.start, source)
  const [line] = splitLines(source.slice(start, comment.end))
  if (!line) return
  const {column, item, value} = splitPair(line)
  if (item.text.startsWith('#: ')) return fixWithQuotes('#', start + item.start)
  if (column === undefined || /^["&'*>[{|]/.test(value.text)) return
  return fixWithQuotes(value.text, start + value.start)
}

import {unlessBroken} from '../../problems/problem.js'
import {
  asText,
  createQuietReading,
  jsonLiteral,
  lineStart
} from '../../read/data.js'
import type {Mapping, Reading} from '../../read/data.js'
import {findUsualMark, invisible, markOf} from '../quotes.js'
import type {Habits, Speller} from '../syntax.js'
import {isPlain, quoteYaml} from './quote-yaml.js'
import {readYaml} from './read-yaml.js'
import {showsComment} from './slips/hash-in-value.js'

export function createYamlSpeller({
  hasTypedText,
  isCautious,
  lineEnding,
  text: all
}: Habits): Speller {
  const usualMark = findUsualMark(all)
  // An author who quotes Markdown wants other parsers to read the block too.
  const takesBare = hasTypedText || !/: ["'][*@[`]/.test(all)
  const step = findStep(all)

  return (text, {indent = '', like, place}) => {
    if (place === 'line' && text === '') return ''
    const lines = text.replace(/(?<![\n\r])[\n\r]+$/, '').split(/\r\n?|\n/)
    const fitsLines =
      /^\S/.test(text) && !invisible.test(lines.join('').replaceAll('\t', ''))
    if (place === 'line' && /[\n\r]/.test(text) && fitsLines && !isCautious)
      return ['|', ...lines.map((line) => line && indent + step + line)].join(
        lineEnding
      )

    const mark = markOf(like, all)
    const follows =
      mark &&
      like?.type === 'text' &&
      isPlain(like.value, place) &&
      (!jsonLiteral.test(like.value) || jsonLiteral.test(text))
    const isBare =
      isPlain(text, place) || (place === 'line' && takesBare && readsBare(text))
    return isBare && !follows && !isCautious
      ? text
      : quoteYaml(text, mark ?? usualMark)
  }
}

/** How much further than its key the block indents a `|` value. */
function findStep(all: string): string {
  const found = /: [>|][+-]?\r?\n( +)/.exec(all)
  if (!found?.[1]) return '  '
  const key = all.slice(lineStart(found.index, all)).search(/(?!- )[^ ]/)
  return ' '.repeat(Math.max(found[1].length - key, 1))
}

/** Whether our reader takes `text` after a key for just that text, and has no doubt about it. */
export function readsBare(text: string, mayHaveAnchors = true): boolean {
  // An anchor or an alias elsewhere in the block could give these a meaning.
  if (mayHaveAnchors && /^(?:&|\*[^\s*]+$)/.test(text)) return false
  if (
    invisible.test(text) ||
    /^\s|\s$|^\{.*(?:colspan|rowspan|styles):/.test(text)
  )
    return false
  if (showsComment({kind: 'typed', value: text})) return false
  let hasDoubt = false
  const doubt = () => void (hasDoubt = true)
  const record = readRecord(`- a: ${text}\n  b: c`, {
    observer: {comment: doubt},
    warn: doubt
  })
  const read = asText(record?.get('a')?.value)
  // A bare `null` shows, but a column's `default` would replace it.
  return read?.value === text && read.kind !== 'null' && !hasDoubt
}

/** Whether our reader takes `key` with no quotes, although other parsers do not. */
export function isBareKey(key: string): boolean {
  if (isPlain(key, 'key') || invisible.test(key)) return false
  const record = readRecord(`- ${key}: a\n  ${key}2: b`)
  return String([...(record?.keys() ?? [])]) === `${key},${key}2`
}

function readRecord(
  source: string,
  own?: Partial<Reading>
): Mapping['entries'] | undefined {
  const [list] =
    unlessBroken(() => readYaml(source, createQuietReading(undefined, own))) ??
    []
  const [record] = list?.type === 'list' ? list.items : []
  return record?.type === 'mapping' ? record.entries : undefined
}

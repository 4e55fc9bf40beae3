// A short cut for the YAML that most blocks are: flat records, perhaps below simple headers.
// It takes only what has one reading, and leaves all else to `readYaml`, which defines the result.
import {
  createList,
  createMapping,
  createNull,
  createText,
  lineEnd
} from '../../read/data.js'
import type {Data, Mapping, Reading, Text} from '../../read/data.js'
import {endOf, splitLines, type Line} from '../split-lines.js'
import {readBlockScalar} from './read-block-scalar.js'
import {readNull} from './read-null.js'
import {quotedEnd} from './yaml-line.js'

/** Tabs, control characters and odd spaces need a closer look. But after a word, an odd space is only text. */
const unusual =
  /[^\n -~\u00A1-\u167F\u1681-\u1FFF\u200B-\u2027\u2030-\u205E\u2060-\u2FFF\u3001-\uFEFE\uFF00-\uFFFD](?<!\r(?=\n)|[^\n :-][\u00A0\u2000-\u200A\u202F\u3000])/
const key =
  /([^ !"#%&'*,:<>?@[\]`{|}-][^#:]{0,200})(?<! ):(?: +|$)|"([^"\\]{0,200})":(?: +|$)/y
const indicator = /^(?:[!"#%&'*,>@[\]`{|}]|[:?-](?: |$))/
const flowPair =
  /(\w+): (?:"([^"\\]*)"|([\p{L}\p{N}\p{So}$(./_][^"#',:[\]{}]{0,200})(?<! ))(?:, (?!\})|\}$)/uy

export function readFlatYaml(
  source: string,
  reading: Reading
): Data[] | undefined {
  if (unusual.test(source)) return
  const lines = splitLines(source)
  let index = 0
  const hasHeaders = !lines[0]?.text.startsWith('- ')
  const headers = hasHeaders ? readMapping(0, 0) : undefined
  if (
    hasHeaders &&
    (!headers || lines[index]?.text !== '---' || lines[index++]?.indent)
  )
    return
  const list = createList([], {start: lines[index]?.start ?? 0, end: 0})
  // A table of only headings.
  if (headers && lines[index]?.text === '[]' && !lines[index + 1])
    return [headers, {...list, end: list.start + 2}]

  for (let line = lines[index]; line; line = lines[index]) {
    const record =
      line.indent === 0 && line.text.startsWith('- ')
        ? readMapping(2, 2)
        : undefined
    if (!record) return
    list.items.push(record)
    list.end = record.end
  }

  if (list.items.length === 0) return
  return headers ? [headers, list] : [list]

  /** The keys stand in `column`, which on the first line is after `skipped` characters of its text. */
  function readMapping(column: number, skipped: number): Mapping | undefined {
    const start = (lines[index]?.start ?? 0) + skipped
    const mapping = createMapping({start, end: start})

    for (
      let line = lines[index], from = skipped;
      line;
      line = lines[index], from = 0
    ) {
      if (from === 0 && (line.indent < column || line.text === '---')) break
      key.lastIndex = from
      const match = line.indent + from === column && key.exec(line.text)
      if (!match) return
      const [whole, plain, quoted = ''] = match
      const at = line.start + from
      const name = plain ? exactText(plain, at, 0) : exactText(quoted, at, 1)
      index++
      const value = readValue(line, from + whole.length, column)
      if (!value || mapping.entries.has(name.value) || plain?.startsWith('...'))
        return
      mapping.entries.set(name.value, {key: name, value})
      mapping.end = endOf(lines[index - 1] ?? line)
    }

    return mapping.entries.size > 0 ? mapping : undefined
  }

  function readValue(
    line: Line,
    from: number,
    column: number
  ): Data | undefined {
    const text = line.text.slice(from)
    const start = line.start + from
    if (text === '|') return readLiteral(start, column)
    if (text === '') {
      // A column's options may stand below its key.
      if (column === 0 && lines[index]?.indent === 2) return readMapping(2, 0)
      return source[start] === ' ' ? undefined : createNull({start, end: start})
    }
    if (isPlain(text)) return readNull(exactText(text, start, 0), reading)
    if (text[0] === '{') return readFlow(text, start, reading)
    const isDouble = text[0] === '"'
    if (!isDouble && text[0] !== "'") return
    const inner = text.slice(1, -1)
    if (
      text.indexOf(text.charAt(0), 1) === text.length - 1 &&
      !(isDouble && inner.includes('\\'))
    )
      return exactText(inner, start, 1)
    if (quotedEnd(text, 0) !== text.length) return
    if (isDouble && inner.replaceAll(/\\["\\]/g, '').includes('\\')) return
    const value = isDouble
      ? inner.replaceAll(/\\(.)/g, '$1')
      : inner.replaceAll("''", "'")
    return createText(value, {start, end: start + text.length})
  }

  function readLiteral(start: number, column: number): Text | undefined {
    const first = lines[index]
    if (!first || first.indent <= column || first.isAfterBlank) return
    let end = start
    for (
      let line: Line | undefined = first;
      line && line.indent >= first.indent;
      line = lines[++index]
    )
      end = endOf(line)
    const typed = source.slice(first.start - first.indent, lineEnd(source, end))
    // Lines of only spaces have rules of their own.
    if (
      /^ +$/m.test(typed) ||
      /^[\n\r]+ +(?:[\n\r]|$)/.test(
        source.slice(first.start - first.indent + typed.length)
      )
    )
      return
    const value = typed
      .replaceAll('\r', '')
      .split('\n')
      .map((line) => line.slice(first.indent))
      .join('\n')
    return readBlockScalar(value + '\n', {start, end}, source, reading)
  }
}

/** Such as `{name: Price, align: right}`. */
function readFlow(
  text: string,
  start: number,
  reading: Reading
): Mapping | undefined {
  const mapping = createMapping({start, end: start + text.length})

  for (let at = 1; at < text.length; at = flowPair.lastIndex) {
    flowPair.lastIndex = at
    const [, name, quoted, plain = ''] = flowPair.exec(text) ?? []
    if (!name || mapping.entries.has(name)) return
    const from = start + at + name.length + 2
    mapping.entries.set(name, {
      key: exactText(name, start + at, 0),
      value:
        quoted === undefined
          ? readNull(exactText(plain, from, 0), reading)
          : exactText(quoted, from, 1)
    })
  }

  return mapping.entries.size > 0 ? mapping : undefined
}

function isPlain(text: string): boolean {
  return !(
    indicator.test(text) ||
    text.includes(': ') ||
    text.includes(' #') ||
    text.endsWith(':')
  )
}

function exactText(value: string, start: number, quotes: 0 | 1): Text {
  return {
    type: 'text',
    value,
    start,
    end: start + value.length + 2 * quotes,
    kind: 'inline'
  }
}

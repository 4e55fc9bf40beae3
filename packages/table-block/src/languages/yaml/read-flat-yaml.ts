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
import {endOf, skip, splitLines, type Line} from '../split-lines.js'
import {readNull} from './read-null.js'
import {quotedEnd} from './yaml-line.js'

/** Tabs, control characters and odd spaces need a closer look. But after a word, an odd space is only text. */
const unusual =
  /[^\n -~\u00A1-\u167F\u1681-\u1FFF\u200B-\u2027\u2030-\u205E\u2060-\u2FFF\u3001-\uFEFE\uFF00-\uFFFD](?<!\r(?=\n)|[^\n :-][\u00A0\u2000-\u200A\u202F\u3000])/
const key =
  /^(?:([^ !"#%&'*,:<>?@[\]`{|}-][^#:]{0,200})(?<! )|"([^"\\]{0,200})"):(?: +|$)/
const notPlain = /^(?:[!"#%&'*,>@[\]`{|}]|[:?-](?: |$))|: | #|:$/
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
  const headers = hasHeaders ? readMapping(0) : undefined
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
    if (line.indent > 0 || !line.text.startsWith('- ')) return
    // With the dash taken for indentation, the first key is like the others.
    lines[index] = skip(line, 1)
    const record = readMapping(2)
    if (!record) return
    list.items.push(record)
    list.end = record.end
  }

  if (list.items.length === 0) return
  return headers ? [headers, list] : [list]

  /** The keys stand in `column`. */
  function readMapping(column: number): Mapping | undefined {
    const start = lines[index]?.start ?? 0
    const mapping = createMapping({start, end: start})

    for (let line = lines[index]; line; line = lines[index]) {
      if (line.indent < column || line.text === '---') break
      const match = line.indent === column && key.exec(line.text)
      if (!match) return
      const [whole, plain, quoted = ''] = match
      const name = exactText(plain ?? quoted, line.start, plain ? 0 : 1)
      index++
      const value = readValue(line, whole.length, column)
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
      if (column === 0 && lines[index]?.indent === 2) return readMapping(2)
      return source[start] === ' ' ? undefined : createNull({start, end: start})
    }
    if (!notPlain.test(text))
      return readNull(exactText(text, start, 0), reading)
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
    while ((lines[index]?.indent ?? 0) >= first.indent) index++
    const end = endOf(lines[index - 1] ?? first)
    const typed = source.slice(first.start - first.indent, lineEnd(source, end))
    const below = source.slice(lineEnd(source, end))
    // Lines of only spaces have rules of their own.
    if (/^ +$/m.test(typed) || /^[\n\r]+ +(?:[\n\r]|$)/.test(below)) return
    const value = typed
      .replaceAll('\r', '')
      .split('\n')
      .map((line) => line.slice(first.indent))
      .join('\n')
    return createText(value + '\n', {start, end}, 'document')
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

function exactText(value: string, start: number, quotes: 0 | 1): Text {
  const end = start + value.length + 2 * quotes
  return createText(value, {start, end}, 'inline')
}

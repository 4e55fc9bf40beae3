import {
  isAlias,
  isMap,
  isPair,
  isScalar,
  type Alias,
  type Pair,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
  type YAMLSeq
} from 'yaml'
import {BlockError, quote, type Range} from '../problems/problem.js'
import {
  addEntry,
  alignLines,
  createNull,
  createText,
  describe,
  lineEnd,
  locateText,
  type Data,
  type Mapping,
  type Reading,
  type Text
} from './data.js'
import {explainYaml} from './explain-yaml.js'
import {maskYaml} from './mask-yaml.js'
import {parseYaml} from './parse-yaml.js'

type ParsedPair = Pair<ParsedNode, ParsedNode | null>

export function readYaml(source: string, reading: Reading): Data[] {
  const {text, masks} = maskYaml(source, reading.budget)
  const {documents, error, comments, usedAnchors} = parseYaml(
    text,
    reading.budget
  )
  if (error) throw explainYaml(error, source, reading)

  /** `undefined` while the anchored node is still being read. */
  const anchors = new Map<string, Data | undefined>()
  /** The ends of lines whose comment became part of a cell. */
  const typedEnds = new Set<number>()
  let mergedEntries = 0

  const result = documents.flatMap(({contents}) =>
    contents ? [read(contents, false)] : []
  )

  for (const comment of comments) {
    if (typedEnds.has(trim(comment).end)) continue
    reading.observer.comment?.(comment)
    warnOfHash(source, comment, reading)
  }

  return result

  /** `ownsLine`: nothing but a comment can follow the node on its line. */
  function read(node: ParsedNode, ownsLine: boolean): Data {
    if (isAlias(node)) return readAlias(node, ownsLine)
    if (node.anchor) anchors.set(node.anchor, undefined)
    const data = isScalar(node) ? readScalar(node) : readCollection(node)
    if (!node.anchor) return data
    anchors.set(node.anchor, data)

    const start = source.lastIndexOf('&' + node.anchor, data.start)
    if (usedAnchors.has(start)) return data

    // An anchor that nothing refers to was meant as text: `&copy; 2020`.
    const end = Math.max(data.end, start + 1 + node.anchor.length)

    if (end <= lineEnd(source, start)) {
      if (data.type === 'text') return asTyped({start, end}, ownsLine)
      return {...data, asText: slice({start, end})}
    }

    if (isScalar(node) && node.type === 'PLAIN') {
      return createText(`&${node.anchor} ${node.source}`, {start, end})
    }

    return data
  }

  function readAlias(node: Alias.Parsed, ownsLine: boolean): Data {
    const range = rangeOf(node)
    if (!anchors.has(node.source)) return asTyped(range, ownsLine)
    const data = anchors.get(node.source)
    if (data) return data
    throw reading.budget.tooDeep(
      range,
      `The alias ${quote('*' + node.source)} is circular: it stands inside the value that it refers to. Move or remove it.`
    )
  }

  function readScalar(node: Scalar.Parsed): Text {
    const {source: value, type} = node
    const range = rangeOf(node)
    if (type === 'BLOCK_LITERAL' || type === 'BLOCK_FOLDED') {
      return readBlockScalar(value, range, source, reading)
    }

    const length = range.end - range.start

    if (type !== 'PLAIN') {
      const exact = length === value.length + 2
      return exact
        ? locateText(value, range, source, range.start + 1)
        : createText(value, range)
    }

    const masked = masks.get(range.start)
    if (masked === length) return asTyped(range, false)

    if (masked) {
      const firstLine = asTyped({...range, end: range.start + masked}, false)
      return createText(firstLine.value + value.slice(masked), range)
    }

    const isNull = value === '' || value === 'null' || value === '~'
    if (isNull && !node.tag?.endsWith(':str')) return createNull(range)
    return locateText(value, range, source, range.start)
  }

  function readCollection(node: YAMLMap.Parsed | YAMLSeq.Parsed): Data {
    const range = rangeOf(node)
    const data: Data = isMap(node)
      ? readMapping(node.items, range, !node.flow)
      : {
          type: 'list',
          items: node.items.map((item: ParsedNode | ParsedPair) =>
            isPair(item)
              ? readMapping([item], range, false)
              : read(item, !node.flow)
          ),
          ...range
        }

    if (node.flow && !/[\n,]|: /.test(source.slice(range.start, range.end))) {
      data.asText = slice(range)
    }

    return data
  }

  function readMapping(
    pairs: ParsedPair[],
    range: Range,
    isBlock: boolean
  ): Mapping {
    const mapping: Mapping = {type: 'mapping', entries: new Map(), ...range}
    let merge: {index: number; value: Data} | undefined

    for (const pair of pairs) {
      const key = readKey(pair.key)
      const value = pair.value
        ? read(pair.value, isBlock)
        : createNull({start: key.end, end: key.end})

      if (key.value === '<<' && source[key.start] === '<' && !merge) {
        merge = {index: mapping.entries.size, value}
      } else {
        const remedy = 'Is a `- ` missing before a new record?'
        addEntry(mapping, {key, value}, reading, remedy)
      }
    }

    if (merge) {
      mergeInto(mapping, merge.index, merge.value)
      // Each record can copy all the entries before it.
      mergedEntries += mapping.entries.size
      reading.budget.checkCells(mergedEntries / 2, range)
    }

    return mapping
  }

  function readKey(node: ParsedNode): Text {
    const key = read(node, false)
    return key.type === 'text' && key.kind !== 'null'
      ? key
      : slice(rangeOf(node))
  }

  function asTyped(range: Range, ownsLine: boolean): Text {
    const end = ownsLine ? lineEnd(source, range.end) : range.end
    const typed = slice(trim({start: range.start, end}))
    typed.kind = 'typed'
    typedEnds.add(typed.end)
    reading.observer.typedText?.(typed)
    return typed
  }

  function slice(range: Range): Text {
    const value = source.slice(range.start, range.end)
    return locateText(value, range, source, range.start)
  }

  function rangeOf(node: ParsedNode): Range {
    return trim({start: node.range[0], end: node.range[1]})
  }

  function trim(range: Range): Range {
    let {end} = range
    while (end > range.start && ' \t\r\n'.includes(source.charAt(end - 1)))
      end--
    return {start: range.start, end}
  }
}

function readBlockScalar(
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

  const firstLine = Math.min(lineEnd(source, range.start) + 1, source.length)
  const offsets = alignLines(value, source, firstLine, true)
  return createText(value, range, offsets, 'document')
}

/** Merged keys stand where `<<` does. A record's own values win, then earlier sources. */
function mergeInto(mapping: Mapping, index: number, value: Data): void {
  const own = mapping.entries
  const merged = new Map([...own].slice(0, index))

  for (const from of new Set(value.type === 'list' ? value.items : [value])) {
    if (from.type !== 'mapping') {
      throw new BlockError(
        'shape',
        `Unexpected ${describe(from).replace(/^(?:an?|the) /, '')} after \`<<\`, expected an alias of a record. Check that its anchor (\`&name\`) stands above and is spelled the same.`,
        from
      )
    }

    for (const [key, entry] of from.entries) {
      if (!merged.has(key)) merged.set(key, entry)
    }
  }

  mapping.entries = new Map([...merged, ...own])
}

function warnOfHash(source: string, comment: Range, reading: Reading): void {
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

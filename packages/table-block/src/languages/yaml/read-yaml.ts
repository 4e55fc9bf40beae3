import {isAlias, isMap, isPair, isScalar} from 'yaml'
import type {Alias, ParsedNode, Scalar, YAMLMap, YAMLSeq} from 'yaml'
import {quote, type Range} from '../../problems/problem.js'
import {createList, createNull, createText, lineEnd} from '../../read/data.js'
import type {
  Anchor,
  Data,
  Entry,
  List,
  Mapping,
  Reading,
  Text
} from '../../read/data.js'
import {explainYaml} from './explain-yaml.js'
import {maskYaml} from './mask-yaml.js'
import {createMapper} from './merge-keys.js'
import {parseYaml} from './parse-yaml.js'
import {readNull} from './read-null.js'
import {judgeBrackets} from './slips/brackets-as-text.js'
import {readAsBullets} from './slips/colon-in-bullet.js'
import {joinParts, type ParsedPair, type Part} from './slips/comma-in-value.js'
import {hasEmptyAnchor} from './slips/empty-anchor.js'
import {restoreHashes} from './slips/hash-as-text.js'
import {warnOfHash} from './slips/hash-in-value.js'
import {doubtQuotedPath} from './slips/quoted-path.js'

export function readYaml(source: string, reading: Reading): Data[] {
  const {masked, masks} = maskYaml(source, reading)
  const {documents, error, comments, usedAnchors} = parseYaml(
    masked,
    reading.budget
  )
  if (error) throw explainYaml(error, documents, source, reading)

  /** `undefined` while the anchored node is still being read. */
  const anchors = new Map<string, Anchor | undefined>()
  /** The ends of lines whose comment became part of a cell. */
  const typedEnds = new Set<number>()
  const plainEnds = new Set<number>()
  const toMapping = createMapper(source, reading)

  const result = documents.flatMap(({contents}) =>
    contents ? [read(contents, false)] : []
  )

  for (const comment of comments) {
    if (typedEnds.has(trim(comment).end)) continue
    reading.observer.comment?.(comment)
    warnOfHash(source, comment, plainEnds, reading)
  }

  return result

  /** `ownsLine`: nothing but a comment can follow the node on its line. */
  function read(node: ParsedNode, ownsLine: boolean): Data {
    if (isAlias(node)) return readAlias(node, ownsLine)
    if (node.anchor) anchors.set(node.anchor, undefined)
    const data = isScalar(node) ? readScalar(node) : readCollection(node)
    if (!node.anchor) return data
    const start = source.lastIndexOf('&' + node.anchor, data.start)

    const anchor = {name: node.anchor, start, data, aliases: []}
    anchors.set(node.anchor, anchor)

    if (hasEmptyAnchor(node)) {
      anchors.delete(node.anchor)
    } else if (usedAnchors.has(start)) {
      reading.anchors?.push(anchor)
      return data
    }

    // An anchor that nothing refers to was meant as text: `&copy; 2020`.
    const end = Math.max(data.end, start + 1 + node.anchor.length)

    if (end <= lineEnd(source, start)) {
      if (data.type === 'text') return asTyped({start, end}, ownsLine)
      return {...data, asText: slice({start, end})}
    }

    const isPlain = isScalar(node) && node.type === 'PLAIN'
    if (!isPlain || masks.get(node.range[0])?.document) return data
    const text = `&${node.anchor} ${restoreHashes(node.source)}`
    return createText(text, {start, end})
  }

  function readAlias(node: Alias.Parsed, ownsLine: boolean): Data {
    const range = rangeOf(node)
    if (!anchors.has(node.source)) return asTyped(range, ownsLine)
    const anchor = anchors.get(node.source)
    reading.observer.alias?.()
    if (!anchor)
      throw reading.budget.tooDeep(
        range,
        `The alias ${quote('*' + node.source)} is circular: it stands inside the value that it refers to. Move or remove it.`
      )
    if (!reading.anchors) return anchor.data
    const copy = {...anchor.data, ...range}
    anchor.aliases.push(copy)
    return copy
  }

  function readScalar(node: Scalar.Parsed): Text {
    const {type} = node
    const value = restoreHashes(node.source)
    const range = rangeOf(node)
    if (type === 'BLOCK_LITERAL' || type === 'BLOCK_FOLDED') {
      const typed = slice(range).value
      if (typed.length === 1)
        reading.warn(
          'empty-scalar',
          `A lone \`${typed}\` opens a value of several lines, and none follow, so the cell is empty. Indent the lines below it, or write \`"${typed}"\` to show the character.`,
          range
        )
      return createText(value, range, 'document')
    }

    if (type !== 'PLAIN') {
      const hasEscapes = range.end - range.start > value.length + 2
      const doubt = hasEscapes && doubtQuotedPath(slice(range).value)
      if (doubt) reading.warn(doubt.ruleId, doubt.reason, range)
      return createText(value, range)
    }

    const mask = masks.get(range.start)
    if (mask?.document) return announce(mask.document)
    if (mask?.end === range.end) return asTyped(range, false)

    if (mask) {
      const rest = value.slice(mask.text.length)
      return createText(asTyped(mask, false).value + rest, range)
    }

    if (comments.length > 0) plainEnds.add(range.end)
    const plain = createText(value, range)
    if (value === node.source || !/(?:^|\s)#/.test(value))
      return node.tag?.endsWith(':str') ? plain : readNull(plain, reading)
    return announce({...plain, kind: 'typed'})
  }

  function readCollection(node: YAMLMap.Parsed | YAMLSeq.Parsed): Data {
    const range = rangeOf(node)
    const data = isMap(node)
      ? readMapping(node.items, range, !node.flow)
      : readList(node, range)
    const kind = node.flow && judgeBrackets(node, slice(range).value)
    if (kind) data.asText = fold(range, kind)
    return data
  }

  function readList({flow, items}: YAMLSeq.Parsed, range: Range): List {
    const readItem = (item: ParsedNode | ParsedPair) =>
      isPair(item) ? readMapping([item], range, false) : read(item, !flow)
    const list = createList(items.map(readItem), range)
    const bullets =
      !flow && readAsBullets(list, items, source, (item) => fold(item, 'typed'))
    return bullets ? {...list, asBullets: bullets} : list
  }

  function readMapping(
    pairs: ParsedPair[],
    range: Range,
    isBlock: boolean
  ): Mapping {
    const parts: Part[] = isBlock
      ? pairs.map((pair) => ({pair}))
      : joinParts(pairs, source, reading)
    const entries = parts.map(({pair, end}): Entry => {
      const key = readKey(pair.key)
      if (!pair.value) return {key, value: createNull({...key, start: key.end})}
      const value = end
        ? readJoined(pair.value, end)
        : read(pair.value, isBlock)
      return {key, value}
    })
    const keyless = !isBlock && !pairs[0]?.value && entries[0]?.key
    return Object.assign(toMapping(entries, range), keyless && {keyless})
  }

  function readJoined(node: ParsedNode, end: number): Text {
    const [own] = node.range
    const start = node.anchor ? source.lastIndexOf('&', own) : own
    return announce(fold({start, end}, 'typed'))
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
    typedEnds.add(typed.end)
    return announce({...typed, kind: 'typed'})
  }

  /** For a text that other parsers would not read so. */
  function announce(text: Text): Text {
    reading.observer.typedText?.(text)
    return text
  }

  /** The source as one line. */
  function fold(range: Range, kind: Text['kind']): Text {
    const lines = slice(range).value.split('\n')
    return createText(lines.map((line) => line.trim()).join(' '), range, kind)
  }

  function slice(range: Range): Text {
    return createText(source.slice(range.start, range.end), range)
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

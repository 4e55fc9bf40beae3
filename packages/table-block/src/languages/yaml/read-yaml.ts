import {isAlias, isMap, isPair, isScalar} from 'yaml'
import type {Alias, ParsedNode, Scalar, YAMLMap, YAMLSeq} from 'yaml'
import {quote, type Range} from '../../problems/problem.js'
import {createList, createNull, createText, lineEnd} from '../../read/data.js'
import type {
  Anchor,
  Data,
  Entry,
  Mapping,
  Reading,
  Text
} from '../../read/data.js'
import {explainYaml} from './explain-yaml.js'
import {maskYaml} from './mask-yaml.js'
import {createMapper} from './merge-keys.js'
import {parseYaml} from './parse-yaml.js'
import {readBlockScalar} from './read-block-scalar.js'
import {readNull} from './read-null.js'
import {judgeBrackets} from './slips/brackets-as-text.js'
import {readAsBullets} from './slips/colon-in-bullet.js'
import {joinParts, type ParsedPair} from './slips/comma-in-value.js'
import {hasEmptyAnchor} from './slips/empty-anchor.js'
import {restoreHashes} from './slips/hash-as-text.js'
import {warnOfHash} from './slips/hash-in-value.js'
import {doubtQuotedPath} from './slips/quoted-path.js'

export function readYaml(source: string, reading: Reading): Data[] {
  const {text, masks} = maskYaml(source, reading)
  const {documents, error, comments, usedAnchors} = parseYaml(
    text,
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

    if (hasEmptyAnchor(node)) {
      anchors.delete(node.anchor)
    } else {
      const anchor = {name: node.anchor, start, data, aliases: []}
      anchors.set(node.anchor, anchor)

      if (usedAnchors.has(start)) {
        reading.anchors?.push(anchor)
        return data
      }
    }

    // An anchor that nothing refers to was meant as text: `&copy; 2020`.
    const end = Math.max(data.end, start + 1 + node.anchor.length)

    if (end <= lineEnd(source, start)) {
      if (data.type === 'text') return asTyped({start, end}, ownsLine)
      return {...data, asText: slice({start, end})}
    }

    if (
      isScalar(node) &&
      node.type === 'PLAIN' &&
      !masks.get(node.range[0])?.document
    ) {
      return createText(`&${node.anchor} ${restoreHashes(node.source)}`, {
        start,
        end
      })
    }

    return data
  }

  function readAlias(node: Alias.Parsed, ownsLine: boolean): Data {
    const range = rangeOf(node)
    if (!anchors.has(node.source)) return asTyped(range, ownsLine)
    const anchor = anchors.get(node.source)
    reading.observer.alias?.()
    if (anchor && !reading.anchors) return anchor.data

    if (anchor) {
      const copy = {...anchor.data, ...range}
      anchor.aliases.push(copy)
      return copy
    }

    throw reading.budget.tooDeep(
      range,
      `The alias ${quote('*' + node.source)} is circular: it stands inside the value that it refers to. Move or remove it.`
    )
  }

  function readScalar(node: Scalar.Parsed): Text {
    const {type} = node
    const value = restoreHashes(node.source)
    const range = rangeOf(node)
    if (type === 'BLOCK_LITERAL' || type === 'BLOCK_FOLDED') {
      return readBlockScalar(value, range, source, reading)
    }

    if (type !== 'PLAIN') {
      const hasEscapes = range.end - range.start > value.length + 2
      const doubt = hasEscapes && doubtQuotedPath(slice(range).value)
      if (doubt) reading.warn(doubt.ruleId, doubt.reason, range)
      return createText(value, range)
    }

    const {length: masked, document} = masks.get(range.start) ?? {}
    if (document) {
      reading.observer.typedText?.(document)
      return document
    }

    if (masked === range.end - range.start) return asTyped(range, false)

    if (masked) {
      const firstLine = asTyped({...range, end: range.start + masked}, false)
      return createText(firstLine.value + value.slice(masked), range)
    }

    if (comments.length > 0) plainEnds.add(range.end)
    const plain = createText(value, range)
    if (value === node.source || !/(?:^|\s)#/.test(value))
      return node.tag?.endsWith(':str') ? plain : readNull(plain, reading)
    plain.kind = 'typed'
    reading.observer.typedText?.(plain)
    return plain
  }

  function readCollection(node: YAMLMap.Parsed | YAMLSeq.Parsed): Data {
    const range = rangeOf(node)
    const data: Data = isMap(node)
      ? readMapping(node.items, range, !node.flow)
      : createList(
          node.items.map((item: ParsedNode | ParsedPair) =>
            isPair(item)
              ? readMapping([item], range, false)
              : read(item, !node.flow)
          ),
          range
        )

    const kind =
      node.flow && judgeBrackets(node, source.slice(range.start, range.end))
    if (kind) data.asText = fold(range, kind)

    if (data.type === 'list' && !isMap(node) && !node.flow) {
      const bullets = readAsBullets(data, node.items, source, (item) =>
        fold(item, 'typed')
      )
      if (bullets) data.asBullets = bullets
    }

    return data
  }

  function readMapping(
    pairs: ParsedPair[],
    range: Range,
    isBlock: boolean
  ): Mapping {
    let keyless: Text | undefined

    const parts = isBlock
      ? pairs.map((pair) => ({pair, end: undefined}))
      : joinParts(pairs, source, reading)

    const entries = parts.map(({pair, end}): Entry => {
      const key = readKey(pair.key)
      if (!pair.value) {
        if (!isBlock) keyless = key
        return {key, value: createNull({start: key.end, end: key.end})}
      }

      return {
        key,
        value:
          end === undefined
            ? read(pair.value, isBlock)
            : readJoined(pair.value, end)
      }
    })
    return Object.assign(toMapping(entries, range), keyless && {keyless})
  }

  function readJoined(node: ParsedNode, end: number): Text {
    const start = node.anchor
      ? source.lastIndexOf('&', node.range[0])
      : node.range[0]
    const joined = fold({start, end}, 'typed')
    reading.observer.typedText?.(joined)
    return joined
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

// For files that were written for other programs: none of the slips that a block may have is forgiven.
import {isAlias, isMap, isPair, isScalar, Scalar} from 'yaml'
import type {ParsedNode, YAMLMap, YAMLSeq} from 'yaml'
import {BlockError, quote, type Range} from '../../problems/problem.js'
import {createList, createNull, createText, lineEnd} from '../../read/data.js'
import type {Data, Entry, Reading, Text} from '../../read/data.js'
import {checkSpaces} from './explain-yaml.js'
import {createMapper} from './merge-keys.js'
import {parseYaml} from './parse-yaml.js'
import {readNull} from './read-null.js'
import type {ParsedPair} from './slips/comma-in-value.js'
import {explainHash} from './slips/hash-in-value.js'
import {doubtQuotedPath} from './slips/quoted-path.js'

/** A line up to its fault, whose value is such as `![ci](a.svg)` or `> 5 users`. */
const startsWithMark = /[:-] +[!%&*>@[`|]/

/** Up to a tab or a no-break space in the indentation, or to the latter after a dash or a key. */
const oddSpace = /^ *(?:\t|(?:- +)?(?:-|[\w-]+:)?[^\S\t\n ])/m

export function readStandardYaml(source: string, reading: Reading): Data[] {
  const {documents, usedAnchors} = parseYaml(source, reading.budget)
  // An unknown tag, such as `!Ref`, is only a warning.
  const [error] = documents.flatMap(({errors}) => errors)
  if (error) {
    const [start, end] = error.pos
    if (error.code === 'RESOURCE_EXHAUSTION')
      throw reading.budget.tooDeep({start, end})
    // The parser may only stumble on the line below such a space, or above it.
    const above = source.lastIndexOf('\n', source.lastIndexOf('\n', start) - 1)
    const below = lineEnd(source, lineEnd(source, start) + 1)
    checkSpaces(oddSpace, source.slice(above + 1, below), above + 1)
    const remedy =
      error.code === 'BLOCK_AS_IMPLICIT_KEY'
        ? ' If this value has a colon, put it in quotes. If not, the next line is indented too far.'
        : startsWithMark.test(
              source.slice(source.lastIndexOf('\n', start) + 1, start + 1)
            )
          ? ' If this value is text that starts with a mark, put it in quotes.'
          : ''
    throw new BlockError(
      'syntax',
      `This file is not standard YAML: ${error.message}.${remedy}`,
      {start, end}
    )
  }

  const anchors = new Map<string, Data>()
  const toMapping = createMapper(source, reading)
  return documents.flatMap(({contents}) => (contents ? read(contents) : []))

  function read(node: ParsedNode): Data {
    const range = {start: node.range[0], end: node.range[1]}
    if (isAlias(node)) {
      const data = anchors.get(node.source)
      if (data) return data
      throw new BlockError(
        'syntax',
        `The alias ${quote('*' + node.source)} has no anchor that ends above it. If it is text, put it in quotes.`,
        range
      )
    }

    let data = isScalar(node)
      ? readScalar(node, range)
      : readCollection(node, range)
    // A tag of the file's own is a part of what the value says, and so is the mark of `! important`.
    const isMark = node.tag === '!' && isScalar(node) && node.type === 'PLAIN'
    if (node.tag?.startsWith('!') && (node.tag !== '!' || isMark)) {
      const start = source.lastIndexOf(node.tag, range.start)
      const typed = source
        .slice(start, range.end)
        .trim()
        .replaceAll(/\s*\n\s*/g, ' ')
      const text = createText(
        data.type === 'text' ? `${node.tag} ${data.value}`.trim() : typed,
        {...range, start}
      )
      data = data.type === 'text' ? text : {...data, asText: text}
    }

    if (node.tag?.endsWith(':str'))
      data.start = Math.max(source.lastIndexOf('!', range.start), 0)
    if (node.anchor) anchors.set(node.anchor, data)
    const doubt = isScalar(node) && findDoubt(node)
    return doubt && data.type === 'text' ? {...data, doubt} : data
  }

  function readScalar(node: Scalar.Parsed, range: Range): Text {
    const text = createText(node.source, range)
    return node.type === 'PLAIN' && !node.tag ? readNull(text, reading) : text
  }

  function findDoubt({
    anchor,
    range: [start, end],
    type
  }: Scalar.Parsed): Text['doubt'] {
    if (anchor && !usedAnchors.has(source.lastIndexOf('&' + anchor, start)))
      return {
        ruleId: 'syntax',
        reason: `YAML reads ${quote('&' + anchor)} as an anchor, which nothing uses, so it is not shown. To show it, put the whole value in quotes.`
      }
    const [, comment] =
      /^[\t ]*(#[^\s#].*)/.exec(source.slice(end, lineEnd(source, end))) ?? []
    return comment && type === 'PLAIN'
      ? {ruleId: 'hash-comment', reason: explainHash(comment)}
      : doubtQuotedPath(source.slice(start, end))
  }

  function readCollection(
    node: YAMLMap.Parsed | YAMLSeq.Parsed,
    range: Range
  ): Data {
    if (isMap(node)) return toMapping(readPairs(node), range)
    const items = node.items.map((item: ParsedNode | ParsedPair) =>
      isPair(item) ? toMapping([readPair(item)], range) : read(item)
    )
    return createList(items, range)
  }

  function readPairs({flow, items}: YAMLMap.Parsed): Entry[] {
    const entries = items.map(readPair)

    for (const [index, entry] of entries.entries()) {
      const {key, value} = entry
      const before = entries[index - 1]
      if (!flow || items[index]?.value) continue
      if (!before && value.type === 'text') {
        const reason = `In braces, ${quote(key.value)} is a key with no value. If it is text, put the whole value in quotes.`
        entry.value = {...value, doubt: {ruleId: 'syntax', reason}}
      }
      if (before?.value.type !== 'text' || before.value.doubt) continue
      const reason = `In braces, the comma ends this value, so ${quote(key.value)} is a key of its own. Put the whole value in quotes.`
      before.value = {
        ...before.value,
        doubt: {ruleId: 'syntax', reason, isLoss: true}
      }
    }

    return entries
  }

  function readPair(pair: ParsedPair): Entry {
    const data = read(pair.key)
    // To YAML, such a space is the start of a key.
    if (/^-?[^\S ]/.test(source.slice(data.start, data.start + 2)))
      checkSpaces(oddSpace, source.slice(data.start, data.end), data.start)
    const key =
      data.type === 'text' && data.kind !== 'null'
        ? data
        : createText(source.slice(data.start, data.end).trim(), data)
    return {key, value: pair.value ? read(pair.value) : createNull(key)}
  }
}

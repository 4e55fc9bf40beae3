// For files that were written for other programs: none of the slips that a block may have is forgiven.
import {
  isAlias,
  isMap,
  isPair,
  isScalar,
  type Pair,
  type ParsedNode
} from 'yaml'
import {BlockError, quote} from '../problems/problem.js'
import type {Range} from '../problems/problem.js'
import {addEntry, createNull, createText} from './data.js'
import type {Data, Entry, Mapping, Reading, Text} from './data.js'
import {mergeInto} from './merge-keys.js'
import {parseYaml} from './parse-yaml.js'

type ParsedPair = Pair<ParsedNode, ParsedNode | null>

export function readStandardYaml(source: string, reading: Reading): Data[] {
  const {documents} = parseYaml(source, reading.budget)
  // An unknown tag, such as `!Ref`, is only a warning, and its value is kept.
  const [error] = documents.flatMap(({errors}) => errors)
  if (error) {
    const [start, end] = error.pos
    if (error.code === 'RESOURCE_EXHAUSTION')
      throw reading.budget.tooDeep({start, end})
    throw new BlockError(
      'syntax',
      `This file is not standard YAML: ${error.message}.`,
      {start, end}
    )
  }

  const anchors = new Map<string, Data>()
  let mergedEntries = 0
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

    const data: Data = isScalar(node)
      ? node.type === 'PLAIN' &&
        /^(?:|~|null|Null|NULL)$/.test(node.source) &&
        !node.tag
        ? createNull(range)
        : createText(node.source, range)
      : isMap(node)
        ? readMapping(node.items, range)
        : {
            type: 'list',
            items: node.items.map((item: ParsedNode | ParsedPair) =>
              isPair(item) ? readMapping([item], range) : read(item)
            ),
            ...range
          }
    if (node.anchor) anchors.set(node.anchor, data)
    return data
  }

  function readMapping(pairs: ParsedPair[], range: Range): Mapping {
    const mapping: Mapping = {type: 'mapping', entries: new Map(), ...range}
    let merge: {index: number; entry: Entry} | undefined

    for (const pair of pairs) {
      const data = read(pair.key)
      const key: Text =
        data.type === 'text' && data.kind !== 'null'
          ? data
          : createText(source.slice(data.start, data.end).trim(), data)
      const entry = {
        key,
        value: pair.value ? read(pair.value) : createNull(key)
      }
      if (key.value === '<<' && source[key.start] === '<')
        merge = {index: mapping.entries.size, entry}
      else
        addEntry(
          mapping,
          entry,
          reading,
          'Is a `- ` missing before a new record?'
        )
    }

    if (merge) {
      mergeInto(mapping, merge.index, merge.entry)
      // Each record can copy all the entries before it.
      mergedEntries += mapping.entries.size
      reading.budget.checkCells(mergedEntries / 2, range)
    }

    return mapping
  }
}

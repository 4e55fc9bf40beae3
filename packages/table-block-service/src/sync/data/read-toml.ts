import {BlockError, createText} from 'table-block/internal'
import type {
  Data,
  List,
  Mapping,
  Range,
  Reading,
  Text
} from 'table-block/internal'
import {createMapping, toParsed} from 'table-block/internal/records'
import {ParseError, parseTOML, type AST} from 'toml-eslint-parser'

/** The parser cannot stop early, and may need 400 MB for each megabyte. */
const mostCharacters = 2 * 1024 ** 2

/** Reads TOML from its syntax tree, so that numbers and dates keep their spelling. */
export function readToml(source: string, reading: Reading): Data[] {
  const root = createMapping({start: 0, end: source.length})

  for (const node of parse(source, reading).body[0].body) {
    if (node.type === 'TOMLKeyValue') addValue(root, node, 0)
    if (node.type !== 'TOMLTable') continue
    const table = openTable(node)
    for (const pair of node.body) addValue(table, pair, node.resolvedKey.length)
  }

  return [root]

  /** `resolvedKey` has an index after the name of each array of tables. */
  function openTable(table: AST.TOMLTable): Mapping {
    const range = rangeOf(table)
    const names = table.key.keys.map(readKey)
    let parent: Data = root
    reading.budget.checkSyntaxDepth(names.length, range.start)

    for (const [index, step] of table.resolvedKey.entries()) {
      const isList = typeof table.resolvedKey[index + 1] === 'number'
      if (parent.type === 'list')
        parent = enterItem(parent, Number(step), range)
      else if (parent.type === 'mapping')
        parent = enter(
          parent,
          names.shift() ?? createText('', range),
          isList ? {type: 'list', items: [], ...range} : createMapping(range)
        )
    }

    return parent.type === 'mapping' ? parent : root
  }

  function addValue(
    mapping: Mapping,
    pair: AST.TOMLKeyValue,
    depth: number
  ): void {
    const {keys} = pair.key
    let parent: Data = mapping
    reading.budget.checkSyntaxDepth(depth + keys.length, pair.range[0])

    for (const [index, key] of keys.entries()) {
      const value =
        index === keys.length - 1
          ? readValue(pair.value, depth + keys.length)
          : createMapping(rangeOf(pair))
      if (parent.type === 'mapping') parent = enter(parent, readKey(key), value)
    }
  }

  function readValue(node: AST.TOMLContentNode, depth: number): Data {
    const range = rangeOf(node)
    reading.budget.checkSyntaxDepth(depth, range.start)
    if (node.type === 'TOMLValue') {
      if (node.kind === 'string') return createText(node.value, range)
      const typed = source.slice(...node.range)
      const value = node.kind === 'integer' ? node.bigint : node.value
      return {...createText(typed, range), parsed: toParsed(value, typed)}
    }

    if (node.type === 'TOMLArray')
      return {
        type: 'list',
        items: node.elements.map((item) => readValue(item, depth + 1)),
        ...range
      }
    const mapping = createMapping(range)
    for (const pair of node.body) addValue(mapping, pair, depth)
    return mapping
  }
}

function parse(source: string, {budget}: Reading): AST.TOMLProgram {
  if (source.length > mostCharacters)
    throw new BlockError(
      'limit-size',
      `This file passes the size limit for TOML, ${mostCharacters / 1024 ** 2} MiB. Split it, or save it as JSON or CSV.`,
      {start: 0, end: 0}
    )

  try {
    return parseTOML(source, {tomlVersion: 'latest'})
  } catch (error) {
    if (error instanceof RangeError) throw budget.tooDeep({start: 0, end: 0})
    if (!(error instanceof ParseError)) throw error
    const cause = /[^\S\t\n ]/.test(source.charAt(error.index))
      ? 'This is a no-break or another special space. Replace each with an ordinary one'
      : error.message
    throw new BlockError('syntax', `Cannot read the TOML: ${cause}.`, {
      start: error.index,
      end: error.index
    })
  }
}

/** Gives the value of `key`, which becomes `value` if there is none yet. The parser has refused keys that clash. */
function enter({entries}: Mapping, key: Text, value: Data): Data {
  if (!entries.has(key.value)) entries.set(key.value, {key, value})
  return entries.get(key.value)?.value ?? value
}

function enterItem({items}: List, index: number, range: Range): Data {
  return (items[index] ??= createMapping(range))
}

function readKey(node: AST.TOMLBare | AST.TOMLQuoted): Text {
  return createText(
    node.type === 'TOMLBare' ? node.name : node.value,
    rangeOf(node)
  )
}

function rangeOf({range: [start, end]}: AST.TOMLNode): Range {
  return {start, end}
}

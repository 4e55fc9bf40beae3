import {BlockError, createText} from 'table-block/internal'
import type {Data, Range, Reading} from 'table-block/internal'
import {createList, createMapping, toParsed} from 'table-block/internal/records'
import {ParseError, parseTOML, type AST} from 'toml-eslint-parser'

/** The parser cannot stop early, and may need 400 MB for each megabyte. */
const mostCharacters = 2 * 1024 ** 2

/** Reads TOML from its syntax tree, so that numbers and dates keep their spelling. */
export function readToml(source: string, {budget}: Reading): Data[] {
  const root = createMapping({start: 0, end: source.length})

  for (const node of parse(source, budget).body[0].body) {
    if (node.type === 'TOMLKeyValue') addPairs(root, [node], 0)
    if (node.type !== 'TOMLTable') continue
    const table = createMapping(rangeOf(node))
    budget.checkSyntaxDepth(node.key.keys.length, table.start)
    const fresh = node.kind === 'array' ? createList([], table) : table
    const found = reach(root, node, fresh)
    if (found.type === 'list') found.items.push(table)
    addPairs(found, node.body, node.resolvedKey.length)
  }

  return [root]

  function addPairs(table: Data, pairs: AST.TOMLKeyValue[], depth: number) {
    for (const pair of pairs)
      reach(table, pair, readValue(pair.value, depth + pair.key.keys.length))
    return table
  }

  function readValue(node: AST.TOMLContentNode, depth: number): Data {
    const range = rangeOf(node)
    budget.checkSyntaxDepth(depth, range.start)
    if (node.type === 'TOMLInlineTable')
      return addPairs(createMapping(range), node.body, depth)
    if (node.type === 'TOMLArray') {
      const items = node.elements.map((item) => readValue(item, depth + 1))
      return createList(items, range)
    }

    if (node.kind === 'string') return createText(node.value, range)
    const typed = source.slice(...node.range)
    const value = node.kind === 'integer' ? node.bigint : node.value
    return {...createText(typed, range), parsed: toParsed(value, typed)}
  }
}

function parse(source: string, budget: Reading['budget']): AST.TOMLProgram {
  const reason = `This file passes the size limit for TOML, ${mostCharacters / 1024 ** 2} MiB. Split it, or save it as JSON or CSV.`
  if (source.length > mostCharacters)
    throw new BlockError('limit-size', reason, {start: 0, end: 0})

  try {
    return parseTOML(source, {tomlVersion: 'latest'})
  } catch (error) {
    if (error instanceof RangeError) throw budget.tooDeep({start: 0, end: 0})
    if (!(error instanceof ParseError)) throw error
    const cause = /[^\S\t\n ]/.test(source.charAt(error.index))
      ? 'This is a no-break or another special space. Replace each with an ordinary one'
      : error.message
    const range = {start: error.index, end: error.index}
    throw new BlockError('syntax', `Cannot read the TOML: ${cause}.`, range)
  }
}

/** Gives what the dotted key of `node` leads to, which is `fresh` if there is nothing yet. The parser has refused keys that clash. */
function reach(
  from: Data,
  node: AST.TOMLKeyValue | AST.TOMLTable,
  fresh: Data
) {
  let data = from

  for (const key of node.key.keys) {
    // An array of tables stands for its last.
    const table = data.type === 'list' ? data.items.at(-1) : data
    const name = key.type === 'TOMLBare' ? key.name : key.value
    if (table?.type !== 'mapping') break
    const entry = table.entries.get(name) ?? {
      key: createText(name, rangeOf(key)),
      value: key === node.key.keys.at(-1) ? fresh : createMapping(rangeOf(node))
    }
    table.entries.set(name, entry)
    data = entry.value
  }

  return data
}

function rangeOf({range: [start, end]}: AST.TOMLNode): Range {
  return {start, end}
}

import type {Code, PhrasingContent, RootContent} from 'mdast'
import {describeError} from 'table-block'
import {Block, createUsage} from 'table-block/internal'
import type {LooseTable, Problem, Slot} from 'table-block/internal'
import type {VFileMessage} from 'vfile-message'
import {readsJsx} from '../cells/parse-cell.js'
import {adoptProperties, createData} from '../tree/create-nodes.js'
import {findBlocks, type TaggedCode} from '../tree/find-blocks.js'
import {fingerprint} from '../tree/fingerprint.js'
import {toMessage} from '../tree/message.js'
import type {TableBlock, TableBlockError} from '../tree/nodes.js'
import {orderSiblings} from '../tree/order-siblings.js'
import {setPosition} from '../tree/position.js'
import {buildNodes, type Unnamed} from './build-nodes.js'
import type {Host} from './host.js'
import {nameRows} from './name-rows.js'

export interface Built {
  node: TableBlock | TableBlockError
  messages: VFileMessage[]
}

/** Builds the blocks of one document, in order. */
export function buildBlocks(
  codes: ReadonlyArray<LooseTable | TaggedCode>,
  given: Host
): Built[] {
  const {usage = createUsage()} = given
  const usedBefore = {...usage}
  const labels = new Set(given.labels)
  const host = {
    ...given,
    keepsTags: () => given.readsAsPipes || readsJsx(given),
    labels,
    source: given.source?.replace(/^\uFEFF/, ''),
    usage
  }
  const unnamed: Unnamed[] = []
  /** The text of each table that has a fence, nested ones too. */
  const sources = new Map<TableBlock, string>()
  const results = codes.map((one) => buildBlock(one))

  // A cell can define what other cells use, which only shows once it is parsed.
  for (const {block, node} of results) {
    if (!block.text.includes(']:')) continue
    for (const label of findBlocks(node, host.tags).labels) labels.add(label)
  }

  if (labels.size > given.labels.size) {
    Object.assign(usage, usedBefore)
    return buildBlocks(codes, host)
  }

  nameRows(unnamed, host)
  // A writer finds the spellings by the positions as they are.
  if (!host.spellings) for (const {node} of results) orderSiblings(node)
  for (const [node, value] of host.rendersOnly ? [] : sources)
    node.data = {...node.data, source: {value, fingerprint: fingerprint(node)}}

  return results.map(({node, block}) => ({
    node,
    messages: block.problems.map(toMessage)
  }))

  function buildBlock(
    origin: LooseTable | TaggedCode,
    outer?: {block: Block; slot: Slot}
  ): {block: Block; node: Built['node']} {
    const code = 'code' in origin ? origin.code : undefined
    const block = new Block(
      'code' in origin ? {...origin.code, language: origin.language} : origin,
      host,
      outer
    )
    const buildInner = (inner: TaggedCode, slot: Slot) =>
      buildBlock(inner, {block, slot}).node
    let node: TableBlock | undefined

    block.attempt(() => {
      const {table} = block
      node = table && buildNodes(table, {block, buildInner, host}, unnamed)
    })

    if (block.error) return {block, node: buildError(block.error, code)}
    if (!node) throw new Error('Expected nodes for a block that has no error')

    if (code) {
      node.lang = code.lang ?? null
      node.meta = code.meta ?? null
      adoptProperties(node, code)
      sources.set(setPosition(node, code.position), code.value)
    }

    return {block, node}
  }
}

/** What stands in the place of a broken block: the message, and the untouched code. */
function buildError(
  error: Problem,
  code: Code = {type: 'code', value: ''}
): TableBlockError {
  const start = code.position?.start
  // remark-lint drops the messages for a range that has a node without a position.
  const place = <Node extends RootContent>(part: Node) =>
    setPosition(part, start && {start: {...start}, end: {...start}})
  const children = describeError(error).map(({isCode, value}) =>
    place<PhrasingContent>({type: isCode ? 'inlineCode' : 'text', value})
  )

  return setPosition<TableBlockError>(
    {
      type: 'tableBlockError',
      children: [place({type: 'paragraph', children}), code],
      data: createData('div', {className: ['table-block-error']})
    },
    structuredClone(code.position)
  )
}

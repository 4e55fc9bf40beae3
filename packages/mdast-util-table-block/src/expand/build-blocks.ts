import type {Code, PhrasingContent, RootContent} from 'mdast'
import {toString} from 'mdast-util-to-string'
import {describeError} from 'table-block'
import {
  Block,
  createRowLinker,
  createRowNamer,
  createUsage
} from 'table-block/internal'
import {byPlace} from 'table-block/internal/basics'
import type {LooseTable, Problem, RowNamer} from 'table-block/internal'
import type {VFileMessage} from 'vfile-message'
import {readsJsx} from '../cells/parse-cell.js'
import {childrenOf} from '../tree/content.js'
import {adoptProperties, createData, dataOf} from '../tree/create-nodes.js'
import {findBlocks, type TaggedCode} from '../tree/find-blocks.js'
import {fingerprint} from '../tree/fingerprint.js'
import {toMessage} from '../tree/message.js'
import type {TableBlock, TableBlockError} from '../tree/nodes.js'
import {orderSiblings} from '../tree/order-siblings.js'
import {setPosition} from '../tree/position.js'
import {buildNodes, type EmptyHolder, type Unnamed} from './build-nodes.js'
import {fillHolders, type NestedCode} from './fill-holders.js'
import type {Host} from './host.js'

export interface Built {
  node: TableBlock | TableBlockError
  messages: VFileMessage[]
}

/** Builds the blocks of one document, in order. */
export function buildBlocks(
  codes: ReadonlyArray<LooseTable | TaggedCode>,
  host: Host
): Built[] {
  const source = host.source?.replace(/^\uFEFF/, '')
  const labels = new Set(host.labels)
  let pending: PendingBlock[] = []
  const {usage = createUsage()} = host
  const usedBefore = {...usage}
  const buildAll = () => {
    Object.assign(usage, usedBefore)
    return buildLevel(codes, {...host, labels, source, usage}, (pending = []))
  }
  let results = buildAll()

  // A cell can define what other cells use, which only shows once it is parsed.
  for (const {block, node} of results) {
    if (!block.text.includes(']:')) continue
    for (const label of findBlocks(node, host.tags).labels) labels.add(label)
  }

  if (labels.size > host.labels.size) results = buildAll()
  pending = pending.filter(({block}) => !block.error)
  nameRows(
    pending.flatMap(({unnamed}) => unnamed),
    host.nameRow ?? createRowNamer()
  )
  // A block that is about to be written has no use for them.
  if (!host.spellings) linkRows(pending, host.findHeadings)
  for (const {node} of results) orderSiblings(node)
  if (!host.rendersOnly) for (const one of pending) keepSource(one)

  return results.map(({node, block}) => ({
    node,
    messages: block.problems.map(toMessage)
  }))
}

function keepSource({code, node}: PendingBlock): void {
  if (!code || !node) return
  const source = {value: code.value, fingerprint: fingerprint(node)}
  node.data = {...node.data, source}
}

/** Blocks that are nested equally deep are built together, so that their cells can share a parse. */
function buildLevel(
  codes: ReadonlyArray<LooseTable | (TaggedCode & Partial<NestedCode>)>,
  host: Host,
  finished: PendingBlock[]
): Array<{node: Built['node']; block: Block}> {
  if (codes.length === 0) return []
  const page = {...host, keepsTags: () => host.readsAsPipes || readsJsx(host)}
  const pending = codes.map((one) =>
    'code' in one
      ? startBlock(
          new Block({...one.code, language: one.language}, page, one.outer),
          one.code
        )
      : startBlock(new Block(one, page))
  )
  const nested = fillHolders(pending, host)

  for (const [position, {node}] of buildLevel(
    nested,
    host,
    finished
  ).entries()) {
    const found = nested[position]
    if (found) found.parent.children[found.index] = node
  }

  for (const one of pending) finished.push(one)
  return pending.map((one) => ({
    node: finish(one),
    block: one.block
  }))
}

/** A block whose nodes wait for their Markdown. */
interface PendingBlock {
  code: Code | undefined
  block: Block
  node?: TableBlock
  holders: EmptyHolder[]
  unnamed: Unnamed[]
}

function startBlock(block: Block, code?: Code): PendingBlock {
  const one: PendingBlock = {code, block, holders: [], unnamed: []}
  const {table} = block
  if (table) block.attempt(() => Object.assign(one, buildNodes(table, block)))
  return one
}

function finish({code, block, node}: PendingBlock): Built['node'] {
  if (block.error)
    return buildError(code ?? {type: 'code', value: ''}, block.error)
  if (!node) throw new Error('Expected nodes for a block that has no error')
  if (!code) return node
  node.lang = code.lang ?? null
  node.meta = code.meta ?? null
  adoptProperties(node, code)
  return setPosition(node, code.position)
}

/** What stands in the place of a broken block: the message, and the untouched code. */
function buildError(code: Code, error: Problem): TableBlockError {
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

/** Gives rows their ids, in the order of the page, once their cells are parsed. */
export function nameRows(rows: Unnamed[], nameRow: RowNamer): void {
  const inOrder = rows.toSorted((a, b) =>
    byPlace(a.row.position?.start ?? {}, b.row.position?.start ?? {})
  )

  for (const {row, cell, prefix} of inOrder) {
    const id = nameRow(prefix, toString(cell, {includeHtml: false}))
    if (id) row.data = createData('tr', {...dataOf(row).hProperties, id})
  }
}

/** Gives those of the named rows that ask for it a link to themselves. */
function linkRows(
  blocks: Array<{block: Block; unnamed: Unnamed[]}>,
  findHeadings: (() => string[]) | undefined
): void {
  const link = createRowLinker(() => findHeadings?.() ?? [])

  for (const {block, unnamed} of blocks) {
    for (const {cell, element, linkIn, row} of unnamed) {
      const id = dataOf(row).hProperties?.id
      if (!linkIn || typeof id !== 'string') continue
      const {href, ...hProperties} = link(
        id,
        toString(cell, {includeHtml: false}),
        (reason) => block.warn('duplicate-id', reason, element)
      )
      const [first] = childrenOf(linkIn)
      childrenOf(first?.type === 'paragraph' ? first : linkIn).push({
        type: 'link',
        url: String(href),
        children: [],
        data: {hProperties}
      })
    }
  }
}

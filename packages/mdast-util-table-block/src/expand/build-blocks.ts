import type {Code} from 'mdast'
import {Block, createRowNamer, createUsage} from 'table-block/internal'
import type {VFileMessage} from 'vfile-message'
import {adoptProperties} from '../tree/adopt-properties.js'
import {findBlocks, type TaggedCode} from '../tree/find-blocks.js'
import {fingerprint} from '../tree/fingerprint.js'
import {toMessage} from '../tree/message.js'
import type {TableBlock, TableBlockError} from '../tree/nodes.js'
import {orderSiblings} from '../tree/order-siblings.js'
import {setPosition} from '../tree/position.js'
import {buildError} from './build-error.js'
import {buildNodes, type Opening, type Unnamed} from './build-nodes.js'
import {fillOpenings, type NestedCode} from './fill-openings.js'
import type {Host} from './host.js'
import {nameRows} from './name-rows.js'

export interface Built {
  node: TableBlock | TableBlockError
  messages: VFileMessage[]
}

/** Builds the blocks of one document, in order. */
export function buildBlocks(codes: readonly TaggedCode[], host: Host): Built[] {
  const source = host.source?.replace(/^\uFEFF/, '')
  const labels = new Set(host.labels)
  let drafts: Draft[] = []
  const {usage = createUsage()} = host
  const usedBefore = {...usage}
  const buildAll = () => {
    Object.assign(usage, usedBefore)
    return buildLevel(codes, {...host, labels, source, usage}, (drafts = []))
  }
  let results = buildAll()

  // A cell can define what other cells use, which only shows once it is parsed.
  for (const [index, {node}] of results.entries()) {
    if (!codes[index]?.code.value.includes(']:')) continue
    for (const label of findBlocks(node, host.tags).labels) labels.add(label)
  }

  if (labels.size > host.labels.size) results = buildAll()
  drafts = drafts.filter(({block}) => !block.error)
  nameRows(
    drafts.flatMap(({unnamed}) => unnamed),
    host.nameRow ?? createRowNamer()
  )
  for (const {node} of results) orderSiblings(node)
  if (!host.rendersOnly) for (const draft of drafts) keepSource(draft)

  return results.map(({node, block}) => ({
    node,
    messages: block.problems.map(toMessage)
  }))
}

function keepSource({code, node}: Draft): void {
  if (!node) return
  const source = {value: code.value, fingerprint: fingerprint(node)}
  node.data = {...node.data, source}
}

/** Blocks that are nested equally deep are built together, so that their cells can share a parse. */
function buildLevel(
  codes: ReadonlyArray<TaggedCode & Partial<NestedCode>>,
  host: Host,
  finished: Draft[]
): Array<{node: Built['node']; block: Block}> {
  if (codes.length === 0) return []
  const drafts = codes.map(({code, language, outer}) =>
    startDraft(code, new Block(code, language, host, outer))
  )
  const nested = fillOpenings(drafts, host)

  for (const [position, {node}] of buildLevel(
    nested,
    host,
    finished
  ).entries()) {
    const found = nested[position]
    if (found) found.parent.children[found.index] = node
  }

  for (const draft of drafts) finished.push(draft)
  return drafts.map((draft) => ({
    node: finish(draft),
    block: draft.block
  }))
}

/** A block whose nodes wait for their Markdown. */
interface Draft {
  code: Code
  block: Block
  node?: TableBlock
  openings: Opening[]
  unnamed: Unnamed[]
}

function startDraft(code: Code, block: Block): Draft {
  const draft: Draft = {code, block, openings: [], unnamed: []}
  const {table} = block
  if (table) block.attempt(() => Object.assign(draft, buildNodes(table, block)))
  return draft
}

function finish({code, block, node}: Draft): Built['node'] {
  if (block.error) return buildError(code, block.error)
  if (!node) throw new Error('Expected nodes for a block that has no error')
  node.lang = code.lang ?? null
  node.meta = code.meta ?? null
  adoptProperties(node, code)
  return setPosition(node, code.position)
}

import type {Code, Nodes, Root} from 'mdast'
import {checkTag} from 'table-block/internal/basics'
import {SKIP, visit} from 'unist-util-visit'
import type {VFileMessage} from 'vfile-message'
import {fenceOf, findBlocks, findHeadings} from '../tree/find-blocks.js'
import type {TaggedCode} from '../tree/find-blocks.js'
import {toMessage} from '../tree/message.js'
import {buildBlocks} from './build-blocks.js'
import type {Host} from './host.js'

/** Replaces every block in `tree`, and gives the messages. */
export function expandBlocks(
  tree: Nodes,
  tags: Host['tags'],
  createHost: () => Omit<Host, 'labels' | 'tags'>,
  onBuilt?: (node: Nodes, code: Code) => void
): VFileMessage[] {
  const {blocks, labels, nearFences} = findBlocks(tree, tags)
  const slips = checkTags(nearFences, tags)
  if (blocks.length === 0) return slips

  const built = buildBlocks(blocks, {
    ...createHost(),
    findHeadings: () => findHeadings(tree),
    labels,
    tags
  }).flatMap(({node, messages}, position) => {
    const block = blocks[position]
    if (!block) return []
    block.parent.children[block.index] = node
    onBuilt?.(node, block.code)
    return messages
  })
  return [...built, ...slips]
}

/** Warns of each fence whose tag is nearly that of a table block. With the page's `source`, each has its fix. */
function checkTags(
  fences: Code[],
  tags: Host['tags'],
  source?: string
): VFileMessage[] {
  return fences
    .flatMap((code) => checkTag(code, tags, source) ?? [])
    .map(toMessage)
}

/** Builds each block afresh, whether or not the main plugin has, and keeps only the messages. */
export function lintBlocks(
  tree: Root,
  host: Omit<Host, 'labels'>,
  standardYaml: boolean
): VFileMessage[] {
  const blocks: TaggedCode[] = []

  visit(tree, (node) => {
    const code = fenceOf(node)
    const language = host.tags.languageOf(code?.lang)
    if (code && language) blocks.push({code, language})
    return code || node.type === 'paragraph' ? SKIP : undefined
  })

  const {labels, nearFences} = findBlocks(tree, host.tags)
  const built = buildBlocks(blocks, {
    ...host,
    labels,
    lint: {standardYaml},
    rendersOnly: true
  }).flatMap(({messages}) => messages)
  return [...built, ...checkTags(nearFences, host.tags, host.source)]
}

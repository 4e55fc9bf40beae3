import type {Code, Nodes} from 'mdast'
import type {VFileMessage} from 'vfile-message'
import {findBlocks, findHeadings} from '../tree/find-blocks.js'
import {buildBlocks} from './build-blocks.js'
import type {Host} from './host.js'

/** Replaces every block in `tree`, and gives the messages. */
export function expandBlocks(
  tree: Nodes,
  tags: Host['tags'],
  createHost: () => Omit<Host, 'labels' | 'tags'>,
  onBuilt?: (node: Nodes, code: Code) => void
): VFileMessage[] {
  const {blocks, labels} = findBlocks(tree, tags)
  if (blocks.length === 0) return []

  return buildBlocks(blocks, {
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
}

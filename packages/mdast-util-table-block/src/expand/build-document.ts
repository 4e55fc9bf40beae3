import type {Nodes} from 'mdast'
import type {VFileMessage} from 'vfile-message'
import {checkOptions, type Check} from '../format/options/check-options.js'
import {limitsCheck, type Limits} from '../format/options/limits.js'
import {tagChecks, type TagOptions} from '../format/options/tags.js'
import {buildBlock, type Built, type Host} from './build-block.js'
import {findBlocks, type Block} from '../tree/find-blocks.js'

export interface FormatOptions extends TagOptions {
  /** Past one of these, a block is refused. */
  limits?: Limits | null | undefined
}

/** Checks the options that all plugins share, and the plugin's own. */
export function checkFormatOptions(
  owner: string,
  options: unknown,
  own: Record<string, Check> = {}
): void {
  checkOptions(owner, options, {...tagChecks, limits: limitsCheck, ...own})
}

/** Builds the blocks of one document, in order. */
export function buildBlocks(blocks: readonly Block[], host: Host): Built[] {
  const source = host.source?.replace(/^\uFEFF/, '')
  const labels = new Set(host.labels)
  const buildAll = () =>
    blocks.map(({code, language}) =>
      buildBlock(code, language, {...host, labels, source})
    )
  const results = buildAll()

  // A cell can define what other cells use, which only shows once it is parsed.
  for (const [index, {node}] of results.entries()) {
    if (!blocks[index]?.code.value.includes(']:')) continue
    for (const label of findBlocks(node, host.tags).labels) labels.add(label)
  }

  return labels.size > host.labels.size ? buildAll() : results
}

/** Replaces every block in `tree`, and gives the messages. */
export function expandBlocks(
  tree: Nodes,
  tags: Host['tags'],
  createHost: () => Omit<Host, 'labels' | 'tags'>
): VFileMessage[] {
  const {blocks, labels} = findBlocks(tree, tags)
  if (blocks.length === 0) return []

  return buildBlocks(blocks, {...createHost(), labels, tags}).flatMap(
    ({node, messages}, position) => {
      const block = blocks[position]
      if (block) block.parent.children[block.index] = node
      return messages
    }
  )
}

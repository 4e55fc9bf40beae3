import type {Nodes} from 'mdast'
import {removeBoundaries} from 'mdast-util-table-block/internal'
import type {Processor} from 'unified'
import {SKIP, visit} from 'unist-util-visit'

/** Runs after all other plugins. It finds blocks only if the tree is still Markdown. */
export function finishBlocks(this: Processor, _options: unknown) {
  return (tree: Nodes): undefined => {
    visit(tree, (node) => {
      const type: string = node.type
      if (node.type === 'tableBlock') removeBoundaries(node)
      return /^(?:element|paragraph|table|tableBlock)$/.test(type)
        ? SKIP
        : undefined
    })
  }
}

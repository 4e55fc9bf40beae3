import type {Nodes, Root} from 'mdast'
import type {Processor} from 'unified'
import {SKIP, visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import remarkTableBlock, {type Options} from './index.js'

export type {Options} from './index.js'

const phrasingParents =
  /^(?:delete|emphasis|link|linkReference|mdxJsxTextElement|strong)$/

/**
 * `remark-table-block` for Fumadocs. That makes its search data and its processed Markdown by
 * cutting up a page's source, which in a block is not Markdown.
 */
export default function fumadocsTableBlock(
  this: Processor,
  options?: Readonly<Options> | null
): (tree: Root, file: VFile) => undefined {
  const transform = remarkTableBlock.call(this, options)

  return (tree, file) => {
    transform(tree, file)

    // Its highlighter fails the build on a language that it does not know.
    visit(tree, 'tableBlockError', ({children: [, code]}) => {
      code.data = Object.assign(code.data ?? {}, {
        hProperties: {className: ['language-text']}
      })
    })

    visit(tree, 'tableBlock', (block) => {
      const contents: Array<{heading: undefined; content: string}> = []

      visit(block, (node) => {
        // Fumadocs leaves the source of a node without a position alone.
        if (/^(?:heading|mdx)/.test(node.type)) delete node.position
        if (!/^tableBlockC(?:aption|ell)$/.test(node.type)) return
        const content = textOf(node).replaceAll(/\s+/g, ' ').trim()
        if (content) contents.push({heading: undefined, content})
      })

      block.data = Object.assign(block.data ?? {}, {structuredData: {contents}})
      return SKIP
    })
  }
}

/** Without nested tables, whose cells have entries of their own. */
function textOf(node: Nodes): string {
  if (node.type === 'text' || node.type === 'inlineCode') return node.value
  if (node.type === 'tableBlock' || !('children' in node)) return ' '
  const text = node.children.map(textOf).join('')
  return phrasingParents.test(node.type) ? text : text + ' '
}

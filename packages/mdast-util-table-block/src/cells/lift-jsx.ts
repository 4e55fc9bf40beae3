import type {RootContent} from 'mdast'

const flowTypes = new Map([
  ['mdxJsxTextElement', 'mdxJsxFlowElement'],
  ['mdxTextExpression', 'mdxFlowExpression']
])

/**
 * Does for a cell what MDX does for a document before plugins run: marks JSX as
 * the author's own, and, if `unwrap`, takes a paragraph of only JSX apart.
 */
export function liftJsx(nodes: RootContent[], unwrap: boolean): RootContent[] {
  return nodes.flatMap((node) => {
    if (node.type.startsWith('mdxJsx')) {
      node.data = Object.assign(node.data ?? {}, {_mdxExplicitJsx: true})
    }

    if (!('children' in node)) return node
    const children = liftJsx(node.children, unwrap)
    Object.assign(node, {children})
    if (!unwrap || node.type !== 'paragraph') return node

    const content = children.filter(
      (child) => child.type !== 'text' || /[^\t\n\f\r ]/.test(child.value)
    )
    const isOnlyJsx = content.every(({type}) => flowTypes.has(type))
    if (content.length === 0 || !isOnlyJsx) return node
    for (const child of content) {
      Object.assign(child, {type: flowTypes.get(child.type)})
    }

    return content
  })
}

import type {Nodes, RootContent} from 'mdast'
import {visit} from 'unist-util-visit'

const inlineTypes =
  /^(?:break|delete|emphasis|footnote|html|image|inline|link|strong|text)/

/** Makes our nodes fit for Gatsby's excerpts, which crash on types that they do not know. */
export function retype(tree: Nodes): void {
  visit(tree, (node) => {
    if (!node.type.startsWith('tableBlock')) return
    const children: RootContent[] = 'children' in node ? node.children : []
    // A Markdown excerpt joins the children of a paragraph with nothing between.
    const spaced = children.flatMap((child, index): RootContent[] =>
      index > 0 &&
      !inlineTypes.test(child.type) &&
      children[index - 1]?.type !== 'text' &&
      node.type !== 'tableBlockColumnGroup'
        ? [{type: 'text', value: '\n'}, child]
        : [child]
    )
    Object.assign(node, {type: 'paragraph', children: spaced})
  })
}

/** Gatsby gives links its `pathPrefix` before sub-plugins run, so before cells exist. */
export function prefixLinks(tree: Nodes, basePath: string): void {
  visit(tree, (node) => {
    if (
      (node.type === 'link' || node.type === 'definition') &&
      /^\/(?!\/)/.test(node.url)
    ) {
      node.url = (basePath + node.url).replace('//', '/')
    }
  })
}

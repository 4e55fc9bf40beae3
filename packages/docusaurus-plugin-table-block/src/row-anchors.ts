import {fileURLToPath} from 'node:url'
import type {Root, RootContent} from 'hast'
import {visit} from 'unist-util-visit'

const name = 'TableBlockAnchors'
const file = fileURLToPath(new URL('client/anchors.js', import.meta.url))

/** Docusaurus does not know the ids of rows, and would report each link to one as broken. */
export function rehypeRowAnchors() {
  return (tree: Root): undefined => {
    const ids: string[] = []
    visit(tree, 'element', ({properties: {id}, tagName}) => {
      if (id && tagName === 'tr') ids.push(String(id))
    })
    if (ids.length === 0) return

    const declaration = {
      type: 'ImportDeclaration',
      specifiers: [
        {type: 'ImportDefaultSpecifier', local: {type: 'Identifier', name}}
      ],
      source: {type: 'Literal', value: file}
    }
    const estree = {type: 'Program', sourceType: 'module', body: [declaration]}
    const attribute = {
      type: 'mdxJsxAttribute',
      name: 'ids',
      value: JSON.stringify(ids)
    }
    const nodes = [
      {type: 'mdxjsEsm', value: '', data: {estree}},
      {type: 'mdxJsxFlowElement', name, attributes: [attribute], children: []}
    ]
    tree.children.push(...(nodes as RootContent[]))
  }
}

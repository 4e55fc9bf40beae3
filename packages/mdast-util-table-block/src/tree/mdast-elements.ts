import type {Nodes} from 'mdast'
import {withChildren, withType} from './content.js'
import type {TableBlockElementData} from './nodes.js'
import type {TreeElements} from './style-tree.js'

/** Styles mdast by the properties that it hands to HTML, for hosts that run no rehype plugin. */
export const mdastElements: TreeElements<Nodes> = {
  childrenOf: (node) => ('children' in node ? node.children : undefined),
  nameOf: (node) => (node.type === 'table' ? 'table' : dataOf(node).hName),
  propertiesOf: (node) => dataOf(node).hProperties,
  placeOf: (node) => node.position,
  setProperties(node, hProperties) {
    node.data = Object.assign(node.data ?? {}, {hProperties})
  },
  createText: (value) => ({type: 'text', value}),
  createDiv: (hProperties, child) =>
    withChildren(
      withType(
        {
          type: 'tableBlockRow',
          children: [],
          data: {hName: 'div', hProperties}
        },
        'tableBlockWrapper'
      ),
      child.type === 'root' ? child.children : [child]
    )
}

function dataOf(node: Nodes): TableBlockElementData {
  return node.data ?? {}
}

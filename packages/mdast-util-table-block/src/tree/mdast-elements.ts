import type {Nodes, RootContent} from 'mdast'
import {PlacedTable} from 'table-block/internal'
import type {Elements, Placed, TreeElements} from 'table-block/internal'
import {childrenOf, withType} from './content.js'
import {createPart, dataOf, elementOf} from './create-nodes.js'
import type {TableBlock, TableBlockRow, TableBlockSection} from './nodes.js'

const names: Record<string, string | undefined> = {
  break: 'br',
  list: 'ul',
  listItem: 'li',
  paragraph: 'p',
  table: 'table'
}

/** Sees mdast by the properties that it hands to HTML. */
export const mdastElements: TreeElements<Nodes> = {
  childrenOf: (node) => ('children' in node ? node.children : undefined),
  nameOf: (node) => dataOf(node).hName ?? names[node.type],
  propertiesOf: (node) => dataOf(node).hProperties,
  placeOf: (node) => node.position,
  setProperties(node, hProperties) {
    node.data = {...node.data, hProperties}
  },
  ownTextOf(node) {
    if (node.type === 'image' || node.type === 'imageReference')
      return node.alt ?? ''
    return 'value' in node && !node.type.startsWith('mdx')
      ? node.value
      : undefined
  },
  htmlOf: (node) => (node.type === 'html' ? node.value : undefined),
  createText: (value) => ({type: 'text', value}),
  createDiv: (hProperties, child) =>
    withType(
      createPart('div', [child as RootContent], hProperties),
      'tableBlockWrapper'
    )
}

/** The nodes of a block, also those that a plugin made with no data. */
const blockElements: Elements<Nodes> = {
  ...mdastElements,
  nameOf: (node) =>
    node.type === 'tableBlockSection' ? 't' + node.kind : elementOf(node),
  factsOf(node) {
    if (node.type === 'tableBlockCell') return node
    return node.type === 'tableBlock' ? (node.data ?? {}) : {}
  }
}

export function placeBlock(block: TableBlock): PlacedTable<Nodes> {
  return new PlacedTable<Nodes>(block, blockElements)
}

/** By column, what a row's cells hold. A place that a span covers is empty. */
export function contentsOf(
  row: Array<Placed<Nodes>>,
  width: number
): RootContent[][] {
  const contents = Array.from({length: width}, (): RootContent[] => [])
  for (const {node, column} of row) contents[column] = childrenOf(node)
  return contents
}

export function sectionsOf({children}: TableBlock): TableBlockSection[] {
  return children.filter((node) => node.type === 'tableBlockSection')
}

export function rowsOf(block: TableBlock): TableBlockRow[] {
  return sectionsOf(block).flatMap(({children}) => children)
}

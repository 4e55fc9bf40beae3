import type {ListItem, RootContent} from 'mdast'
import type {Block, Element} from 'table-block/internal'
import {toParagraph} from '../tree/content.js'
import {createItem, createList, createPart} from '../tree/create-nodes.js'
import type {TableBlock} from '../tree/nodes.js'
import {setPosition} from '../tree/position.js'
import {fillSlot, type Filling} from './fill-slot.js'

/** A row that is to get an `id` from the text of its `cell`. */
export interface Unnamed {
  block: Block
  element: Element
  row: RootContent
  cell: RootContent
  /** The cell that is to hold its link. */
  linkIn: RootContent | undefined
}

/** Turns a block's elements into nodes, and adds its rows that want an `id` to `unnamed`. */
export function buildNodes(
  table: Element,
  filling: Filling,
  unnamed: Unnamed[]
): TableBlock {
  const {block} = filling
  /** Only a table whose rows have ids needs these. */
  let nodes: Map<Element | undefined, RootContent> | undefined
  return build(table) as TableBlock

  function build(element: Element): RootContent {
    const {children, idFrom, key, name, properties, rowIds} = element
    if (name === 'ul' || name === 'li')
      return place(createList(children.map(buildItem)), element)
    const node = createPart(name, [], properties)
    if (key !== undefined) Object.assign(node, {key})

    if (rowIds !== undefined) {
      node.data = {...node.data, rowIds}
      nodes ??= new Map()
    }

    nodes?.set(element, node)
    if ('children' in node) fill(node, element, node)
    const cell = idFrom && nodes?.get(idFrom.cell)
    if (cell) {
      const linkIn = nodes?.get(idFrom.linkIn)
      unnamed.push({block, element, row: node, cell, linkIn})
    }

    return place(node, element)
  }

  /** Either the item or its paragraph has no position, or lint rules would look for a marker between the two. */
  function buildItem(element: Element): ListItem {
    const {slot} = element
    const item = createItem([])

    if (!slot || (slot.isMarkdown && slot.text.kind === 'document')) {
      fill(item, element, item)
      item.spread = item.children.length > 1
      return item
    }

    const paragraph = toParagraph([])
    fill(paragraph, element, item)
    item.children.push(paragraph)
    return place(item, element)
  }

  function fill(
    node: {children: RootContent[]},
    {children, slot}: Element,
    owner: RootContent
  ): void {
    node.children = slot ? fillSlot(slot, owner, filling) : children.map(build)
  }

  function place<Node extends RootContent>(
    node: Node,
    {start, end}: Element
  ): Node {
    return setPosition(node, block.locate(start, end))
  }
}

import type {ListItem, PhrasingContent, RootContent} from 'mdast'
import {Block, type Element, type Slot} from 'table-block/internal'
import {toParagraph} from '../tree/content.js'
import {
  createData,
  createItem,
  createList,
  createNode
} from '../tree/create-nodes.js'
import type {TableBlock, TableBlockData} from '../tree/nodes.js'
import {setPosition} from '../tree/position.js'

/** A node that waits for the parsed Markdown of a slot. */
export interface EmptyHolder {
  node: {type: string; children: RootContent[]}
  /** What takes the attributes that a host's syntax gives to a lone paragraph. */
  owner: RootContent
  slot: Slot
}

/** A row that waits for the text of its cell, to get an `id`. */
export interface Unnamed {
  row: RootContent
  cell: RootContent
  prefix: string
  element: Element
  /** The cell that is to hold its link. */
  linkIn: RootContent | undefined
}

/** Turns a block's elements into nodes. Those that hold Markdown are still empty. */
export function buildNodes(
  table: Element,
  fence: Block
): {node: TableBlock; holders: EmptyHolder[]; unnamed: Unnamed[]} {
  const unnamed: Unnamed[] = []
  const holders: EmptyHolder[] = []
  /** Only for a table whose rows have ids. */
  const cells = new Map<Element | undefined, RootContent>()
  return {node: build(table, false) as TableBlock, holders, unnamed}

  function build(element: Element, namesRows: boolean): RootContent {
    const {children, idFrom, key, name, properties, rowIds} = element
    if (name === 'ul' || name === 'li')
      return place(createList(children.map(buildItem)), element)
    const data: TableBlockData = createData(name, properties)
    const node = createNode(name, data)
    if (rowIds !== undefined) data.rowIds = rowIds
    if (key !== undefined) Object.assign(node, {key})
    if (namesRows) cells.set(element, node)
    if ('children' in node)
      fill(
        node,
        element,
        node,
        name === 'table' ? rowIds !== undefined : namesRows
      )
    const cell = cells.get(idFrom?.cell)
    if (idFrom && cell)
      unnamed.push({
        row: node,
        cell,
        prefix: idFrom.prefix,
        element,
        linkIn: cells.get(idFrom.linkIn)
      })
    return place(node, element)
  }

  /** Either the item or its paragraph has no position, or lint rules would look for a marker between the two. */
  function buildItem(element: Element): ListItem {
    const {slot} = element
    const item = createItem([])
    if (!slot || (slot.isMarkdown && slot.text.kind === 'document'))
      return fill(item, element, item)
    item.children.push(fill(toParagraph([]), element, item))
    return place(item, element)
  }

  function fill<Node extends EmptyHolder['node'] & RootContent>(
    node: Node,
    element: Element,
    owner: RootContent,
    namesRows = false
  ): Node {
    const holder: EmptyHolder['node'] = node
    const {slot, children} = element

    if (!slot) {
      holder.children = children.map((child) => build(child, namesRows))
    } else if (!slot.isMarkdown) {
      holder.children = buildPlainText(slot, fence)
    } else if (slot.text.value) {
      holders.push({node, owner, slot})
    }

    return node
  }

  function place<Node extends RootContent>(
    node: Node,
    {start, end}: Element
  ): Node {
    return setPosition(node, fence.locate(start, end))
  }
}

function buildPlainText(slot: Slot, fence: Block): PhrasingContent[] {
  const locate = fence.locateIn(slot)

  return [...slot.text.value.trimEnd().matchAll(/(\r\n?|\n)|[^\n\r]+/g)].map(
    ({0: value, 1: lineEnding, index}) =>
      setPosition<PhrasingContent>(
        lineEnding ? {type: 'break'} : {type: 'text', value},
        locate(index, index + value.length)
      )
  )
}

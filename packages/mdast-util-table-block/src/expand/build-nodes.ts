import type {
  List,
  ListItem,
  Paragraph,
  PhrasingContent,
  RootContent
} from 'mdast'
import {
  locateInText,
  type Element,
  type Located,
  type Slot
} from 'table-block/internal'
import {
  createData,
  createItem,
  createList,
  createSection,
  sectionKinds
} from '../tree/create-nodes.js'
import type {
  TableBlock,
  TableBlockCell,
  TableBlockColumn,
  TableBlockData,
  TableBlockElementData,
  TableBlockRow
} from '../tree/nodes.js'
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
  row: TableBlockRow
  cell: TableBlockCell
  prefix: string
  element: Element
  /** The cell that is to hold its link. */
  linkIn: TableBlockCell | undefined
}

/** Turns a block's elements into nodes. Those that hold Markdown are still empty. */
export function buildNodes(
  table: Element,
  fence: Located
): {node: TableBlock; holders: EmptyHolder[]; unnamed: Unnamed[]} {
  const unnamed: Unnamed[] = []
  const namingCells = new Map<Element, TableBlockCell | undefined>()
  const holders: EmptyHolder[] = []
  return {node: buildTable(table), holders, unnamed}

  function buildTable(element: Element): TableBlock {
    const children = element.children.map(buildPart)
    const data: TableBlockData = dataOf(element)
    if (element.rowIds !== undefined) data.rowIds = element.rowIds
    return place({type: 'tableBlock', children, data}, element)
  }

  function buildPart(element: Element): TableBlock['children'][number] {
    const {name, children} = element

    if (name === 'thead' || name === 'tbody' || name === 'tfoot') {
      const rows = children.map(buildRow)
      return place(createSection(sectionKinds[name], rows), element)
    }

    const data = dataOf(element)
    if (name === 'caption')
      return fill({type: 'tableBlockCaption', children: [], data}, element)

    const columns = children.map((column) =>
      place<TableBlockColumn>(
        {type: 'tableBlockColumn', data: dataOf(column)},
        column
      )
    )
    return place(
      {type: 'tableBlockColumnGroup', children: columns, data},
      element
    )
  }

  function buildRow(element: Element): TableBlockRow {
    const children = element.children.map(buildCell)
    const row: TableBlockRow = {
      type: 'tableBlockRow',
      children,
      data: dataOf(element)
    }
    const {idFrom} = element

    if (idFrom) {
      const cell =
        namingCells.get(idFrom.cell) ??
        children[element.children.indexOf(idFrom.cell)]
      namingCells.set(idFrom.cell, cell)
      const linkIn =
        idFrom.linkIn && children[element.children.indexOf(idFrom.linkIn)]
      if (cell)
        unnamed.push({row, cell, prefix: idFrom.prefix, element, linkIn})
    }

    return place(row, element)
  }

  function buildCell(element: Element): TableBlockCell {
    const cell = fill<TableBlockCell>(
      {type: 'tableBlockCell', children: [], data: dataOf(element)},
      element
    )
    if (element.key !== undefined) cell.key = element.key
    return cell
  }

  function buildList(element: Element): List {
    return place(createList(element.children.map(buildItem)), element)
  }

  /** Either the item or its paragraph has no position, or lint rules would look for a marker between the two. */
  function buildItem(element: Element): ListItem {
    const {slot} = element
    const item = createItem([])
    if (!slot || (slot.isMarkdown && slot.text.kind === 'document'))
      return setPosition(fill(item, element), undefined)
    const paragraph = fill<Paragraph>(
      {type: 'paragraph', children: []},
      element,
      item
    )
    item.children.push(setPosition(paragraph, undefined))
    return place(item, element)
  }

  function fill<Node extends EmptyHolder['node'] & RootContent>(
    node: Node,
    element: Element,
    owner: RootContent = node
  ): Node {
    const holder: EmptyHolder['node'] = node
    const {slot, children} = element

    if (!slot) {
      holder.children = children.map((child) =>
        child.name === 'ul' ? buildList(child) : buildTable(child)
      )
    } else if (!slot.isMarkdown) {
      holder.children = buildPlainText(slot, fence)
    } else if (slot.text.value) {
      holders.push({node, owner, slot})
    }

    return place(node, element)
  }

  function place<Node extends RootContent>(
    node: Node,
    {start, end}: Element
  ): Node {
    return setPosition(node, fence.locate(start, end))
  }
}

function dataOf({name, properties}: Element): TableBlockElementData {
  return createData(name, properties)
}

function buildPlainText({text}: Slot, fence: Located): PhrasingContent[] {
  const locate = locateInText(text, fence)

  return [...text.value.trimEnd().matchAll(/(\r\n?|\n)|[^\n\r]+/g)].map(
    ({0: value, 1: lineEnding, index}) =>
      setPosition<PhrasingContent>(
        lineEnding ? {type: 'break'} : {type: 'text', value},
        locate(index, index + value.length)
      )
  )
}

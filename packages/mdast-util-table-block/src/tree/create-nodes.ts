import type {List, ListItem, RootContent} from 'mdast'
import type {Properties} from 'table-block/internal'
import type {
  TableBlockCell,
  TableBlockElementData,
  TableBlockRow,
  TableBlockSection
} from './nodes.js'

export const sectionKinds = {
  thead: 'head',
  tbody: 'body',
  tfoot: 'foot'
} as const

/** A tight list, with the fields that a parser gives it. */
export function createList(children: ListItem[], ordered = false): List {
  return {
    type: 'list',
    ordered,
    start: ordered ? 1 : null,
    spread: false,
    children
  }
}

export function createItem(children: ListItem['children']): ListItem {
  return {type: 'listItem', spread: false, checked: null, children}
}

export function createRow(children: TableBlockCell[]): TableBlockRow {
  return {type: 'tableBlockRow', children, data: {hName: 'tr'}}
}

export function createSection(
  kind: TableBlockSection['kind'],
  children: TableBlockRow[]
): TableBlockSection {
  return {type: 'tableBlockSection', kind, children, data: {hName: 't' + kind}}
}

/** `remark-rehype` clones `hProperties` at some cost, so an empty one is left out. */
export function createData(
  hName: string,
  hProperties?: Properties
): TableBlockElementData {
  return hProperties ? {hName, hProperties} : {hName}
}

const elementNames: Record<string, string | undefined> = {
  tableBlock: 'table',
  tableBlockCaption: 'caption',
  tableBlockCell: 'td',
  tableBlockColumn: 'col',
  tableBlockColumnGroup: 'colgroup',
  tableBlockRow: 'tr'
}

/** The HTML element of one of our nodes. A plugin that made the node may not have named it. */
export function elementOf(node: RootContent): string {
  const {hName}: TableBlockElementData = node.data ?? {}
  if (hName) return hName
  return node.type === 'tableBlockSection'
    ? 't' + node.kind
    : (elementNames[node.type] ?? 'div')
}

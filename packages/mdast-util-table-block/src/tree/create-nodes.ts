import type {List, ListItem} from 'mdast'
import type {Properties} from 'table-block/internal'
import type {
  TableBlockCell,
  TableBlockElementData,
  TableBlockRow,
  TableBlockSection
} from './nodes.js'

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

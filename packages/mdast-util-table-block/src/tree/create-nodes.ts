import type {List, ListItem, Nodes, RootContent} from 'mdast'
import {toProperties, type Properties, type Styles} from 'table-block/internal'
import type {TableBlockElementData} from './nodes.js'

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

/** `remark-rehype` clones `hProperties` at some cost, so an empty one is left out. */
export function createData(
  hName: string,
  hProperties?: Properties
): TableBlockElementData {
  return hProperties ? {hName, hProperties} : {hName}
}

/** By HTML element, the type of its node. */
const types = {
  table: 'tableBlock',
  // These stand for a table with no rows.
  div: 'tableBlock',
  p: 'tableBlock',

  caption: 'tableBlockCaption',
  col: 'tableBlockColumn',
  colgroup: 'tableBlockColumnGroup',
  thead: 'tableBlockSection',
  tbody: 'tableBlockSection',
  tfoot: 'tableBlockSection',
  tr: 'tableBlockRow',
  td: 'tableBlockCell',
  th: 'tableBlockCell'
} as const

/** The node for one of a table's elements, with `children` that the caller knows to fit. */
export function createPart<Name extends keyof typeof types>(
  name: Name,
  children: RootContent[],
  properties?: Properties,
  styles?: Styles
) {
  const type: string = types[name]
  const data = createData(
    name,
    (properties ?? styles) && toProperties(properties ?? {}, styles)
  )
  const node =
    name === 'col'
      ? {type, data}
      : type === 'tableBlockSection'
        ? {type, kind: name.slice(1), children, data}
        : {type, children, data}
  return node as Extract<RootContent, {type: (typeof types)[Name]}>
}

/** The HTML element of one of our nodes. A plugin that made the node may not have named it. */
export function elementOf(node: Nodes): string {
  const {hName} = dataOf(node)
  if (hName) return hName
  return node.type === 'tableBlockSection'
    ? 't' + node.kind
    : (Object.entries(types).find(([, type]) => type === node.type)?.[0] ??
        'div')
}

export function dataOf(node: Nodes): TableBlockElementData {
  return node.data ?? {}
}

/** Gives `node` the attributes that a host's syntax, such as `{.wide}`, put on what it replaces. */
export function adoptProperties(node: Nodes, from: Nodes): void {
  const {hProperties: given} = dataOf(from)
  if (!given) return
  const {hProperties: own} = dataOf(node)
  const hProperties = {...own, ...given}
  const className = [own?.className ?? [], given.className ?? []]
    .flat()
    .filter((name) => !String(name).startsWith('language-'))
  hProperties.className = className.map(String)
  if (className.length === 0) delete hProperties.className
  node.data = Object.assign(node.data ?? {}, {hProperties})
}

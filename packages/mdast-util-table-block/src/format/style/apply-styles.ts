import type {Properties} from 'hast'
import {toString} from 'mdast-util-to-string'
import type {VFileMessage} from 'vfile-message'
import {createMessage, quote, type Position} from '../problems/problem.js'
import {carrier, unpackStyles} from './carrier.js'
import {mergeStyles, type Styles} from './declaration.js'
import type {Styling} from './style-options.js'

/** How a kind of tree says what HTML element a node is. Some hosts have no hast stage. */
export interface Elements<Node> {
  childrenOf: (node: Node) => Node[] | undefined
  nameOf: (node: Node) => string | undefined
  propertiesOf: (node: Node) => Properties | undefined
  setProperties: (node: Node, properties: Properties) => void
  createDiv: (properties: Properties, child: Node) => Node
}

/** Gives a function that styles the tables in the trees of one document, and gives its messages. */
export function createStyler<Node extends {position?: Position | undefined}>(
  elements: Elements<Node>,
  {site, allowed, label}: Styling
): (tree: Node) => VFileMessage[] {
  const labelCounts = new Map<string, number>()
  let messages = new Map<string, VFileMessage>()

  return (tree) => {
    messages = new Map()
    styleChildren(tree, undefined, false)
    return [...messages.values()]
  }

  /** `block` is the nearest table, if that is a table block. */
  function styleChildren(
    parent: Node,
    block: Node | undefined,
    inTable: boolean
  ): void {
    const children = elements.childrenOf(parent)
    if (!children) return

    // This loop is all that a document with no block pays, so it makes no garbage.
    for (let index = 0; index < children.length; index++) {
      const node = children[index]
      if (!node) continue
      const name = elements.nameOf(node)
      const owner =
        name === 'table' ? (isBlock(node) ? node : undefined) : block
      if (name) style(node, name, owner)
      styleChildren(node, owner, inTable || name === 'table')
      if (label !== undefined && owner === node && !inTable)
        children[index] = wrap(node, label)
    }
  }

  function isBlock(node: Node): boolean {
    const className = elements.propertiesOf(node)?.className
    return Array.isArray(className) && className.includes('table-block')
  }

  function style(node: Node, name: string, block: Node | undefined): void {
    const given = elements.propertiesOf(node)
    const base = block && site.get(name)
    if (!base && given?.[carrier] === undefined) return
    const {[carrier]: _packed, ...properties} = given ?? {}
    const own =
      block && /^(?:table|col|th|td)$/.test(name) ? ownStyles(node, block) : {}
    // Any `text-align` would beat the `align` attribute, also the site's.
    const defaults = Object.entries(base ?? {}).filter(
      ([property]) => property !== 'text-align' || !properties.align
    )
    // JSX runtimes turn `align` into a style, which would beat the block's own.
    if (own['text-align'] && own['text-align'] !== properties.align)
      delete properties.align

    const declarations = Object.entries(
      mergeStyles(Object.fromEntries(defaults), own) ?? {}
    )
      .map(([property, value]) => `${property}: ${value}`)
      .concat(typeof properties.style === 'string' ? properties.style : [])
    if (declarations.length > 0) properties.style = declarations.join('; ')
    elements.setProperties(node, properties)
  }

  function ownStyles(node: Node, block: Node): Styles {
    const drop = (property: string, fault: string) => {
      // A column repeats its styles on every cell.
      const key = `${block.position?.start.line} ${property}`
      const reason = `The style ${quote(property)} is dropped: ${fault}.`
      if (!messages.has(key))
        messages.set(
          key,
          createMessage('warning', 'invalid-style', reason, node.position)
        )
    }

    const entries = Object.entries(
      unpackStyles(elements.propertiesOf(node), drop)
    )

    return Object.fromEntries(
      entries.filter(([property]) => {
        if (!allowed || allowed.has(property)) return true
        drop(property, 'this site does not list it in `allowedProperties`')
        return false
      })
    )
  }

  function wrap(table: Node, fallback: string): Node {
    const caption = elements
      .childrenOf(table)
      ?.find((node) => elements.nameOf(node) === 'caption')
    const name =
      toString(caption, {includeHtml: false}).replaceAll(/\s+/g, ' ').trim() ||
      fallback
    // Regions need names that tell them apart.
    const count = (labelCounts.get(name) ?? 0) + 1
    labelCounts.set(name, count)

    return elements.createDiv(
      {
        className: ['table-block-wrapper'],
        role: 'region',
        ariaLabel: count > 1 ? `${name} ${count}` : name,
        tabIndex: 0,
        style: 'overflow-x: auto'
      },
      table
    )
  }
}

import {
  createProblem,
  quote,
  type Position,
  type Problem
} from '../problems/problem.js'
import {mergeStyles, type Styles} from './declaration.js'
import {stylesMark, unpackStyles, type Properties} from './pack-styles.js'
import type {Styling} from './style-options.js'

/** How a kind of tree says what HTML element a node is. Some hosts have no hast stage. */
export interface Elements<Node> {
  childrenOf: (node: Node) => Node[] | undefined
  nameOf: (node: Node) => string | undefined
  propertiesOf: (node: Node) => Properties | undefined
  setProperties: (node: Node, properties: Properties) => void
  placeOf: (node: Node) => Position | undefined
}

/** Styles the table blocks in `tree`. `finish` may replace each outermost one. */
export function applyStyles<Node>(
  tree: Node,
  elements: Elements<Node>,
  {site, allowed}: Styling,
  finish?: (table: Node) => Node
): Problem[] {
  const problems = new Map<string, Problem>()
  styleChildren(tree, undefined, false)
  return [...problems.values()]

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
      if (finish && owner === node && !inTable) children[index] = finish(node)
    }
  }

  function isBlock(node: Node): boolean {
    const className = elements.propertiesOf(node)?.className
    return Array.isArray(className) && className.includes('table-block')
  }

  function style(node: Node, name: string, block: Node | undefined): void {
    const given = elements.propertiesOf(node)
    const base = block && site.get(name)
    if (!base && given?.[stylesMark] === undefined) return
    const {[stylesMark]: _packed, ...properties} = given ?? {}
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
      const key = `${elements.placeOf(block)?.start.line} ${property}`
      const reason = `The style ${quote(property)} is dropped: ${fault}.`
      if (!problems.has(key))
        problems.set(
          key,
          createProblem(
            'warning',
            'invalid-style',
            reason,
            elements.placeOf(node)
          )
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
}

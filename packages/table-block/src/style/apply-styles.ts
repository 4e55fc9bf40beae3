import {createProblem, quote} from '../problems/problem.js'
import type {Position, Problem} from '../problems/problem.js'
import {mergeStyles, stylesMark, unpackStyles} from './declaration.js'
import type {Properties, Styles} from './declaration.js'
import {sanitizedMark, staysInCell} from './stays-in-cell.js'
import type {Styling} from './style-options.js'

/** Every block has this class, and so has each table that a site's defaults serve. */
export const blockClass = 'table-block'

interface StyleHooks<Node> {
  /** Hears of each block, after those in it. It may replace an outermost one. */
  finish?: (table: Node, isOutermost: boolean) => Node
  /** Whether a block has got its styles at an earlier stage. */
  isStyled?: (table: Node) => boolean
}

/** Styles the table blocks in `tree`. */
export function applyStyles<Node>(
  tree: Node,
  elements: Elements<Node>,
  {site, allowed}: Styling,
  {finish, isStyled}: StyleHooks<Node> = {}
): Problem[] {
  const problems = new Map<string, Problem>()
  const sanitized = new Set<Node>()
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
      if (name === 'table') takeMark(node)
      const owner =
        name === 'table'
          ? isBlock(elements.propertiesOf(node))
            ? node
            : undefined
          : block
      if (name && !(owner && isStyled?.(owner))) style(node, name, owner)
      styleChildren(node, owner, inTable || name === 'table')
      if (finish && owner === node) children[index] = finish(node, !inTable)
    }
  }

  function takeMark(table: Node): void {
    const {[sanitizedMark]: mark, ...others} =
      elements.propertiesOf(table) ?? {}
    if (mark === undefined) return
    sanitized.add(table)
    elements.setProperties(table, others)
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
      const key = `${elements.placeOf?.(block)?.start.line} ${property}`
      const reason = `The style ${quote(property)} is dropped: ${fault}.`
      if (!problems.has(key))
        problems.set(
          key,
          createProblem(
            'warning',
            'invalid-style',
            reason,
            elements.placeOf?.(node)
          )
        )
    }

    const entries = Object.entries(
      unpackStyles(elements.propertiesOf(node), drop)
    )

    return Object.fromEntries(
      entries.filter(([property, value]) => {
        if (
          allowed?.has(property) ??
          (!sanitized.has(block) || staysInCell(property, value))
        )
          return true
        drop(
          property,
          allowed
            ? 'this site does not list it in `allowedProperties`'
            : 'it could reach outside its cell, and this site sanitizes its pages'
        )
        return false
      })
    )
  }
}

export function isBlock(properties: Properties | undefined): boolean {
  return hasClass(properties, blockClass)
}

export function hasClass(
  properties: Properties | undefined,
  name: string
): boolean {
  const className = properties?.className
  return Array.isArray(className) && className.includes(name)
}

/** How a kind of tree says what HTML element a node is. Some hosts have no hast stage. */
export interface Elements<Node> {
  childrenOf: (node: Node) => Node[] | undefined
  nameOf: (node: Node) => string | undefined
  propertiesOf: (node: Node) => Properties | undefined
  setProperties: (node: Node, properties: Properties) => void
  placeOf?: (node: Node) => Position | undefined
  /** What HTML does not say: the key of a heading's column, and the column that names a table's rows. */
  factsOf?: (node: Node) => {
    key?: string | undefined
    rowIds?: number | undefined
  }
}

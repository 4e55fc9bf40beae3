import {createProblem, quote} from '../problems/problem.js'
import type {Position, Problem} from '../problems/problem.js'
import {
  mergeStyles,
  stylesMark,
  toProperty,
  unpackStyles,
  withoutAlignment
} from './declaration.js'
import type {Properties, Styles} from './declaration.js'
import {sanitizedMark, staysInCell} from './stays-in-cell.js'
import {toStyles, type StyleOptions} from './style-options.js'

/**
 * Gives a function that turns an element's packed styles, and the site's, into its `style`.
 * `block` is the nearest table, if that is a table block. What is dropped goes into `problems`.
 */
export function createStyleApplier<Node>(
  elements: Elements<Node>,
  {allowedProperties, styles: siteStyles}: StyleOptions,
  problems: Map<string, Problem>
): (node: Node, name: string, block: Node | undefined) => void {
  const allowed = allowedProperties?.map(toProperty)
  const sanitized = new Set<Node>()
  const site = new Map<string, Styles>()
  for (const [name, object] of Object.entries(siteStyles ?? {}))
    if (object) site.set(name, toStyles(object, `styles.${name}`))

  return (node, name, block) => {
    const given = elements.propertiesOf(node)
    const base = block && site.get(name)
    if ((base ?? given?.[stylesMark] ?? given?.[sanitizedMark]) === undefined)
      return
    const {
      [stylesMark]: _packed,
      [sanitizedMark]: mark,
      ...properties
    } = given ?? {}
    if (mark !== undefined) sanitized.add(node)
    const own =
      block && /^(?:table|col|th|td)$/.test(name) ? ownStyles(node, block) : {}
    // Any `text-align` would beat the `align` attribute, also the site's.
    const defaults = properties.align ? withoutAlignment(base) : base
    // JSX runtimes turn `align` into a style, which would beat the block's own.
    if (own['text-align'] && own['text-align'] !== properties.align)
      delete properties.align

    const declarations = Object.entries(mergeStyles(defaults, own) ?? {})
      .map(([property, value]) => `${property}: ${value}`)
      .concat(typeof properties.style === 'string' ? properties.style : [])
    if (declarations.length > 0) properties.style = declarations.join('; ')
    elements.setProperties(node, properties)
  }

  function ownStyles(node: Node, block: Node): Styles {
    const styles = unpackStyles(elements.propertiesOf(node), drop)

    for (const [property, value] of Object.entries(styles)) {
      const fault = allowed
        ? !allowed.includes(property) &&
          'this site does not list it in `allowedProperties`'
        : sanitized.has(block) &&
          !staysInCell(property, value) &&
          'it could reach outside its cell, and this site sanitizes its pages'
      if (!fault) continue
      drop(property, fault)
      delete styles[property]
    }

    return styles

    function drop(property: string, fault: string): void {
      // A column repeats its styles on every cell.
      const key = `${elements.placeOf?.(block)?.start.line} ${property}`
      if (problems.has(key)) return
      const reason = `The style ${quote(property)} is dropped: ${fault}.`
      const place = elements.placeOf?.(node)
      problems.set(
        key,
        createProblem('warning', 'invalid-style', reason, place)
      )
    }
  }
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

import type {Problem} from '../problems/problem.js'
import {applyStyles} from '../style/apply-styles.js'
import type {Properties} from '../style/declaration.js'
import {createStyling, createWrapperNamer} from '../style/style-options.js'
import type {StyleOptions} from '../style/style-options.js'
import {adoptTables} from './adopt-tables.js'
import {withJsx} from './jsx-elements.js'
import {linkClass} from './marks.js'
import {markMixedCells, measureTable} from './measure.js'
import type {TextElements} from './read-text.js'
import {describeRowLink} from './row-ids.js'

/** A tree of hast or mdast, whose tables can be put in a wrapper. */
export interface TreeElements<Node> extends TextElements<Node> {
  textOf: (node: Node) => string
  /** Absent at a late stage, where the blocks have their styles and line breaks already. */
  createText?: ((value: string) => Node) | undefined

  createDiv: (properties: Properties, child: Node) => Node
}

/** JSX runtimes drop white space in these, and only these, where React would warn of it. */
const spaced = new Set(['table', 'tbody', 'tfoot', 'thead', 'tr'])

/** Gives a function that finishes the tables in the trees of one document, and gives their problems. */
export function createStyler<Node>(
  given: TreeElements<Node>,
  options: StyleOptions
): (tree: Node) => Problem[] {
  const styling = createStyling(options)
  const nameWrapper = createWrapperNamer(styling)
  const adopts = Boolean(options.allTables) || Boolean(options.defaults)
  const elements = adopts ? withJsx<Node, TreeElements<Node>>(given) : given
  const {createText} = elements
  let adopted = new Set<Node>()

  return (tree) => {
    if (adopts) adopted = adoptTables(tree, elements, options)
    return applyStyles(tree, elements, styling, {
      finish,
      isStyled: (table) => !createText && !adopted.has(table)
    })
  }

  function finish(table: Node, isOutermost: boolean): Node {
    measureTable(table, elements)
    markMixedCells(table, elements)
    if (!isOutermost) return table
    if (!adopted.has(table)) separate(table)
    if (!nameWrapper) return table
    const caption = elements
      .childrenOf(table)
      ?.find((node) => elements.nameOf(node) === 'caption')
    return elements.createDiv(
      nameWrapper(caption ? elements.textOf(caption) : ''),
      table
    )
  }

  /** A sanitizer puts a prefix before the row's `id`, but not into its link. */
  function aimLink(parent: Node, id: string): void {
    for (const node of elements.childrenOf(parent) ?? []) {
      const properties = elements.propertiesOf(node)
      if (properties?.href && String(properties.className) === linkClass)
        elements.setProperties(node, {
          ...properties,
          href: describeRowLink(id, '').href
        })
      else if (elements.nameOf(node) !== 'table') aimLink(node, id)
    }
  }

  /** A pipe table has these line breaks too. Without them, a page's text runs its cells together. */
  function separate(node: Node): void {
    const children = elements.childrenOf(node)
    if (!children || !createText) return
    for (const child of children) separate(child)
    const {id} = elements.propertiesOf(node) ?? {}
    if (id && elements.nameOf(node) === 'tr') aimLink(node, String(id))
    if (!spaced.has(elements.nameOf(node) ?? '')) return
    if (!children.every((child) => elements.nameOf(child))) return
    const parts = children.splice(0)
    for (const part of parts) children.push(createText('\n'), part)
    children.push(createText('\n'))
  }
}

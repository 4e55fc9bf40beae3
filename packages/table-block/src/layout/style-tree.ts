// The last stage of every host, in one walk: a site's defaults, styles and wrappers, and the marks that depend on text.
import type {Problem} from '../problems/problem.js'
import {createStyleApplier, hasClass} from '../style/apply-styles.js'
import type {Properties} from '../style/declaration.js'
import type {StyleOptions} from '../style/style-options.js'
import {adoptTable, followTags, type OpenTag} from './adopt-tables.js'
import {applyDefaults} from './defaults.js'
import {PlacedTable} from './from-elements.js'
import {withJsx} from './jsx-elements.js'
import {blockClass, optOutClass} from './marks.js'
import {markMixedCells, measureTable, rightToLeft} from './measure.js'
import {readText, type TextElements} from './read-text.js'
import {aimRowLink} from './row-ids.js'

/** A tree of hast or mdast, whose tables can be put in a wrapper. */
export interface TreeElements<Node> extends TextElements<Node> {
  /** Absent at a late stage, where the blocks have their styles and line breaks already. */
  createText?: ((value: string) => Node) | undefined
  createDiv: (properties: Properties, child: Node) => Node
}

/** Where a node stands. */
interface Place<Node> {
  /** The nearest table, if that has our class. */
  block?: Node | undefined
  getsStyles?: boolean
  getsBreaks?: boolean | undefined
  inTable?: boolean
  isLeftAlone?: boolean
}

/** JSX runtimes drop white space in these, and only these, where React would warn of it. */
const spaced = new Set(['table', 'tbody', 'tfoot', 'thead', 'tr'])

/** Finishes the tables of a page, and gives their problems. */
export function styleTree<Node>(
  tree: Node,
  given: TreeElements<Node>,
  options: StyleOptions
): Problem[] {
  const {allTables, defaults, wrapper} = options
  const adopts = Boolean(allTables) || Boolean(defaults)
  const elements = adopts ? withJsx(given) : given
  const {childrenOf, createText, htmlOf, nameOf, ownTextOf, propertiesOf} =
    elements
  const problems = new Map<string, Problem>()
  const applyStyles = createStyleApplier(elements, options, problems)
  const open: OpenTag[] = []
  /** By its name, how many wrappers have it. */
  const names = new Map<string, number>()
  let rightToLeftTexts = 0

  walk(tree, {getsStyles: true})
  return [...problems.values()]

  function walk(parent: Node, place: Place<Node>): void {
    const children = childrenOf(parent)
    if (!children) return visitLeaf(parent, place)

    // This loop is all that a document with no block pays, so it makes no garbage.
    for (let index = 0; index < children.length; index++) {
      const node = children[index]
      if (!node) continue
      const name = nameOf(node)
      const optsOut =
        adopts && (name === 'pre' || hasClass(propertiesOf(node), optOutClass))
      const inner = optsOut ? {...place, isLeftAlone: true} : place
      if (name === 'table') children[index] = visitTable(node, inner)
      else if (name) visitElement(node, name, inner)
      else walk(node, inner)
    }
  }

  function visitLeaf(node: Node, {inTable}: Place<Node>): void {
    const html = adopts && htmlOf?.(node)
    if (html) followTags(html, open)
    if (inTable && rightToLeft.test(ownTextOf(node) ?? '')) rightToLeftTexts++
  }

  function visitElement(node: Node, name: string, place: Place<Node>): void {
    if (place.getsStyles) applyStyles(node, name, place.block)
    walk(node, place)
    if (!place.getsBreaks || !spaced.has(name)) return
    if (name === 'tr') aimRowLink(node, elements)
    separate(childrenOf(node) ?? [])
  }

  function visitTable(node: Node, place: Place<Node>): Node {
    const isLeftAlone =
      Boolean(place.isLeftAlone) || open.some((tag) => tag.optsOut)
    const isNested = place.inTable || open.some((tag) => tag.name === 'table')
    const isBlock = hasClass(propertiesOf(node), blockClass)
    const isAdopted =
      !isBlock && allTables && !isLeftAlone && adoptTable(node, elements)
    const block = isBlock || isAdopted ? node : undefined
    const placed =
      block && defaults ? new PlacedTable(node, elements) : undefined

    // With no head, any headings of an author's table would be sorted and filtered with the other rows.
    if (placed && defaults && (isBlock || placed.head.length > 0))
      applyDefaults(placed, elements, isLeftAlone || isNested ? {} : defaults)

    const textsBefore = rightToLeftTexts
    visitElement(node, 'table', {
      block,
      getsStyles: Boolean(createText ?? (isAdopted && options.styles)),
      getsBreaks: place.inTable ? place.getsBreaks : isBlock,
      inTable: true,
      isLeftAlone
    })
    if (!block) return node

    measureTable(node, elements, placed)
    if (rightToLeftTexts > textsBefore) markMixedCells(node, elements)
    return wrapper && !place.inTable ? wrap(node) : node
  }

  function wrap(table: Node): Node {
    const caption = childrenOf(table)?.find((one) => nameOf(one) === 'caption')
    const label = (typeof wrapper === 'object' && wrapper?.label) || 'Table'
    const name = (caption && readText(caption, elements)) || label
    // Regions need names that tell them apart.
    const count = (names.get(name) ?? 0) + 1
    names.set(name, count)
    const properties = {
      className: ['table-block-wrapper'],
      role: 'region',
      ariaLabel: count > 1 ? `${name} ${count}` : name,
      tabIndex: 0,
      style: 'overflow-x: auto'
    }
    return elements.createDiv(properties, table)
  }

  /** A pipe table has these line breaks too. Without them, a page's text runs its cells together. */
  function separate(children: Node[]): void {
    if (!createText || !children.every(nameOf)) return
    for (const part of children.splice(0)) children.push(createText('\n'), part)
    children.push(createText('\n'))
  }
}

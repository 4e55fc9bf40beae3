import {toString} from 'mdast-util-to-string'
import {
  applyStyles,
  createWrapperNamer,
  describeRowLink,
  linkClass,
  type Elements,
  type Properties,
  type Styling
} from 'table-block/internal'
import type {VFileMessage} from 'vfile-message'
import {toMessage} from './message.js'

/** A tree of hast or mdast, whose tables can be put in a wrapper. */
export interface TreeElements<Node> extends Elements<Node> {
  createText: (value: string) => Node
  createDiv: (properties: Properties, child: Node) => Node
}

/** JSX runtimes drop white space in these, and only these, where React would warn of it. */
const spaced = new Set(['table', 'tbody', 'tfoot', 'thead', 'tr'])

/** Gives a function that styles the tables in the trees of one document, and gives its messages. */
export function createStyler<Node>(
  elements: TreeElements<Node>,
  styling: Styling
): (tree: Node) => VFileMessage[] {
  const nameWrapper =
    styling.label === undefined ? undefined : createWrapperNamer(styling.label)

  return (tree) => applyStyles(tree, elements, styling, finish).map(toMessage)

  function finish(table: Node): Node {
    separate(table)
    if (!nameWrapper) return table
    const caption = elements
      .childrenOf(table)
      ?.find((node) => elements.nameOf(node) === 'caption')
    return elements.createDiv(
      nameWrapper(toString(caption, {includeHtml: false})),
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
    if (!children) return
    for (const child of children) separate(child)
    const {id} = elements.propertiesOf(node) ?? {}
    if (id && elements.nameOf(node) === 'tr') aimLink(node, String(id))
    if (!spaced.has(elements.nameOf(node) ?? '')) return
    if (!children.every((child) => elements.nameOf(child))) return
    const parts = children.splice(0)
    for (const part of parts) children.push(elements.createText('\n'), part)
    children.push(elements.createText('\n'))
  }
}

import type {Properties} from '../style/declaration.js'
import type {StyleOptions} from '../style/style-options.js'
import {fromAttributes, toAttributes, type Attributes} from './element.js'
import {createStyler} from './style-tree.js'

/** A part of a page, for a host that has no tree of HTML. It is an element, some text, or HTML that is not parsed. */
export interface HtmlNode {
  name?: string | undefined
  /** Replaced by a new list, if they change. */
  attributes?: Attributes | undefined
  children?: HtmlNode[] | undefined
  text?: string | undefined
  html?: string | undefined
  /** Set on a table that is to stand in a `<div>` with these attributes. */
  wrapper?: Attributes | undefined
}

/** The last stage, for a tree whose blocks have their styles. */
export function finishHtml(tree: HtmlNode, options: StyleOptions): void {
  // A node is asked for its properties often, so they are converted once each way.
  const known = new Map<HtmlNode, Properties>()
  const changed = new Set<HtmlNode>()

  createStyler<HtmlNode>(
    {
      childrenOf: ({children}) => children,
      nameOf: ({name}) => name,
      propertiesOf(node) {
        if (node.attributes && !known.has(node))
          known.set(node, fromAttributes(node.attributes))
        return known.get(node)
      },
      setProperties(node, properties) {
        known.set(node, properties)
        changed.add(node)
      },
      ownTextOf: ({text}) => text,
      htmlOf: ({html}) => html,
      textOf,
      createDiv: (properties, table) =>
        Object.assign(table, {wrapper: toAttributes(properties)})
    },
    options
  )(tree)

  for (const node of changed) node.attributes = toAttributes(known.get(node))
}

function textOf({children = [], text}: HtmlNode): string {
  return text ?? children.map(textOf).join('')
}

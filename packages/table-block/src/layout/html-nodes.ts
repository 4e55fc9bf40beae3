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
  createStyler<HtmlNode>(
    {
      childrenOf: ({children}) => children,
      nameOf: ({name}) => name,
      propertiesOf: ({attributes}) => attributes && fromAttributes(attributes),
      setProperties: (node, properties) =>
        void (node.attributes = toAttributes(properties)),
      ownTextOf: ({text}) => text,
      htmlOf: ({html}) => html,
      createDiv: (properties, table) =>
        Object.assign(table, {wrapper: toAttributes(properties)})
    },
    options
  )(tree)
}

import {fromAttributes, toAttributes, type Attributes} from './element.js'
import type {TreeElements} from './style-tree.js'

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

export const htmlElements: TreeElements<HtmlNode> = {
  childrenOf: ({children}) => children,
  nameOf: ({name}) => name,
  propertiesOf: ({attributes}) => attributes && fromAttributes(attributes),
  setProperties: (node, properties) =>
    void (node.attributes = toAttributes(properties)),
  ownTextOf: ({text}) => text,
  htmlOf: ({html}) => html,
  createDiv: (properties, table) =>
    Object.assign(table, {wrapper: toAttributes(properties)})
}

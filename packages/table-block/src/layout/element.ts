// The seam between the format and its hosts: elements, with slots that a host fills.
import type {Range} from '../problems/problem.js'
import type {Text} from '../read/data.js'
import {toPlainText} from '../sort/plain-text.js'
import {stylesMark, type Properties, type Styles} from '../style/declaration.js'
import type {TextElements} from './read-text.js'

export type ElementName =
  | 'caption'
  | 'col'
  | 'colgroup'
  | 'div'
  | 'li'
  | 'p'
  | 'table'
  | 'tbody'
  | 'td'
  | 'tfoot'
  | 'th'
  | 'thead'
  | 'tr'
  | 'ul'

/** An HTML element of a block, with its range in the fence's text. */
export interface Element extends Range {
  name: ElementName
  properties: Properties | undefined
  children: Element[]
  /** In place of children: in a caption, a cell, a list item, or the `<p>` or `<div>` that stands for a table with no rows. */
  slot: Slot | undefined
  /** On a column's heading: the key that records use for the column. */
  key: string | undefined
  /** On a table: the column whose text gives each row its `id`. */
  rowIds?: number
  /** On a row of such a table: that cell, what the `id` starts with, and the cell that is to hold the row's link. */
  idFrom?: {cell: Element; prefix: string; linkIn?: Element | undefined}
}

/** Text that the host turns into content. */
export interface Slot {
  text: Text
  /** `false`: the text is shown as it is, with its line breaks. */
  isMarkdown: boolean
  /** Whether its column or its table says `markdown: true`. */
  asksForMarkdown?: boolean | undefined
  /** That of its table or list, from which a block in the text counts on. */
  depth: number
}

export function createElement(
  name: ElementName,
  {start, end}: Range,
  children: Element[] = [],
  properties?: Properties
): Element {
  return {
    name,
    properties,
    children,
    slot: undefined,
    key: undefined,
    start,
    end
  }
}

/** An element with the range that its children cover, in whatever order they were typed. */
export function enclose(name: ElementName, children: Element[]): Element {
  const range = {start: Infinity, end: -Infinity}

  for (const {start, end} of children) {
    range.start = Math.min(range.start, start)
    range.end = Math.max(range.end, end)
  }

  return createElement(name, range, children)
}

/** The properties that are set, with the styles packed. Nothing, if there are none. */
export function toProperties(
  properties: Properties,
  styles?: Styles
): Properties | undefined {
  let given: Properties | undefined

  for (const name in properties) {
    if (properties[name] !== undefined) (given ??= {})[name] = properties[name]
  }

  const isStyled = styles && Object.keys(styles).length > 0
  return isStyled ? {...given, [stylesMark]: JSON.stringify(styles)} : given
}

/** A span of one goes without saying. */
export function spanOf(count: number): number | undefined {
  return count > 1 ? count : undefined
}

export const ownElements: TextElements<Element> = {
  childrenOf: ({children}) => children,
  nameOf: ({name}) => name,
  propertiesOf: ({properties}) => properties,
  setProperties: (element, properties) =>
    void (element.properties = properties),
  factsOf: (element) => element,
  ownTextOf: ({slot}) => slot && toPlainText(slot.text.value),
  isEmpty: ({slot}) => slot?.text.value === ''
}

export type Attributes = Array<[name: string, value: string]>

/** Properties as HTML attributes, for hosts that write HTML themselves. */
export function toAttributes(properties: Properties | undefined): Attributes {
  const attributes: Attributes = []

  for (const name in properties) {
    const value = properties[name]
    attributes.push([
      toAttributeName(name),
      Array.isArray(value) ? value.join(' ') : String(value)
    ])
  }

  return attributes
}

/** The way back. */
export function fromAttributes(attributes: Attributes): Properties {
  const properties: Properties = {}

  for (const [name, value] of attributes) {
    if (name === 'class') properties.className = value.match(/\S+/g) ?? []
    else properties[toPropertyName(name)] = value
  }

  return properties
}

const toAttributeName = remembered((property) => {
  if (property === 'className') return 'class'
  const hasDashes = /^(?:aria|data)[A-Z]/.test(property)
  return property.replaceAll(/[A-Z]/g, hasDashes ? '-$&' : '$&').toLowerCase()
})

const toPropertyName = remembered((name) =>
  /^(?:aria|data)-/.test(name)
    ? name.replaceAll(/-[a-z]/g, (found) => found.slice(1).toUpperCase())
    : toJsxName(name)
)

/** JSX spells these few as the DOM does, and the rest as HTML does. */
export function toJsxName(attribute: string): string {
  const names = ['className', 'colSpan', 'rowSpan', 'tabIndex']
  return names.find((one) => toAttributeName(one) === attribute) ?? attribute
}

/** Each cell repeats the same few names. */
function remembered(rename: (name: string) => string): typeof rename {
  const known = new Map<string, string>()

  return (name) => {
    let result = known.get(name)
    if (result === undefined && known.size < 100)
      known.set(name, (result = rename(name)))
    return result ?? rename(name)
  }
}

// The seam between the format and its hosts: elements, with slots that a host fills.
import type {Range} from '../problems/problem.js'
import type {Text} from '../read/data.js'
import type {Styles} from '../style/declaration.js'
import {packStyles, stylesMark, type Properties} from '../style/pack-styles.js'

export type ElementName =
  | 'caption'
  | 'col'
  | 'colgroup'
  | 'li'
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
  /** In place of children, in a caption, a cell or a list item. */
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

  return styles ? {...given, [stylesMark]: packStyles(styles)} : given
}

/** A span of one goes without saying. */
export function spanOf(count: number): number | undefined {
  return count > 1 ? count : undefined
}

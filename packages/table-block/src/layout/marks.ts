// What tells the style sheet and the browser's script what a table asks for. These are properties, as in hast.
import type {Attribute} from '../options/attribute.js'
import {blockOptions} from '../options/block-options.js'
import type {BlockOption, Owner} from '../options/block-options.js'
import type {Elements} from '../style/apply-styles.js'
import {stylesMark, type Properties} from '../style/declaration.js'
import {toProperties} from './element.js'

/** Every block has this class, and so has each table that a site's defaults serve. */
export const blockClass = 'table-block'
/** For cards. On a cell: its heading. On a row: the values of the spans that reach it from above. */
export const labelMark = 'dataTableBlockLabel'
/** For `sticky` and `stack`, on a cell that has a sentence. */
export const proseMark = 'dataTableBlockProse'
/** On a cell that starts with a word of a left-to-right script, and goes on in a right-to-left one. */
export const mixedMark = 'dataTableBlockMixed'
/** On a cell that is first in its row, but does not name it. It is then neither stuck, nor the title of a card. */
export const innerMark = 'dataTableBlockInner'
/** On a block or a heading, until the site's defaults are applied: the options that it has turned off. */
export const offMark = 'dataTableBlockOff'
/** Keeps the site's defaults from a table, or from all in an element. */
export const optOutClass = 'no-table-block'
/** Of a row's link to itself. */
export const linkClass = 'table-block-link'

/** By owner, the options that have an attribute, in the order in which HTML gets those. */
const marked = {
  table: listMarked('table'),
  column: listMarked('column'),
  cell: listMarked('cell')
}
const cellMarks = [
  'align',
  'colSpan',
  'rowSpan',
  'scope',
  innerMark,
  labelMark,
  mixedMark,
  proseMark,
  ...namesOf('cell')
]

/** What a sanitizer has to let through, and what converting must know for a block's own. */
export const marks = {
  blockClass,
  linkClass,
  optOutClass,
  styles: stylesMark,
  /** By element, the properties that a block can give it, beside its styles, `id` and classes. */
  byElement: {
    table: [...namesOf('table'), offMark],
    td: cellMarks,
    th: [...cellMarks, offMark, ...namesOf('column')],
    tr: [labelMark]
  }
}

/** The attributes for those of an owner's `settings` that have one. A column's go on its heading. */
export function toMarks(
  owner: Owner,
  settings: object
): Properties | undefined {
  let result: Properties | undefined

  for (const {0: option, 1: attribute} of marked[owner]) {
    const value = attribute.toAttribute(Reflect.get(settings, option))
    if (value !== undefined) (result ??= {})[attribute.name] = value
  }

  return result
}

/** The options that an element's attributes stand for. */
export function fromMarks(
  owner: Owner,
  properties: Properties | undefined
): Record<string, string | true> {
  const settings: Record<string, string | true> = {}

  for (const [option, attribute] of marked[owner]) {
    const given = properties?.[attribute.name] ?? false
    const value =
      given === false ? undefined : attribute.fromAttribute(String(given))
    if (value !== undefined) settings[option] = value
  }

  return settings
}

/** A table with one of these options scrolls by itself, which has to work by keyboard too. */
export function toScrolling(settings: {
  stack?: unknown
  sticky?: unknown
}): Properties {
  return settings.stack || settings.sticky ? {tabIndex: 0} : {}
}

/** Takes off those of `wanted` that have no value. */
export function setMarks<Node>(
  {propertiesOf, setProperties}: Elements<Node>,
  node: Node,
  wanted: Properties
): void {
  const given = propertiesOf(node)

  for (const name in wanted) {
    if (given?.[name] === wanted[name]) continue
    setProperties(
      node,
      toProperties(given ? {...given, ...wanted} : wanted) ?? {}
    )
    return
  }
}

function listMarked(owner: Owner): Array<readonly [string, Attribute]> {
  return Object.entries<BlockOption>(blockOptions[owner])
    .flatMap(([option, {shownBy}]) =>
      typeof shownBy === 'object' ? [[option, shownBy] as const] : []
    )
    .toSorted(
      ([, a], [, b]) => Number(a.name > b.name) - Number(a.name < b.name)
    )
}

function namesOf(owner: Owner): string[] {
  return [...new Set(marked[owner].map(([, {name}]) => name))]
}

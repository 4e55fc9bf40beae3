import type {Element, Properties} from 'hast'
import {toAttributes} from 'table-block'
import {
  blockOptions,
  marks,
  toAlignment,
  toDeclaration,
  type Styles
} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'

/** What an element's attributes come to. */
export interface Attributes {
  properties: Properties
  styles: Styles
}

/** Attributes that say what a style can. */
const styleAttributes: Record<string, string | undefined> = {
  bgColor: 'background-color',
  height: 'height',
  vAlign: 'vertical-align',
  width: 'width'
}
const {table, td, th, tr} = marks.byElement
const cellStyles = ['style', ...Object.keys(styleAttributes)]

/** By element, the attributes that a block can hold. */
const held: Record<string, string[] | undefined> = {
  col: ['span', 'style', 'width'],
  colgroup: ['span'],
  table: [...table, 'bgColor', 'className', 'height', 'id', 'style', 'width'],
  td: [...td, ...cellStyles],
  th: [...th, ...cellStyles],
  tr: [...tr, 'align', 'bgColor', 'id', 'vAlign']
}

export function readAttributes(
  {properties: given, tagName}: Element,
  losses: Set<string>
): Attributes {
  const attributes: Attributes = {properties: {}, styles: {}}
  const {style, ...others} = given
  // These options bring it back.
  const {stack, sticky} = blockOptions.table
  if (given[stack.shownBy.name] ?? given[sticky.shownBy.name])
    delete others.tabIndex
  // A site's style sheet draws the lines of a block, and pads its cells.
  for (const name of ['border', 'cellPadding', 'cellSpacing'])
    delete others[name]
  // The style comes last, since it wins over the attributes.
  if (style) others.style = style

  for (const [name, value] of Object.entries(others)) {
    const property = styleAttributes[name]
    const align = toAlignment(String(value).toLowerCase())

    if (!held[tagName]?.includes(name) || (name === 'align' && !align)) {
      const [[spelled] = []] = toAttributes({[name]: ''})
      losses.add(`\`${spelled}\` on \`<${tagName}>\``)
    } else if (name === 'style') {
      for (const declaration of String(value).split(';')) {
        const [key = '', text = ''] = declaration.split(/:(.*)/s)
        addStyle(key.trim(), text.trim())
      }
    } else if (property) {
      addStyle(property, String(value))
    } else {
      attributes.properties[name] = name === 'align' ? align : value
    }
  }

  return attributes

  function addStyle(key: string, value: string): void {
    if (!key && !value) return
    const name = key.startsWith('--') ? key : key.toLowerCase()
    const declaration = toDeclaration(name, value)
    if ('fault' in declaration || (tagName === 'col' && name !== 'width'))
      return void losses.add(`the style ${quote(key)} on \`<${tagName}>\``)
    // The later one wins, also over a shorthand between the two.
    delete attributes.styles[declaration.property]
    attributes.styles[declaration.property] = declaration.value
  }
}

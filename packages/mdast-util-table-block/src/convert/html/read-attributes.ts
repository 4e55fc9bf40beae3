import type {Element, Properties} from 'hast'
import {
  alignments,
  labelMark,
  mergeStyles,
  proseMark,
  quote,
  sortMark,
  tableMarks,
  toAttributes,
  toDeclaration,
  valueMark,
  type Styles
} from 'table-block/internal'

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
const cellAttributes = [
  'align',
  'colSpan',
  'rowSpan',
  'scope',
  labelMark,
  valueMark,
  'style',
  ...Object.keys(styleAttributes)
]

/** By element, the attributes that a block can hold. */
const held: Record<string, string[] | undefined> = {
  col: ['span', 'style', 'width'],
  colgroup: ['span'],
  table: [
    'bgColor',
    'className',
    ...Object.values(tableMarks),
    'height',
    'id',
    'style',
    'width'
  ],
  td: cellAttributes,
  th: [...cellAttributes, proseMark, sortMark],
  tr: ['align', 'bgColor', 'id', labelMark, 'vAlign']
}

export function readAttributes(
  {properties: given, tagName}: Element,
  losses: Set<string>
): Attributes {
  const attributes: Attributes = {properties: {}, styles: {}}
  const {style, ...others} = given
  // These options bring it back.
  if (given[tableMarks.stack] ?? given[tableMarks.sticky])
    delete others.tabIndex

  for (const [name, value] of Object.entries({
    ...others,
    ...(style ? {style} : {})
  })) {
    const property = styleAttributes[name]
    const align = alignments.find((one) => one === String(value).toLowerCase())

    if (!held[tagName]?.includes(name) || (name === 'align' && !align)) {
      losses.add(
        `\`${toAttributes({[name]: ''})[0]?.[0]}\` on \`<${tagName}>\``
      )
    } else if (name === 'style') {
      for (const declaration of String(value).split(';'))
        addStyle(...splitDeclaration(declaration))
    } else if (property) {
      addStyle(property, String(value))
    } else {
      attributes.properties[name] = name === 'align' ? align : value
    }
  }

  return attributes

  function addStyle(key: string, value: string): void {
    if (!key && !value) return
    const declaration = toDeclaration(
      key.startsWith('--') ? key : key.toLowerCase(),
      value
    )
    if (
      'fault' in declaration ||
      (tagName === 'col' && declaration.property !== 'width')
    )
      losses.add(`the style ${quote(key)} on \`<${tagName}>\``)
    else
      attributes.styles =
        mergeStyles(attributes.styles, {
          [declaration.property]: declaration.value
        }) ?? {}
  }
}

function splitDeclaration(text: string): [key: string, value: string] {
  const [key = '', ...rest] = text.split(':')
  return [key.trim(), rest.join(':').trim()]
}

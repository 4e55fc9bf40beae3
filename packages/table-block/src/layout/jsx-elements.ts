// MDX parses an author's HTML into nodes of its own, which are the same in mdast and hast.
import type {Elements} from '../style/apply-styles.js'
import {toStyleKey, type Properties} from '../style/declaration.js'
import {toAttributes, fromAttributes} from './element.js'
import {optOutClass} from './marks.js'

export interface JsxElement {
  name: string | null
  attributes: Array<{
    type: string
    name?: string
    value?: string | {type: string; value: string} | null
  }>
}

/** Lets `elements` see those nodes too. */
export function withJsx<Node, Given>(elements: Given & Elements<Node>): Given {
  return {
    ...elements,
    nameOf: (node: Node) =>
      isJsx(node)
        ? /^[a-z][a-z\d]*$/.exec(node.name ?? '')?.[0]
        : elements.nameOf(node),
    propertiesOf: (node: Node) =>
      isJsx(node) ? readProperties(node) : elements.propertiesOf(node),
    setProperties: (node: Node, properties: Properties) =>
      isJsx(node)
        ? writeProperties(node, properties)
        : elements.setProperties(node, properties)
  }
}

export function isJsx(node: unknown): node is JsxElement {
  const {type} = node as {type?: string}
  return type === 'mdxJsxFlowElement' || type === 'mdxJsxTextElement'
}

function readProperties({attributes, name: tag}: JsxElement): Properties {
  return fromAttributes(
    attributes.flatMap(({name = 'class', value}): Array<[string, string]> => {
      const plain = name === 'className' ? 'class' : name.toLowerCase()
      // Code may give a table any class, so none can be added.
      if (typeof value !== 'string' && plain === 'class')
        return tag === 'table' ? [[plain, optOutClass]] : []
      if (typeof value === 'string') return [[plain, value]]
      const text = value?.value.trim() ?? ''
      return /^\d+$/.test(text) ? [[plain, text]] : []
    })
  )
}

/** Adds what is new, and leaves the author's expressions as they are. */
function writeProperties(node: JsxElement, properties: Properties): void {
  const before = readProperties(node)

  for (const [property, given] of Object.entries(properties)) {
    if (String(given) === String(before[property])) continue
    const [plain = '', text = ''] = toAttributes({[property]: given})[0] ?? []
    const own = node.attributes.find(
      ({name}) => name === property || name === plain
    )
    if (own && typeof own.value !== 'string') continue
    const attribute = {
      type: 'mdxJsxAttribute',
      name: own?.name ?? (plain.includes('-') ? plain : property),
      value: property === 'style' && !own ? toStyleExpression(text) : text
    }
    node.attributes = [
      ...node.attributes.filter((other) => other !== own),
      attribute
    ]
  }
}

/** React takes no text for a style. */
function toStyleExpression(style: string) {
  const entries = style.split('; ').map((declaration) => {
    const [name = '', value = ''] = declaration.split(/: (.*)/s)
    return [toStyleKey(name), value] as const
  })
  const expression = {
    type: 'ObjectExpression',
    properties: entries.map(([key, value]) => ({
      type: 'Property',
      kind: 'init',
      key: {type: 'Literal', value: key},
      value: {type: 'Literal', value}
    }))
  }
  const body = [{type: 'ExpressionStatement', expression}]

  return {
    type: 'mdxJsxAttributeValueExpression',
    value: JSON.stringify(Object.fromEntries(entries)),
    data: {estree: {type: 'Program', sourceType: 'module', body}}
  }
}

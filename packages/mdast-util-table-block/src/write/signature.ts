import type {RootContent} from 'mdast'
import {isObject} from 'table-block/internal'
import {encodeText, isBareUrl, toBlocks, withChildren} from '../tree/content.js'

const ignored = new Set([
  'children',
  'data',
  'position',
  'label',
  'referenceType'
])

export function isSame(
  expected: RootContent[],
  actual: RootContent[] | undefined
): boolean {
  return actual !== undefined && signature(actual) === signature(expected)
}

/** GFM links a bare URL however it is escaped, so one in code or plain text is let pass. */
export function isSamePiped(
  expected: RootContent[],
  actual: RootContent[] | undefined
): boolean {
  return (
    isSame(expected, actual) ||
    isSame(unlinkBareUrls(expected), actual && unlinkBareUrls(actual))
  )
}

/**
 * Equal for two cells that mean the same, however each is spelled. It is how a
 * writer checks its output. A tag counts the same as HTML and as JSX.
 */
export function signature(nodes: RootContent[]): string {
  return sign(toBlocks(nodes))
    .replaceAll(/[\t\n\r ]*\0[\t\n\r ]*/g, '\0')
    .replaceAll('&quot;', '"')
}

function sign(nodes: RootContent[]): string {
  return nodes.map(signNode).join('')
}

function signNode(node: RootContent): string {
  if (node.type === 'text')
    return encodeText(node.value.replaceAll(/\r?\n/g, ' '))
  if (node.type === 'break') return '\0break\0'
  if (node.type === 'html')
    return node.value === '&#58;'
      ? ':'
      : node.value.replace(/^<(\w+)([^>]*) \/>$/, '<$1$2></$1>')
  const inner = 'children' in node ? sign(node.children) : ''
  if (node.type === 'paragraph') return `\0(\0${inner}\0)\0`

  if (
    'attributes' in node &&
    Array.isArray(node.attributes) &&
    'name' in node
  ) {
    const name = String(node.name)
    return `<${name}${node.attributes.map(signAttribute).join('')}>${inner}</${name}>`
  }

  const fields = Object.entries(node)
    .filter(([key, value]) => !ignored.has(key) && isSet(node, key, value))
    .toSorted(([a], [b]) => (a < b ? -1 : 1))
  return `\u0001${JSON.stringify(fields)}${inner}\u0001`
}

/** A parser spells out defaults that a plugin may leave unsaid. */
function isSet(node: RootContent, key: string, value: unknown): boolean {
  if (node.type === 'list' && key === 'start')
    return Boolean(node.ordered) && (value ?? 1) !== 1
  return key === 'checked' ? typeof value === 'boolean' : Boolean(value)
}

/** Turns links that are only their URL into text. */
function unlinkBareUrls(nodes: RootContent[]): RootContent[] {
  return nodes.flatMap((node) => {
    if (!('children' in node)) return node
    return isBareUrl(node)
      ? node.children
      : withChildren(node, unlinkBareUrls(node.children))
  })
}

function signAttribute(attribute: unknown): string {
  if (!isObject(attribute)) return ''
  const {name = '', value} = attribute
  const text = isObject(value) ? `{${String(value.value)}}` : value
  return ` ${String(name)}${typeof text === 'string' ? `="${encodeText(text)}"` : ''}`
}

import type {RootContent} from 'mdast'
import {encodeText, findDifferences, isJsx} from 'table-block/internal'
import type {JsxElement} from 'table-block/internal'
import {childrenOf, isBareUrl, toBlocks} from '../tree/content.js'
import {placeBlock} from '../tree/mdast-elements.js'
import type {TableBlock} from '../tree/nodes.js'
import {replaceNodes} from '../tree/replace-nodes.js'

const ignored = new Set([
  'children',
  'data',
  'position',
  'label',
  'referenceType'
])

/** The references that keep the start of a paragraph from being syntax. */
const guards = new Map([
  ['&#32;', ' '],
  ['&#58;', ':']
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
  const unlink = (nodes: RootContent[]) =>
    replaceNodes(nodes, (node) =>
      isBareUrl(node) ? childrenOf(node) : undefined
    )
  return (
    isSame(expected, actual) ||
    isSame(unlink(expected), actual && unlink(actual))
  )
}

/**
 * Equal for two cells that mean the same, however each is spelled. It is how a
 * writer checks its output. A tag counts the same as HTML and as JSX.
 */
export function signature(nodes: RootContent[]): string {
  return sign(toBlocks(nodes))
    .replaceAll(/(?:(?<![\t\n\r ])[\t\n\r ]+)?\0[\t\n\r ]*/g, '\0')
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
    return (
      guards.get(node.value) ??
      node.value.replace(/^<(\w+)([^>]*) \/>$/, '<$1$2></$1>')
    )
  const inner = 'children' in node ? sign(node.children) : ''
  if (node.type === 'paragraph') return `\0(\0${inner}\0)\0`

  if (isJsx(node))
    return `<${node.name}${node.attributes.map(signAttribute).join('')}>${inner}</${node.name}>`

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

function signAttribute({name = '', value}: JsxElement['attributes'][0]) {
  if (value === null || value === undefined) return ` ${name}`
  const text = typeof value === 'string' ? value : `{${value.value}}`
  return ` ${name}="${encodeText(text)}"`
}

/** Whether `actual`, which was read from some text, is all that the format can say of `wanted`, with its tables. */
export function isSameContent(
  wanted: RootContent[],
  actual: RootContent[]
): boolean {
  const [own, others]: [TableBlock[], TableBlock[]] = [[], []]
  return (
    isSame(takeTables(wanted, own), takeTables(actual, others)) &&
    own.every((table, index) => {
      const other = others[index]
      return (
        other &&
        findDifferences(placeBlock(table), placeBlock(other), {
          isSameContent: (a, b) => isSameContent(childrenOf(a), childrenOf(b)),
          isUnsaid: ({data}) => !data
        }).length === 0
      )
    })
  )
}

/** Leaves a rule in the place of each. */
function takeTables(nodes: RootContent[], tables: TableBlock[]): RootContent[] {
  return replaceNodes(nodes, (node) => {
    if (node.type !== 'tableBlock') return
    tables.push(node)
    return [{type: 'thematicBreak'}]
  })
}

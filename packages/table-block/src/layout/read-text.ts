import {toPlainText} from '../sort/plain-text.js'
import type {Elements} from '../style/apply-styles.js'
import {PlacedTable} from './from-elements.js'

/** A tree whose text can be read. */
export interface TextElements<Node> extends Elements<Node> {
  /** The text of a node that has no children to ask: text, code, or an image's `alt`. */
  ownTextOf: (node: Node) => string | undefined
  /** The source of HTML that the host has not parsed. */
  htmlOf?: (node: Node) => string | undefined
  /** Default: it has no children. */
  isEmpty?: (node: Node) => boolean
}

const apart = new Set(
  'blockquote br div h1 h2 h3 h4 h5 h6 li ol p pre'.split(' ')
)
/** Most raw HTML in a cell is one tag, which has no text unless it is an image. */
const loneTag = /^<\/?(?!img)[a-z][^<>]*>$/i
const unseen = new Set(['annotation', 'script', 'style'])

/** What a reader sees of a node, on one line. A list gives its first items, and a table its headings. */
export function readText<Node>(
  node: Node,
  elements: TextElements<Node>
): string {
  const text = collect(node, elements)
  return (
    text.includes('\n') ? text.replaceAll(/(?<!\s)\s*\n\s*/g, ' ') : text
  ).trim()
}

function collect<Node>(node: Node, elements: TextElements<Node>): string {
  const {childrenOf, htmlOf, nameOf, ownTextOf, propertiesOf} = elements
  const html = htmlOf?.(node)
  if (html !== undefined) {
    const gap = apart.has(/\w+/.exec(html)?.[0] ?? '') ? '\n' : ''
    return loneTag.test(html) ? gap : gap + toPlainText(html)
  }

  const own = ownTextOf(node)
  if (own !== undefined) return own

  const name = nameOf(node) ?? ''
  const children = childrenOf(node) ?? []
  const isFootnote =
    name === 'sup' && children.some((child) => nameOf(child) === 'a')
  const isHidden = unseen.has(name) || propertiesOf(node)?.ariaHidden === 'true'
  if (isFootnote || isHidden) return ''

  if (name === 'ul') {
    const items = children.filter(nameOf).slice(0, 10)
    return `\n${items.map((item) => readText(item, elements)).join(', ')}\n`
  }

  if (name === 'table') {
    const {head, dataRows} = new PlacedTable(node, elements)
    return (head.at(-1) ?? dataRows[0] ?? [])
      .map((cell) => readText(cell.node, elements).padEnd(8, '…'))
      .join('\u00A0')
  }

  let text = ''
  for (const child of children) text += collect(child, elements)
  return apart.has(name) ? `\n${text}\n` : text
}

// What a browser would make of a parsed page that is more than content.
import type {Element, Nodes as HastNodes} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import {toHtml} from 'hast-util-to-html'
import type {Nodes, Root} from 'mdast'
import type {MdxJsxFlowElement, MdxJsxTextElement} from 'mdast-util-mdx-jsx'
import {tablePart} from 'mdast-util-table-block/internal/convert'
import {toHast, type State} from 'mdast-util-to-hast'
import {find, html} from 'property-information'
import {findCommentMarks, type Tags} from 'table-block/internal'
import {visit} from 'unist-util-visit'
import {
  findRefusedScheme,
  isAllowedAttribute,
  isAllowedTag
} from './allow-list.js'

type Jsx = MdxJsxFlowElement | MdxJsxTextElement

export interface Findings {
  /** Each is spelled as a template would have it: `<script`, `onclick=`, `javascript:`, `{a}` or `[label]:`. */
  active: string[]
  /** How many code spans with the text of `neighbour` stand in the second cell of a row, as they were written. */
  neighbours: number
}

/** This would be active, if anything before it took its first backtick. */
export const neighbour = '{<next>}'

/** A parser adds some of these, and we write the others for tables and task lists. */
const ownTag = /^(?:body|caption|col|colgroup|head|html)$/
const ownProperty = /^(?:className|data[A-Z]\w*|style)$/
/** We write spans and styles as JSON in JSX. */
const ownExpression =
  /^(?:\d+|\{(?:(?:\w+|"[\w-]+"): "(?:[^"\\]|\\.)*"(?:, )?)*\})$/
/** Without GFM, a pipe table is a paragraph. */
const pathToNeighbour = /^html body(?: table tbody tr td)?(?: p)? code$/

export function findActive(tree: Root, tags: Tags): Findings {
  const findings: Findings = {active: [], neighbours: 0}
  visit(tree, (node) => {
    findings.active.push(...describeNode(node, tags))
  })

  const hast = toHast(tree, {
    allowDangerousHtml: true,
    handlers: {mdxJsxFlowElement: toElement, mdxJsxTextElement: toElement}
  })
  inspect(fromHtml(toHtml(hast, {allowDangerousHtml: true})), [], findings)
  return findings
}

function describeNode(node: Nodes, tags: Tags): string[] {
  switch (node.type) {
    case 'code':
      return node.lang && tags.languageOf(node.lang) ? [node.lang] : []
    case 'definition':
      return [`[${node.label}]:`]
    case 'footnoteDefinition':
      return [`[^${node.label}]:`]
    case 'mdxJsxFlowElement':
    case 'mdxJsxTextElement':
      return describeJsx(node)
    default:
      if (!node.type.startsWith('mdx') || !('value' in node)) return []
      return [node.type.endsWith('Esm') ? node.value : `{${node.value}}`]
  }
}

/** Components and expressions, which leave no trace in HTML. */
function describeJsx({attributes, name}: Jsx): string[] {
  const expressions = attributes.flatMap(({type, value}) => {
    if (type === 'mdxJsxExpressionAttribute') return `{${value}}`
    const code = typeof value === 'object' ? value?.value : undefined
    return code === undefined || ownExpression.test(code) ? [] : `{${code}}`
  })
  return /^[a-z][\da-z]*$/.test(name ?? '')
    ? expressions
    : [`<${name ?? '>'}`, ...expressions]
}

function toElement(state: State, node: Jsx): Element {
  const properties = Object.fromEntries(
    node.attributes.flatMap((one) =>
      one.type === 'mdxJsxAttribute'
        ? [[one.name, typeof one.value === 'string' ? one.value : '1']]
        : []
    )
  )
  const [tagName = 'span'] = /^[a-z][\da-z]*$/.exec(node.name ?? '') ?? []
  return {type: 'element', tagName, properties, children: state.all(node)}
}

function inspect(node: HastNodes, path: Element[], findings: Findings): void {
  if (node.type === 'element') {
    path.push(node)
    findings.active.push(...describeElement(node))
    if (isNeighbour(node, path)) findings.neighbours++
  }

  if ('children' in node)
    for (const child of node.children) inspect(child, path, findings)
  if (node.type === 'element') path.pop()
}

function describeElement({properties, tagName: name}: Element): string[] {
  // A task list's box is as harmless as a span.
  const isBox = name === 'input' && properties.type === 'checkbox'
  const tagName = isBox ? 'span' : name

  const found = Object.entries(properties).flatMap(([property, given]) => {
    if (isBox && /^(?:checked|disabled|type)$/.test(property)) return []
    const value = [given].flat().join(' ')
    // The next run would take this for the table's end.
    if (findCommentMarks(value).length > 0) return 'table-block'
    if (isAllowedAttribute(tagName, property, value))
      return findRefusedScheme(value, property) ?? []
    const isOwn =
      (tablePart.test(tagName) && ownProperty.test(property)) ||
      (property === 'className' && /^(?:code|li|ol|ul)$/.test(tagName))
    return isOwn ? [] : `${find(html, property).attribute}=`
  })
  return isAllowedTag(tagName) || ownTag.test(tagName)
    ? found
    : [`<${tagName}`, ...found]
}

function isNeighbour({children: [text]}: Element, path: Element[]): boolean {
  if (text?.type !== 'text' || text.value !== neighbour) return false
  const [, , , , row, cell] = path
  const cells = row?.children.filter(({type}) => type === 'element')
  return (
    pathToNeighbour.test(path.map(({tagName}) => tagName).join(' ')) &&
    (!cells || (cells.length === 2 && cells[1] === cell))
  )
}

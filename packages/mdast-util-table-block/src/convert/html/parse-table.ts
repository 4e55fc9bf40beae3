// Parses a table as a browser would. What is Markdown already goes through the parser as a placeholder.
import type {Element, Root, RootContent as HastContent} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import type {RootContent} from 'mdast'
import {toProperties, type Properties} from 'table-block/internal'
import {childrenOf} from '../../tree/content.js'
import {tablePart} from '../../cells/contain-tags.js'
import {writeTag} from '../write-tag.js'
import {findRuns, isTableTag} from './find-runs.js'
import {attributesOfJsx, liftSimpleJsx, nameOfJsx} from './jsx.js'

export interface ParsedTable {
  table: Element
  /** The Markdown that an element stands for, if it is a placeholder. */
  markdownOf: (node: HastContent) => RootContent | undefined
  losses: Set<string>
}

/** Why a table cannot become a block even with losses. */
export class Refusal extends Error {}

export const tooDeep =
  'Its tables or other elements are nested too deeply, past the depth limit'

const placeholder = 'table-block-markdown'

/** `nodes` are one JSX element, or HTML with Markdown between. */
export function parseTable(nodes: RootContent[]): ParsedTable {
  const held: RootContent[] = []
  const losses = new Set<string>()
  const root = parseHtml()
  // A browser moves all that stands between cells out of the table.
  const [table, stray] = root.children.filter(
    (node) => node.type !== 'text' || /[^\t\n\f\r ]/.test(node.value)
  )

  if (stray || table?.type !== 'element' || table.tagName !== 'table') {
    throw new Refusal(
      'Text, an expression or another element stands between its cells. After a blank line, a tag that is indented by four spaces counts as code'
    )
  }

  return {
    table,
    losses,
    markdownOf: (node) =>
      node.type === 'element' && node.tagName === placeholder
        ? held[Number(node.properties.id)]
        : undefined
  }

  function parseHtml(): Root {
    try {
      return fromHtml(nodes.map(toSource).join(''), {fragment: true})
    } catch (error) {
      throw error instanceof RangeError ? new Refusal(tooDeep) : error
    }
  }

  function toSource(node: RootContent): string {
    if (node.type === 'html') return node.value + (isTableTag(node) ? '' : '\n')
    if (node.type === 'text' && !node.value.trim()) return ' '
    const name = nameOfJsx(node) ?? ''
    const children = childrenOf(node)
    if (tablePart.test(name))
      return `${writeTag(name, readKnown(node), 'html')}${children.map(toSource).join('')}</${name}>`
    const hasParts = children.some((one) =>
      tablePart.test(nameOfJsx(one) ?? '')
    )
    if (node.type === 'paragraph' && hasParts)
      return children.map(toSource).join('')
    if (!isBalanced(node))
      throw new Refusal(
        'One of its tags is part of a list or a quote in a cell. Put a blank line before that tag, and do not indent it'
      )
    return `<${placeholder} id=${held.push(liftSimpleJsx(node)) - 1}></${placeholder}>`
  }

  function readKnown(node: RootContent): Properties | undefined {
    const attributes = attributesOfJsx(node)
    for (const [name, value] of Object.entries(attributes))
      if (value === undefined) losses.add(`the expression in \`${name}\``)
    return toProperties(attributes)
  }
}

function isBalanced(node: RootContent): boolean {
  if (!('children' in node)) return true
  const inTables = new Set(
    findRuns(node.children).flatMap((run) => (run.isClosed ? run.nodes : []))
  )
  return node.children.every(
    (child) => inTables.has(child) || (!isTableTag(child) && isBalanced(child))
  )
}

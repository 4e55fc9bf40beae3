// In an HTML table, or above a pipe table, a cell's text starts a line of the page, where more is syntax.
import type {RootContent} from 'mdast'
import {htmlBlockNames, htmlRawNames} from 'micromark-util-html-tag-name'
import {readTag} from 'table-block/internal'
import {toBlocks} from '../tree/content.js'
import {replaceNodes, type Replace} from '../tree/replace-nodes.js'
import {containTags} from '../cells/contain-tags.js'
import {writeText} from './write-tag.js'

/** These start an HTML block in Markdown, so they cannot stand in a paragraph. */
export const blockTags = new Set([...htmlBlockNames, ...htmlRawNames])

/** Whether it is a tag beside which a browser shows no space. */
export function breaksLine(node: RootContent | undefined): boolean {
  const {name = ''} = (node?.type === 'html' && readTag(node.value)) || {}
  return name === 'br' || blockTags.has(name)
}

/** A cell's content as blocks that can stand in the page, and change nothing else on it. */
export function toOwnBlocks(nodes: RootContent[]): RootContent[] {
  const blocks = toBlocks(containTags(nodes, true)).map(toRawHtml)
  return replaceNodes(replaceNodes(blocks, guardColon), guardTag)
}

/** A paragraph that would be read as raw HTML can be just that, if it has only tags and text. */
function toRawHtml(node: RootContent): RootContent {
  if (node.type !== 'paragraph' || !opensRawHtml(node.children[0])) return node
  let value = ''

  for (const child of node.children) {
    if (child.type === 'html') value += child.value
    else if (child.type === 'text') value += writeText(child.value, false)
    else return node
  }

  return {type: 'html', value}
}

/** At the start of a line, `<div>` would make raw HTML of the code and the escapes after it. An encoded space before it prevents that. */
export const guardTag: Replace = (node, siblings, parent, index) => {
  if (!opensRawHtml(node)) return
  const before = siblings[index - 1]
  const startsLine = before
    ? before.type === 'break' ||
      (before.type === 'text' && before.value.endsWith('\n'))
    : parent?.type === 'paragraph'
  return startsLine ? [{type: 'html', value: '&#32;'}, node] : undefined
}

function opensRawHtml(node: RootContent | undefined): boolean {
  if (node?.type !== 'html') return false
  const [, name = ''] = /^<\/?([\da-z]+)[\s/>]/i.exec(node.value) ?? []
  return /^<[!?]/.test(node.value) || blockTags.has(name.toLowerCase())
}

/** At the start of a paragraph, the reference and the text of `[1]: Smith` would be a definition. */
const guardColon: Replace = (node, [first, second], parent) => {
  if (node !== second || node.type !== 'text' || node.value[0] !== ':') return
  if (parent?.type !== 'paragraph' || !first?.type.endsWith('Reference')) return
  return [
    {type: 'html', value: '&#58;'},
    {type: 'text', value: node.value.slice(1)}
  ]
}

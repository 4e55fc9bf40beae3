// A cell's HTML becomes Markdown where that means the same, and stays HTML where it does not.
import type {Element, ElementContent} from 'hast'
import {toHtml} from 'hast-util-to-html'
import type {ListItem, RootContent} from 'mdast'
import {htmlRawNames} from 'micromark-util-html-tag-name'
import {
  isPhrasing,
  readInRuns,
  toParagraph,
  withChildren
} from '../../tree/content.js'
import {createItem, createList} from '../../tree/create-nodes.js'
import {blockTags} from '../to-own-blocks.js'
import {putInTags, readPhrasing, type PhrasingReading} from './read-phrasing.js'

export interface ContentReading extends PhrasingReading {
  readNested: (table: Element) => RootContent
}

const depths = [1, 2, 3, 4, 5, 6] as const

export function readContent(
  nodes: ElementContent[],
  reading: ContentReading
): RootContent[] {
  const blocks = readBlocks(nodes)
  const [only, other] = blocks
  return only?.type === 'paragraph' && !other ? only.children : blocks

  function readBlocks(children: ElementContent[]): RootContent[] {
    return readInRuns(
      children,
      (child) => child.type === 'element' && isBlock(child) && readBlock(child),
      (run) => {
        const phrasing = readPhrasing(run, reading)
        return phrasing.length > 0 ? [toParagraph(phrasing)] : []
      }
    )
  }

  function isBlock(node: ElementContent): boolean {
    const markdown = reading.markdownOf(node)
    if (markdown) return markdown.type !== 'html' && !isPhrasing([markdown])
    return (
      node.type === 'element' &&
      (blockTags.has(node.tagName) || node.children.some(isBlock))
    )
  }

  function readBlock(element: Element): RootContent[] {
    const markdown = reading.markdownOf(element)
    if (markdown) return [markdown]
    if (element.tagName === 'table') return [reading.readNested(element)]
    const simple = readSimpleBlock(element)
    if (simple) return simple
    if (!holdsMarkdown(element))
      return [{type: 'html', value: writeWithoutGaps(element)}]
    return putInTags(readBlocks(element.children), element)
  }

  function readSimpleBlock(element: Element): RootContent[] | undefined {
    const {children, properties, tagName} = element
    const {start, ...others} = properties
    if (Object.keys(tagName === 'ol' ? others : properties).length > 0) return
    const depth = depths.find((one) => tagName === `h${one}`)

    if (tagName === 'p') return readBlocks(children)
    if (tagName === 'hr') return [{type: 'thematicBreak'}]
    if (tagName === 'pre') return readCode(element)
    if (tagName === 'blockquote' && children.some(isBlock)) {
      const quoted = readBlocks(children)
      return [withChildren({type: 'blockquote', children: []}, quoted)]
    }

    if (depth && !children.some(isBlock)) {
      const phrasing = readPhrasing(children, reading)
      return [withChildren({type: 'heading', depth, children: []}, phrasing)]
    }

    if (tagName !== 'ul' && tagName !== 'ol') return

    const items = children.filter(
      (child) => child.type !== 'text' || child.value.trim()
    )
    if (items.length === 0 || !items.every((item) => isBare(item, 'li'))) return
    const list = createList(items.map(readItem), tagName === 'ol')
    if (typeof start === 'number') list.start = start
    return [list]
  }

  function readItem({children}: Element): ListItem {
    const item = withChildren(createItem([]), readBlocks(children))
    item.spread = item.children
      .slice(1)
      .some(({type}) => type !== 'list' && type !== 'code')
    return item
  }

  function holdsMarkdown(node: ElementContent): boolean {
    return (
      reading.markdownOf(node) !== undefined ||
      (node.type === 'element' && node.children.some(holdsMarkdown))
    )
  }
}

function readCode(pre: Element): RootContent[] | undefined {
  const [code, other] = pre.children
  if (other || code?.type !== 'element' || code.tagName !== 'code') return
  const {className = [], ...others} = code.properties
  const [, lang = null] = /^language-([^\s,`]+)$/.exec(String(className)) ?? []
  const [text, more] = code.children
  const saysMore =
    Object.keys(others).length > 0 || (!lang && String(className))
  if (more || text?.type !== 'text' || saysMore) return
  const value = text.value.replace(/\n$/, '')
  return [{type: 'code', lang, meta: null, value}]
}

function isBare(node: ElementContent, name: string): node is Element {
  return (
    node.type === 'element' &&
    node.tagName === name &&
    Object.keys(node.properties).length === 0
  )
}

/** A blank line would end the HTML block, and let Markdown at its text. */
function writeWithoutGaps(element: Element): string {
  const html = toHtml(element, {
    characterReferences: {useNamedReferences: true}
  })
  if (htmlRawNames.includes(element.tagName)) return html
  return html.replaceAll(
    /\n(?=[\t ]*\n)/g,
    html.includes('<pre') ? '&#10;' : ''
  )
}

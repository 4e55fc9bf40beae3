// From the HTML that pipe tables need for breaks and lists, to Markdown.
import {htmlVoidElements} from 'html-void-elements'
import type {List, ListItem, RootContent} from 'mdast'
import {readTag} from 'table-block/internal'
import {
  childrenOf,
  contains,
  toParagraph,
  withChildren
} from '../../tree/content.js'
import {createItem, createList} from '../../tree/create-nodes.js'
import {attributesOfJsx, nameOfJsx} from '../html/jsx.js'

const breakTag = /^<(?:br\s*\/?|\/br\s*)>$/i
const breakHolders = new Set([
  'delete',
  'emphasis',
  'link',
  'linkReference',
  'strong'
])

/** Gives `nodes` themselves where there is nothing to lift. */
export function liftHtml(nodes: RootContent[]): RootContent[] {
  if (nodes.every(({type}) => type === 'text' || type === 'inlineCode'))
    return nodes
  const blocks = liftBlocks(nodes, true)
  const [first, second] = blocks
  if (first?.type !== 'paragraph' || second) return blocks
  const isSame =
    first.children.length === nodes.length &&
    first.children.every((node, index) => node === nodes[index])
  return isSame ? nodes : first.children
}

function liftBlocks(
  nodes: RootContent[],
  splitsParagraphs: boolean
): RootContent[] {
  const blocks: RootContent[] = []
  let run: RootContent[][] = []

  for (const piece of splitElements(nodes)) {
    const list = liftList(piece)
    if (list) endRun(list)
    else run.push(piece)
  }

  endRun()
  return blocks

  function endRun(...next: List[]): void {
    for (const children of liftBreaks(run, splitsParagraphs)) {
      if (children.length > 0) blocks.push(toParagraph(children))
    }

    blocks.push(...next)
    run = []
  }
}

/** Gives paragraphs. Markdown has no break at an edge, so that one stays HTML, as do three in a row. */
function liftBreaks(
  pieces: RootContent[][],
  splitsParagraphs: boolean
): RootContent[][] {
  const paragraphs: RootContent[][] = []
  let current: RootContent[] = []
  let gap: RootContent[] = []
  let hasContent = false

  for (const piece of pieces) {
    const [node] = piece
    if (!node) continue

    if (isBreak(node) || isSpace(node)) {
      gap.push(node)
      continue
    }

    const count = gap.filter(isBreak).length
    const content = piece.length === 1 ? [liftInside(node)] : piece

    if (!hasContent || count === 0 || count > 2) {
      for (const one of [...gap, ...content]) current.push(one)
    } else if (count === 2 && splitsParagraphs) {
      paragraphs.push(current)
      current = content
    } else {
      trimLast(current)
      for (let left = count; left > 0; left--) current.push({type: 'break'})
      for (const one of trimFirst(content)) current.push(one)
    }

    gap = []
    hasContent = true
  }

  return [...paragraphs, [...current, ...gap]].map((nodes) =>
    trimLast(trimFirst(nodes))
  )
}

function liftInside(node: RootContent): RootContent {
  if (!breakHolders.has(node.type) || !('children' in node)) return node
  const [children = []] = liftBreaks(splitElements(node.children), false)
  const copy = withChildren(node, children)
  if (!contains(copy, ({type}) => type === 'break')) return node
  // Without its position, the node is not written as it was typed.
  return {...copy, position: undefined}
}

function liftList(piece: RootContent[]): List | undefined {
  const element = readElement(piece)
  if (element?.name !== 'ul' && element?.name !== 'ol') return
  const children: ListItem[] = []

  for (const inner of splitElements(element.children)) {
    if (inner.every(isSpace)) continue
    const item = readElement(inner)
    if (item?.name !== 'li') return
    children.push(
      withChildren(createItem([]), liftBlocks(item.children, false))
    )
  }

  if (children.length === 0) return
  return createList(children, element.name === 'ol')
}

/** Splits into single nodes and whole elements, from opening to closing tag. */
function splitElements(nodes: RootContent[]): RootContent[][] {
  const pieces: RootContent[][] = []
  const open: string[] = []

  for (const node of nodes) {
    const tag = tagOf(node)
    const {isClosing, name} =
      tag && !tag.source.endsWith('/>') ? tag : {isClosing: false, name: ''}
    // An item needs no closing tag before the next.
    if (name === 'li' && !isClosing && open.at(-1) === 'li') open.pop()
    if (open.length === 0) pieces.push([node])
    else pieces.at(-1)?.push(node)
    if (!name || htmlVoidElements.includes(name)) continue
    if (!isClosing) open.push(name)
    else if (open.includes(name)) open.length = open.lastIndexOf(name)
  }

  return pieces
}

function tagOf(node: RootContent | undefined) {
  const tag = node?.type === 'html' && readTag(node.value.toLowerCase())
  return tag
    ? {...tag, isBare: !tag.source.slice(tag.name.length + 1, -1).trim()}
    : undefined
}

/** Reads an element that has no attributes, be it HTML or JSX. */
function readElement(
  piece: RootContent[]
): {name: string; children: RootContent[]} | undefined {
  const [first] = piece
  const last = piece.at(-1)

  if (first?.type === 'html') {
    const [opening, closing] = [tagOf(first), tagOf(last)]
    const name =
      opening?.isBare && !opening.isClosing ? opening.name : undefined
    const isClosed = closing?.isClosing && closing.name === name
    if (!name || (!isClosed && name !== 'li')) return
    return {name, children: piece.slice(1, isClosed ? -1 : undefined)}
  }

  const name = first && nameOfJsx(first)
  return name && Object.keys(attributesOfJsx(first)).length === 0
    ? {name, children: childrenOf(first)}
    : undefined
}

export function isBreak(node: RootContent): boolean {
  if (node.type === 'html') return breakTag.test(node.value)
  const element = readElement([node])
  return element?.name === 'br' && element.children.length === 0
}

function isSpace(node: RootContent): boolean {
  return node.type === 'text' && !/[^\t ]/.test(node.value)
}

function trimFirst(nodes: RootContent[]): RootContent[] {
  return trimAt(nodes, 0, /^[\t ]+/)
}

function trimLast(nodes: RootContent[]): RootContent[] {
  return trimAt(nodes, nodes.length - 1, /(?<![\t ])[\t ]+$/)
}

/** Changes the list, but not the node in it. */
function trimAt(
  nodes: RootContent[],
  index: number,
  space: RegExp
): RootContent[] {
  const node = nodes[index]
  if (node?.type !== 'text' || !space.test(node.value)) return nodes
  const value = node.value.replace(space, '')
  nodes.splice(index, 1, ...(value ? [{...node, value}] : []))
  return nodes
}

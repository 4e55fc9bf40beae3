// From the HTML that pipe tables need for breaks and lists, to Markdown.
import {htmlVoidElements} from 'html-void-elements'
import type {List, ListItem, RootContent} from 'mdast'
import {readTag} from 'table-block/internal'
import {
  childrenOf,
  contains,
  readInRuns,
  toParagraph,
  trimLines,
  withChildren
} from '../../tree/content.js'
import {createItem, createList} from '../../tree/create-nodes.js'
import {attributesOfJsx, nameOfJsx} from '../html/jsx.js'

const breakTag = /^<(?:br\s*\/?|\/br\s*)>$/i
const noTag = {isClosing: false, name: ''}
const breakHolder = /^(?:delete|emphasis|link|linkReference|strong)$/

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
  return readInRuns(splitElements(nodes), liftList, (run) =>
    liftBreaks(run, splitsParagraphs)
      .filter((children) => children.length > 0)
      .map(toParagraph)
  )
}

/** Gives paragraphs. Markdown has no break at an edge, so that one stays HTML, as do three in a row. */
function liftBreaks(
  pieces: RootContent[][],
  splitsParagraphs: boolean
): RootContent[][] {
  const paragraphs: RootContent[][] = []
  const current: RootContent[] = []
  const gap: RootContent[] = []

  for (const piece of pieces) {
    if (piece.every((node) => isBreak(node) || isSpace(node))) {
      gap.push(...piece)
      continue
    }

    const count = current.length > 0 ? gap.filter(isBreak).length : 0
    if (count === 0 || count > 2) for (const node of gap) current.push(node)
    else if (count === 1) current.push({type: 'break'})
    else if (splitsParagraphs) paragraphs.push(current.splice(0))
    else current.push({type: 'break'}, {type: 'break'})
    gap.length = 0
    for (const node of piece) current.push(piece[1] ? node : liftInside(node))
  }

  paragraphs.push([...current, ...gap])
  return paragraphs.map((nodes) => trimLines(nodes, '\t '))
}

function liftInside(node: RootContent): RootContent {
  if (!breakHolder.test(node.type) || !('children' in node)) return node
  const [children = []] = liftBreaks(splitElements(node.children), false)
  const copy = withChildren(node, children)
  if (!contains(copy, ({type}) => type === 'break')) return node
  // Without its position, the node is not written as it was typed.
  return {...copy, position: undefined}
}

function liftList(piece: RootContent[]): [List] | undefined {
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
  return [createList(children, element.name === 'ol')]
}

/** Splits into single nodes and whole elements, from opening to closing tag. */
function splitElements(nodes: RootContent[]): RootContent[][] {
  const pieces: RootContent[][] = []
  const open: string[] = []

  for (const node of nodes) {
    const tag = tagOf(node)
    const {isClosing, name} = tag && !tag.source.endsWith('/>') ? tag : noTag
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
  return node?.type === 'html' ? readTag(node.value.toLowerCase()) : undefined
}

/** Reads an element that has no attributes, be it HTML or JSX. */
function readElement(
  piece: RootContent[]
): {name: string; children: RootContent[]} | undefined {
  const [first] = piece

  if (first?.type === 'html') {
    const [, name] = /^<(\w+)\s*>/.exec(first.value.toLowerCase()) ?? []
    const closing = tagOf(piece.at(-1))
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

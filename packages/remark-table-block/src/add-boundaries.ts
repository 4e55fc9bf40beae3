import type {Nodes, Parents, RootContent} from 'mdast'

// remark-smartypants joins all the text of a page, and starts afresh only at a paragraph, a heading or
// the cell of a pipe table. So in `Saw` | `"fast"`, it would take the first quote for a closing one.
// A boundary is an empty text node with an empty paragraph in it, which nothing renders. Only a cell
// with a quote at an edge needs one, so other cells and all rows keep their children.

/** A quote, with the punctuation and the letter or two that decide which way it curls. */
const quoteAtStart = /^[^\s\p{L}\p{N}]{0,9}["']/u
const quoteAtEnd = /["'][^\s]{0,3}$/
const phrasing =
  /^(?:delete|emphasis|inlineCode|link|linkReference|mdxJsxTextElement|strong|text)$/

/** The node that holds the text of a cell, or of a paragraph or heading in it. */
type Line = Parents & {children: RootContent[]}

export function addBoundaries(block: Nodes): void {
  let previous: {line: Line; text: string} | undefined
  search(block)

  function search(node: Nodes): void {
    if (!('children' in node)) return
    const isLine = node.children.some(({type}) => phrasing.test(type))
    const text = isLine ? textOf(node) : ''
    if (!isLine) for (const child of node.children) search(child)
    if (!text) return
    const startsAfresh = node.type === 'paragraph' || node.type === 'heading'
    const needsOne =
      !startsAfresh &&
      (quoteAtStart.test(text) ||
        quoteAtEnd.test(previous?.text.slice(-4) ?? ''))
    const line: Line = node

    // Plugins often look at a cell's first child, so the boundary ends the text before it if it can.
    const before = previous?.line.children
    if (needsOne && before) before.push(createBoundary(before.at(-1), 'end'))
    else if (needsOne)
      line.children.unshift(createBoundary(line.children[0], 'start'))
    previous = {line, text}
  }
}

/** As remark-smartypants sees it. */
function textOf(node: Nodes): string {
  if (node.type === 'text') return node.value
  if (node.type === 'inlineCode') return 'A'
  return 'children' in node ? node.children.map(textOf).join('') : ''
}

/** remark-lint drops the messages around a node that has no position. */
function createBoundary(
  beside: RootContent | undefined,
  edge: 'end' | 'start'
): RootContent {
  const point = beside?.position?.[edge]
  const place = () => point && {position: {start: {...point}, end: {...point}}}
  const children = [{type: 'paragraph', children: [], ...place()}]
  return Object.assign({type: 'text', value: '', ...place()} as const, {
    children
  })
}

import type {Code, List, Paragraph, RootContent} from 'mdast'
import {createItem, createList} from '../tree/create-nodes.js'
import type {Labels} from '../tree/labels.js'
import {setPosition} from '../tree/position.js'
import {buildLine} from './build-simple.js'
import type {CellText, Syntax} from './parse-cell.js'

/** The rest of a line. A space at its end could be a hard break. */
const rest = String.raw`[^\n]*(?<! )(?=\n|$)`
/** A line that opens no block in any familiar syntax. */
const line = String.raw`(?!import|export|\d{1,9}[.)]|\x60{3})(?:[\p{L}\p{N}\x60[]|\*{1,3}[^\s*]|!\[)${rest}`
/** These tags cannot interrupt a paragraph. */
const tagLine = String.raw`<(?:a|b|code|i|img|kbd|su[bp])[ >]${rest}`
const paragraph = String.raw`${line}(?:\n(?:${line}|${tagLine}))*`
const items = String.raw`- ${line}(?:\n- ${line})*|1\. ${line}(?:\n\d{1,9}\. ${line})*`
/** After a list, a further line would continue it, and a further list would join it. */
const list = String.raw`(?<list>${items})(?=$|\n\n(?![\d-]))`
/** Nothing but its closing fence ends code, and no line in it may be like one. */
const code = String.raw`\x60{3}(?<lang>[\w#+:-]{0,99})(?<lines>(?:\n(?! *\x60{3})[^\0\n\r]*)*)\n\x60{3}(?=\n|$)`
const block = new RegExp(`(${paragraph}|${list}|${code})\n{0,2}`, 'guy')
/** A pattern keeps a place to go back to for each character, and megabytes would fill the stack. */
const longest = 10_000

/** Builds paragraphs, tight lists and fenced code without a parser, or gives up. */
export function buildSimpleBlocks(
  {value, locate}: CellText,
  syntax: Syntax,
  labels: Labels
): RootContent[] | undefined {
  if (!syntax.isFamiliar || value.length > longest) return
  const source = value.replace(/\n$/, '')
  const nodes: RootContent[] = []
  let end = 0

  for (const {0: whole, 1: text = '', groups = {}, index} of source.matchAll(
    block
  )) {
    const {lang, lines} = groups
    const node =
      lines === undefined
        ? (groups.list ? buildList : buildParagraph)(text, index)
        : place<Code>(
            {
              type: 'code',
              lang: lang || null,
              meta: null,
              value: lines.slice(1)
            },
            text,
            index
          )
    if (!node) return
    nodes.push(node)
    end = index + whole.length
  }

  return end === source.length ? nodes : undefined

  function buildParagraph(text: string, start: number): Paragraph | undefined {
    const children = buildLine(text, start, syntax, {labels, locate})
    return (
      children && place<Paragraph>({type: 'paragraph', children}, text, start)
    )
  }

  function buildList(text: string, start: number): List | undefined {
    const node = createList([], text[0] !== '-')

    for (const {0: item, index} of text.matchAll(/[^\n]+/g)) {
      const indent = item.indexOf(' ') + 1
      const content = buildParagraph(item.slice(indent), start + index + indent)
      if (!content) return
      node.children.push(place(createItem([content]), item, start + index))
    }

    return place(node, text, start)
  }

  function place<Node extends RootContent>(
    node: Node,
    text: string,
    start: number
  ): Node {
    return setPosition(node, locate(start, start + text.length))
  }
}

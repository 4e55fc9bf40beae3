import type {Code, List, Paragraph, RootContent} from 'mdast'
import {createItem, createList} from '../tree/create-nodes.js'
import {setPosition} from '../tree/position.js'
import {buildRun, hasMarker} from './build-simple.js'
import type {CellText} from './parse-cell.js'

/** A line that opens no block in any familiar syntax, and ends in no hard break. */
const line = String.raw`(?!import|export|\d+[.)]|\x60{3})[\p{L}\p{N}\x60*[][^\n]*(?<! )(?:\n|$)`
/** After a list, a further line would continue it, and a further list would join it. */
const list = String.raw`(?:- ${line})+(?=$|\n[^-])|(?=1\.)(?:\d{1,9}\. ${line})+(?=$|\n\D)`
/** Nothing but its closing fence ends code, and no line in it is like one. */
const code = String.raw`\x60{3}([\w#+:-]*)\n((?:(?! *\x60{3})[^\0\n\r]*\n)*)\x60{3}(?:\n|$)`
const block = new RegExp(
  String.raw`(?:((?:${line})+)|(${list})|(${code}))\n?`,
  'uy'
)

/** A line that is sure to be a paragraph, whatever inline syntax it has. */
const loneLine = /^(?:\*{0,2}[\p{L}\p{N}]|`)[^\p{Cc}]*$/u

/** Blocks, with the paragraphs whose one line still needs a parser. */
export interface SimpleBlocks {
  nodes: Array<Code | List | Paragraph>
  unparsed: Map<CellText, Paragraph>
}

/** Builds paragraphs, tight lists and fenced code without a parser, or gives up. */
export function buildSimpleBlocks(
  {value, locate}: CellText,
  markers: RegExp
): SimpleBlocks | undefined {
  const result: SimpleBlocks = {nodes: [], unparsed: new Map()}

  for (let start = 0; start < value.length; start = block.lastIndex) {
    block.lastIndex = start
    const [, paragraph, items, fenced, lang, body = ''] =
      block.exec(value) ?? []
    const text = (paragraph ?? items ?? fenced)?.replace(/\n$/, '')
    if (!text || (!fenced && hasMarker(text, markers))) return
    const node = fenced
      ? place<Code>(
          {
            type: 'code',
            lang: lang || null,
            meta: null,
            value: body.slice(0, -1)
          },
          text,
          start
        )
      : (items ? buildList : buildParagraph)(text, start)
    if (!node) return
    result.nodes.push(node)
  }

  return result

  function buildParagraph(text: string, start: number): Paragraph | undefined {
    const children = buildRun(text, start, locate)
    const node = place<Paragraph>(
      {type: 'paragraph', children: children ?? []},
      text,
      start
    )
    if (children) return node
    // Here, a marker in what only looks like a code span would go unseen.
    if (!loneLine.test(text) || markers.test(text)) return
    result.unparsed.set(
      {
        value: text,
        isDocument: false,
        locate: (from, to) => locate(start + from, start + to)
      },
      node
    )
    return node
  }

  function buildList(text: string, start: number): List | undefined {
    const node = createList([], text[0] !== '-')

    for (const {0: item, index} of text.matchAll(/[^\n]+/g)) {
      const markerLength = item.indexOf(' ') + 1
      const paragraph = buildParagraph(
        item.slice(markerLength),
        start + index + markerLength
      )
      if (!paragraph) return
      node.children.push(place(createItem([paragraph]), item, start + index))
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

import type {Code, List, Paragraph} from 'mdast'
import type {Locate} from '../format/locate.js'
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

/** Builds paragraphs and tight lists of simple text, and fenced code, without a parser. Or gives up. */
export function buildSimpleBlocks(
  {value, locate}: CellText,
  markers: RegExp
): Array<Code | List | Paragraph> | undefined {
  const nodes: Array<Code | List | Paragraph> = []

  for (let start = 0; start < value.length; start = block.lastIndex) {
    block.lastIndex = start
    const [, paragraph, items, fenced, lang, body = ''] =
      block.exec(value) ?? []
    const text = (paragraph ?? items ?? fenced)?.replace(/\n$/, '')
    if (!text || (!fenced && hasMarker(text, markers))) return
    const node = fenced
      ? setPosition<Code>(
          {
            type: 'code',
            lang: lang || null,
            meta: null,
            value: body.slice(0, -1)
          },
          locate(start, start + text.length)
        )
      : (items ? buildList : buildParagraph)(text, start, locate)
    if (!node) return
    nodes.push(node)
  }

  return nodes
}

function buildParagraph(
  text: string,
  start: number,
  locate: Locate
): Paragraph | undefined {
  const children = buildRun(text, start, locate)
  return (
    children &&
    setPosition<Paragraph>(
      {type: 'paragraph', children},
      locate(start, start + text.length)
    )
  )
}

function buildList(
  text: string,
  start: number,
  locate: Locate
): List | undefined {
  const node = createList([], text[0] !== '-')

  for (const {0: itemText, index} of text.matchAll(/[^\n]+/g)) {
    const from = start + index
    const markerLength = itemText.indexOf(' ') + 1
    const paragraph = buildParagraph(
      itemText.slice(markerLength),
      from + markerLength,
      locate
    )
    if (!paragraph) return
    const item = createItem([paragraph])
    node.children.push(setPosition(item, locate(from, from + itemText.length)))
  }

  return setPosition(node, locate(start, start + text.length))
}

import type {List, Paragraph} from 'mdast'
import type {Locate} from '../format/locate.js'
import {createItem, createList} from '../tree/create-nodes.js'
import {setPosition} from '../tree/position.js'
import {buildRun, hasMarker} from './build-simple.js'
import type {CellText} from './parse-cell.js'

/** A line that opens no block in any familiar syntax, and ends in no hard break. */
const line = String.raw`(?!import|export|\d+[.)])[\p{L}\p{N}\x60*[][^\n]*(?<! )(?:\n|$)`
/** After a list, a further line would continue it, and a further list would join it. */
const block = new RegExp(
  String.raw`(?:((?:${line})+)|((?:- ${line})+)(?=$|\n[^-]))\n?`,
  'uy'
)
const bullet = '- '

/** Builds paragraphs and tight bullet lists of simple text without a parser, or gives up. */
export function buildSimpleBlocks(
  {value, locate}: CellText,
  markers: RegExp
): Array<List | Paragraph> | undefined {
  if (hasMarker(value, markers)) return
  const nodes: Array<List | Paragraph> = []

  for (let start = 0; start < value.length; start = block.lastIndex) {
    block.lastIndex = start
    const [, paragraph, list] = block.exec(value) ?? []
    const text = (paragraph ?? list)?.replace(/\n$/, '')
    const node =
      text && (list ? buildList : buildParagraph)(text, start, locate)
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
  const list = createList([])

  for (const {0: itemText, index} of text.matchAll(/[^\n]+/g)) {
    const from = start + index
    const paragraph = buildParagraph(
      itemText.slice(bullet.length),
      from + bullet.length,
      locate
    )
    if (!paragraph) return
    const item = createItem([paragraph])
    list.children.push(setPosition(item, locate(from, from + itemText.length)))
  }

  return setPosition(list, locate(start, start + text.length))
}

import type {Code, List, Paragraph, RootContent} from 'mdast'
import {createItem, createList} from '../tree/create-nodes.js'
import type {Labels} from '../tree/labels.js'
import {setPosition} from '../tree/position.js'
import {buildLine} from './build-simple.js'
import type {CellText, Syntax} from './parse-cell.js'

/** The start of text that opens no block in any familiar syntax. */
const textStart = String.raw`(?!import|export|\d{1,9}[.)]|\x60{3})(?:[\p{L}\p{N}\x60[]|\*{1,3}[^\s*]|!\[)`
/** The kinds of line, by the sign that stands for each in `block`. Any other line is a `?`. */
const kinds = Object.entries({
  _: /^$/,
  t: new RegExp(`^${textStart}`, 'u'),
  '-': new RegExp(`^- ${textStart}`, 'u'),
  o: new RegExp(String.raw`^1\. ${textStart}`, 'u'),
  n: new RegExp(String.raw`^\d{1,9}\. ${textStart}`, 'u'),
  // These tags cannot interrupt a paragraph.
  '<': /^<(?:a|b|code|i|img|kbd|su[bp])[ >]/,
  f: /^```$/,
  l: /^```[\w#+:-]{1,99}$/,
  x: /^ *```/
})
/**
 * A paragraph, a list or code, and a blank line. After a list, a further line would continue it, and
 * a further list would join it. Nothing but its closing fence ends code, and no line in it may be like one.
 */
const block = /(t[t<]*|(?:-+|o[no]*)(?=$|_[^o-])|[fl][^flx]*f)_?/gy

/** Builds paragraphs, tight lists and fenced code without a parser, or gives up. */
export function buildSimpleBlocks(
  {value, locate}: CellText,
  syntax: Syntax,
  labels: Labels
): RootContent[] | undefined {
  if (!syntax.isFamiliar || /[\0\r]/.test(value)) return
  const lines = value.replace(/\n$/, '').split('\n')
  const signs = lines.map(
    (line) => kinds.find(([, pattern]) => pattern.test(line))?.[0] ?? '?'
  )
  const nodes: RootContent[] = []
  let offset = 0
  let done = 0

  for (const {0: whole, 1: own = ''} of signs.join('').matchAll(block)) {
    const text = lines.slice(done, done + own.length).join('\n')
    const build =
      own[0] === 't'
        ? buildParagraph
        : /^[fl]/.test(own)
          ? buildCode
          : buildList
    const node = build(text, offset)
    if (!node) return
    nodes.push(node)
    offset += text.length + 1 + whole.length - own.length
    done += whole.length
  }

  return done === lines.length ? nodes : undefined

  function buildCode(text: string, start: number): Code {
    const [first = '', ...rest] = text.split('\n')
    const code = {
      lang: first.slice(3) || null,
      meta: null,
      value: rest.slice(0, -1).join('\n')
    }
    return place<Code>({type: 'code', ...code}, text, start)
  }

  function buildParagraph(text: string, start: number): Paragraph | undefined {
    // A space at the end of a line could be a hard break.
    if (text.endsWith(' ') || text.includes(' \n')) return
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

import type {PhrasingContent} from 'mdast'
import type {Locate} from 'table-block/internal'
import {setPosition} from '../tree/position.js'
import type {CellText} from './parse-cell.js'

// Each pattern takes only a form that CommonMark can read in no other way. Each repetition has
// a bound, since it keeps a place to go back to for each character, and megabytes would fill the stack.

/** Also a line ending, `!` before no bracket, `_` inside a word, and `&` before a space. */
const plain = String.raw`(?:[^\p{Cc}!&*<[\\\]_\x60]{1,1000}|\n|!(?!\[)|(?<=[\dA-Za-z])_(?=[\dA-Za-z])|&(?= ))`
const code = String.raw`\x60([^\p{Cc} \x60][^\p{Cc}\x60]{0,9999})\x60(?!\x60)`
/** A letter or digit just inside each marker lets it open or close, whatever is outside. */
const attention = String.raw`(\*\*?)(?=[\p{L}\p{N}])([^*]{1,9999})(?<=[\p{L}\p{N}])\2(?![*_])`
const link = String.raw`\[([^[\]]{1,9999})\]\(([^\p{Cc}\s&()<>\\\x60]{1,9999})\)`

const hardBreak = String.raw`\\\n(?=\S)`

const notPlain = /[\p{Cc}!&*<[\\\]_`]/u
const token = new RegExp(
  `${code}|${attention}|${link}|(${hardBreak})|${plain}`,
  'uy'
)
/** What code spans and destinations hold is not searched for syntax. */
const opaque = /(?<=\]\()[^)]+|(`)[^`]+`/g

/** Builds plain text, code spans, emphasis and links without a parser, or gives up. */
export function buildSimple(
  {value, isDocument, locate}: CellText,
  markers: RegExp
): PhrasingContent[] | undefined {
  if (isDocument || value.startsWith(' ') || value.endsWith(' ')) return

  if (value && !notPlain.test(value)) {
    if (markers.test(value)) return
    const position = locate(0, value.length)
    return [position ? {type: 'text', value, position} : {type: 'text', value}]
  }

  return hasMarker(value, markers) ? undefined : buildRun(value, 0, locate)
}

export function hasMarker(text: string, markers: RegExp): boolean {
  return markers.test(text) && markers.test(text.replaceAll(opaque, '$1'))
}

/** `text` stands at `base` in its cell. */
export function buildRun(
  text: string,
  base: number,
  locate: Locate
): PhrasingContent[] | undefined {
  const nodes: PhrasingContent[] = []
  let textStart = 0
  let index = 0

  while (index < text.length) {
    token.lastIndex = index
    const match = token.exec(text)
    if (!match) return
    const end = token.lastIndex

    if (match[1] ?? match[3] ?? match[4] ?? match[6]) {
      const node = buildMarkup(match, base + index, locate)
      if (!node) return
      addText()
      nodes.push(setPosition(node, locate(base + index, base + end)))
      textStart = end
    }

    index = end
  }

  addText()
  return nodes

  function addText(): void {
    if (textStart === index) return
    const node: PhrasingContent = {
      type: 'text',
      value: text.slice(textStart, index)
    }
    nodes.push(setPosition(node, locate(base + textStart, base + index)))
  }
}

function buildMarkup(
  [
    ,
    codeText,
    marker = '[',
    stressed,
    label,
    url = '',
    lineBreak
  ]: RegExpExecArray,
  start: number,
  locate: Locate
): PhrasingContent | undefined {
  if (lineBreak) return {type: 'break'}
  if (codeText) return {type: 'inlineCode', value: codeText}
  const children = buildRun(
    stressed ?? label ?? '',
    start + marker.length,
    locate
  )
  if (!children) return
  if (label) return {type: 'link', title: null, url, children}
  return {type: marker === '*' ? 'emphasis' : 'strong', children}
}

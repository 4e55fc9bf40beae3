import type {PhrasingContent} from 'mdast'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import type {Locate} from 'table-block/internal'
import type {Labels} from '../tree/labels.js'
import {setPosition} from '../tree/position.js'
import type {CellText} from './parse-cell.js'

// Each pattern takes only a form that CommonMark can read in no other way. Each repetition has
// a bound, since it keeps a place to go back to for each character, and megabytes would fill the stack.

/** Also a line ending, `!` before no bracket, `_` inside a word, and `&` before a space. */
const plain =
  /[^\p{Cc}!&*<[\\\]_`]{1,1000}|\n|!(?!\[)|(?<=[\dA-Za-z])_(?=[\dA-Za-z])|&(?= )/uy
const notPlain = /[\p{Cc}!&*<[\\\]_`]/u
const code = /`([^\p{Cc} `][^\p{Cc}`]{0,9999})`(?!`)/uy
const hardBreak = /\\\n(?=\S)/y
/** A letter or digit just inside each marker lets it open or close, whatever is outside. */
const attentionInWords =
  /(\*\*?)(?=[\p{L}\p{N}])([^*]{1,9999})(?<=[\p{L}\p{N}])\1(?![*_])/uy
/** So does a space or punctuation just outside, whatever is inside. */
const attentionApart =
  /(?<=^|[\s(])(\*\*?|__?)(?![\s*_])((?:(?!\1)[^]){1,9999})(?<![\s*\\_])\1(?=$|[\s),.:;])/y
/** A badge is an image in a link. */
const label = String.raw`(?:[^[\]]|!\[[^[\]]{0,999}\](?:\([^()]{1,9999}\)|\[[^[\]]{1,999}\])){0,9999}`
const destination = String.raw`(?:[^\p{Cc}\s&()<>\\\x60]|&(?!#?\w{1,32};)){1,9999}`
const bracketed = new RegExp(
  String.raw`(!?)\[(${label})\](?:\((${destination})\)|(?:\[([^[\]]{1,999})\])?(?![(:[]))`,
  'uy'
)
/** What code spans and destinations hold is not searched for syntax. */
const opaque = /(?<=\]\()[^)]+|(`)[^`]+`/g

/** What the text of a cell needs from around it. */
interface Around {
  labels: Labels
  locate: Locate
}

/** Builds plain text, code spans, emphasis, links and images without a parser, or gives up. */
export function buildSimple(
  {value, isDocument, locate}: CellText,
  markers: RegExp,
  labels: Labels
): PhrasingContent[] | undefined {
  if (isDocument || value.startsWith(' ') || value.endsWith(' ')) return

  if (value && !notPlain.test(value)) {
    if (markers.test(value)) return
    const position = locate(0, value.length)
    return [position ? {type: 'text', value, position} : {type: 'text', value}]
  }

  return hasMarker(value, markers)
    ? undefined
    : buildRun(value, 0, {labels, locate})
}

export function hasMarker(text: string, markers: RegExp): boolean {
  return markers.test(text) && markers.test(text.replaceAll(opaque, '$1'))
}

/** `text` stands at `base` in its cell. */
export function buildRun(
  text: string,
  base: number,
  around: Around
): PhrasingContent[] | undefined {
  const nodes: PhrasingContent[] = []
  let textStart = 0
  let index = 0
  let end = 0

  for (; index < text.length; index = end) {
    if (match(plain)) continue
    const node = buildMarkup()
    if (!node) return
    if (node.type === 'text') continue
    addText()
    nodes.push(setPosition(node, around.locate(base + index, base + end)))
    textStart = end
  }

  addText()
  return nodes

  function match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = index
    const found = pattern.exec(text)
    end = pattern.lastIndex
    return found
  }

  function buildMarkup(): PhrasingContent | undefined {
    const [, value] = match(code) ?? []
    if (value) return {type: 'inlineCode', value}
    if (match(hardBreak)) return {type: 'break'}
    const brackets = match(bracketed)
    if (brackets) return buildBracketed(brackets, base + index, around)

    const [, marker, inner = ''] =
      match(attentionInWords) ?? match(attentionApart) ?? []
    if (!marker || inner.includes(marker.charAt(0))) return
    const children = buildRun(inner, base + index + marker.length, around)
    return children && {type: marker[1] ? 'strong' : 'emphasis', children}
  }

  function addText(): void {
    if (textStart === index) return
    const node: PhrasingContent = {
      type: 'text',
      value: text.slice(textStart, index)
    }
    nodes.push(setPosition(node, around.locate(base + textStart, base + index)))
  }
}

/** A link, an image or a reference to one. Brackets around what is no label are text, as in `string[]`. */
function buildBracketed(
  [whole, isImage, text = '', url, named]: RegExpExecArray,
  start: number,
  around: Around
): PhrasingContent | undefined {
  if (isImage && notPlain.test(text)) return
  const children = isImage ? [] : buildRun(text, start + 1, around)
  if (!children) return

  if (url)
    return isImage
      ? {type: 'image', title: null, url, alt: text}
      : {type: 'link', title: null, url, children}

  const name = named ?? text
  if (notPlain.test(name) || name.length > 999 || /^ *\^/.test(name)) return
  const identifier = normalizeIdentifier(name)
  if (!around.labels.has(identifier))
    return named ? undefined : {type: 'text', value: whole}

  const reference = {
    label: name,
    identifier: identifier.toLowerCase(),
    referenceType: named ? 'full' : 'shortcut'
  } as const
  return isImage
    ? {type: 'imageReference', alt: text, ...reference}
    : {type: 'linkReference', children, ...reference}
}

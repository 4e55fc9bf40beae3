import type {PhrasingContent} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {createScanner, type Locate, type Token} from 'table-block/internal'
import type {Labels} from '../tree/labels.js'
import {setPosition} from '../tree/position.js'
import type {CellText, Syntax} from './parse-cell.js'

// Each pattern takes only a form that CommonMark can read in no other way. Each repetition has
// a bound, since it keeps a place to go back to for each character, and megabytes would fill the stack.

/** Also a line ending, `!` before no bracket, `_` inside a word, `&` before no name, and a sign between spaces. */
const plain =
  /[^\p{Cc}!&*<[\\\]_`]{1,1000}|\n|!(?!\[)|(?<=[\p{L}\p{N}])_{1,9}(?=[\p{L}\p{N}])|&(?![#\w])|(?<= )[*<_](?= )/uy
const notPlain = /[\p{Cc}!&*<[\\\]_`]/u

const hardBreak = /\\\n(?=\S)/y
/** A letter or digit just inside each marker lets it open or close, whatever is outside. */
const attentionInWords =
  /(\*\*?)(?=[\p{L}\p{N}])([^*]{1,9999})(?<=[\p{L}\p{N}])\1(?![*_])/uy
/** So does a space or punctuation just outside, whatever is inside. */
const attentionApart =
  /(?<=^|[\s(>])(\*\*?|__?)(?![\s*_])((?:(?!\1)[^]){1,9999})(?<![\s*\\_])\1(?=$|[\s),.:;<])/y
/** A badge is an image in a link. */
const label = String.raw`(?:[^[\]]|!\[[^[\]]{0,999}\](?:\([^()]{1,9999}\)|\[[^[\]]{1,999}\])){0,9999}`
const inDestination = String.raw`[^\p{Cc}\s()<>\\\x60]|\\[^\p{Cc}\s<>\x60]`
const destination = String.raw`(?:${inDestination}|\((?:${inDestination}){0,999}\)){1,9999}`
const title = String.raw`"[^\p{Cc}"<\\\x60]{1,999}"|'[^\p{Cc}'<\\\x60]{1,999}'`
const bracketed = new RegExp(
  String.raw`(!?)\[(${label})\](?:\((${destination})(?: (${title}))?\)|(?:\[([^[\]]{0,999})\])?(?![(:[]))`,
  'uy'
)
/** These open nothing, if no later text of the cell is out of sight: a mark that has no partner, and a `<` before no tag or address. */
const lone =
  /(?<![*_])(?:\*{1,9}(?![^*]*\*)|_{1,9}(?![^_]*_))|<(?![!/?A-Za-z])(?![^\s<>@]*@)|<(?=\w{1,99}[,[])/y
/** GFM takes all of such a cell for one address. */
const loneAddress =
  /^https?:\/\/[\da-z][\d.a-z-]{0,999}(?:\/[\w#%+./=?-]{0,9999})?(?<=[\d/A-Za-z])$/
const scan = createScanner({destination: String.raw`\]\([^)]{1,9999}`})

/** A node, more text, or nothing where only a parser can tell. */
type Piece = PhrasingContent | string | undefined

/** What the text of a cell needs from around it. */
interface Around {
  labels: Labels
  locate: Locate
  /** The text is that of a link or an emphasis. */
  isInner?: boolean
}

/** Builds text, code spans, tags, emphasis, links and images without a parser, or gives up. */
export function buildSimple(
  {value, locate}: CellText,
  syntax: Syntax,
  labels: Labels
): PhrasingContent[] | undefined {
  if (value.startsWith(' ') || value.endsWith(' ')) return
  return buildLine(value, 0, syntax, {labels, locate})
}

/** The same for the text of a paragraph, which stands at `start` in its cell. */
export function buildLine(
  text: string,
  start: number,
  syntax: Syntax,
  around: Around
): PhrasingContent[] | undefined {
  const whole = (node: PhrasingContent) => [
    setPosition(node, around.locate(start, start + text.length))
  ]

  if (syntax.linksAddresses && loneAddress.test(text))
    return whole(buildAutolink(text, start, around))

  if (hasMarker(text, syntax.markers)) return
  return text && !notPlain.test(text)
    ? whole({type: 'text', value: text})
    : buildRun(text, start, around)
}

/** What code spans, tags and destinations hold is not searched for syntax. */
function hasMarker(text: string, markers: RegExp): boolean {
  // An escape or a reference can spell an address, which GFM finds after parsing.
  const matches = (typed: string) =>
    markers.test(typed) ||
    (/[&\\]/.test(typed) && markers.test(decodeString(typed)))
  if (!matches(text)) return false
  const parts = Array.from(scan(text), (token) => {
    const {source, type} = token
    if (type === 'destination') return ']('
    return type === 'code' || type === 'tag' || isAutolink(token)
      ? source.charAt(0) + source.slice(-1)
      : source
  })
  return matches(parts.join(''))
}

/** `text` stands at `base` in its cell. */
function buildRun(
  text: string,
  base: number,
  around: Around
): PhrasingContent[] | undefined {
  const nodes: PhrasingContent[] = []

  /** The text since the last node, and where that starts. */
  let value = ''
  let textStart = 0
  let index = 0
  let end = 0
  /** A `[` has been taken for text, which holds only once a link follows it. */
  let isOpen = false

  for (; index < text.length; index = end) {
    const node = match(plain)?.[0] ?? buildMarkup()
    if (node === undefined) return
    if (typeof node === 'string') {
      value += node
      continue
    }

    if (/^link(?:Reference)?$/.test(node.type) && text[index] === '[')
      isOpen = false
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

  function buildMarkup(): Piece {
    if (match(hardBreak)) return {type: 'break'}
    const stray = around.isInner ? undefined : match(lone)
    if (stray) return stray[0]

    if ('&<\\`'.includes(text.charAt(index))) {
      const [markup] = scan(text.slice(index))
      if (!markup) return
      end = index + markup.source.length
      return isAutolink(markup)
        ? buildAutolink(markup.value, base + index + 1, around)
        : buildLiteral(markup, text.charAt(end))
    }

    const brackets = match(bracketed)
    if (brackets) return buildBracketed(brackets, base + index, around)

    // A link cannot stand in another, so the brackets around one are text, as in `Map[[Name](#name)]`.
    const closes = text[index] === ']' && !isOpen && text[index + 1] !== '('
    if (!around.isInner && (text[index] === '[' || closes)) {
      isOpen ||= text[index] === '['
      end = index + 1
      return text.charAt(index)
    }

    const [, marker, inner = ''] =
      match(attentionInWords) ?? match(attentionApart) ?? []
    if (!marker || inner.includes(marker.charAt(0))) return
    const children = buildRun(inner, base + index + marker.length, {
      ...around,
      isInner: true
    })
    return children && {type: marker[1] ? 'strong' : 'emphasis', children}
  }

  function addText(): void {
    if (!value) return
    const node: PhrasingContent = {type: 'text', value}
    value = ''
    nodes.push(setPosition(node, around.locate(base + textStart, base + index)))
  }
}

function isAutolink(
  token: Token<'destination'>
): token is Token & {type: 'autolink'; value: string} {
  return (
    token.type === 'autolink' && /^[\w+.-]{2,32}:\P{Cc}*$/u.test(token.value)
  )
}

function buildAutolink(
  url: string,
  start: number,
  {locate}: Around
): PhrasingContent {
  const text = setPosition<PhrasingContent>(
    {type: 'text', value: url},
    locate(start, start + url.length)
  )
  return {type: 'link', title: null, url, children: [text]}
}

/** `next` is the character after it. */
function buildLiteral(markup: Token<'destination'>, next: string): Piece {
  const {source} = markup
  if (/\p{Cc}/u.test(source)) return
  if (markup.type === 'code') return {type: 'inlineCode', value: markup.value}
  if (markup.type === 'tag')
    return markup.isHtml ? {type: 'html', value: source} : undefined
  if (markup.type === 'escape' || markup.type === 'reference')
    return decodeString(source)
  return source === '&' || (source === '\\' && /\w/.test(next))
    ? source
    : undefined
}

/** A link, an image or a reference to one. Brackets around what is no label are text, as in `string[]`. */
function buildBracketed(
  [whole, isImage, text = '', typed, typedTitle, named]: RegExpExecArray,
  start: number,
  around: Around
): Piece {
  if (isImage && notPlain.test(text)) return
  const children = isImage
    ? []
    : buildRun(text, start + 1, {...around, isInner: true})
  if (!children) return

  if (typed) {
    const target = {
      title: typedTitle ? decodeString(typedTitle.slice(1, -1)) : null,
      url: decodeString(typed)
    }
    return isImage
      ? {type: 'image', ...target, alt: text}
      : {type: 'link', ...target, children}
  }

  const name = named || text
  if (/[\p{Cc}&[\\]|^ *\^/u.test(name) || name.length > 999) return
  const identifier = normalizeIdentifier(name)

  if (!around.labels.has(identifier))
    return notPlain.test(text) || notPlain.test(name) || /^ *\^/.test(text)
      ? undefined
      : whole

  const reference = {
    label: name,
    identifier: identifier.toLowerCase(),
    referenceType: named ? 'full' : named === '' ? 'collapsed' : 'shortcut'
  } as const
  return isImage
    ? {type: 'imageReference', alt: text, ...reference}
    : {type: 'linkReference', children, ...reference}
}

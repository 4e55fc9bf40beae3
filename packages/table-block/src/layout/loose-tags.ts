// A tag that nothing in its cell closes is text. Markdown would hide it, and MDX refuse it:
//
//   Type: Promise<void>
//   Usage: cp <source> <target>
import {htmlVoidElements} from 'html-void-elements'
import {createScanner, type Token} from '../markup.js'
import {applyEdits, type TextEdit} from '../read/apply-edits.js'

type AnyToken = Token<keyof typeof literals>
type Tag = AnyToken & {type: 'tag'}

/** In these, as in code spans, a `<` is no tag, and a character reference would show as it is typed. */
export const literals = {
  fencedCode: String.raw`(?<fence>\x60{3,}|(?<!~)~{3,}(?!~))[^\n\x60]{0,999}\n[^]*?(?:\k<fence>|$)`,
  indentedCode: String.raw`(?:^|\n\n)(?: {4}[^\n]*\n?)+`,
  math: String.raw`\$(?!\s)(?:[^$<]|<(?!/)){1,999}(?<!\s)\$(?!\d)`,
  destination: String.raw`\](?:\(|: *)<[^<>]*>`
}
export const scanTags = createScanner(literals, {
  accepts: (markup) => markup.type !== 'tag' || markup.isHtml
})

const endIsOptional = /^(?:d[dt]|li|p)$/
const tablePart = /^(?:caption|col|colgroup|t[dhr]|tbody|tfoot|thead)$/
/** What these hold is no HTML. */
const rawText = ['script', 'style', 'textarea']
/** What these hold has other rules for its ends. */
const ownRules = ['datalist', 'math', 'ruby', 'select', 'svg']
/** `<host:port>` and `<std::string>` would be links. */
const namedPlaceholder = /^[\w-]+::?[a-z_][\w:]*$/i
/** The mark that makes a bare address of the word before a `<`. */
const addressMark = /(?::(?=\/\/)|(?<=www)\.)[^\s<]*$/i

/** Gives Markdown in which each loose tag is text. */
export function escapeLooseTags(value: string): string {
  if (!value.includes('<')) return value
  const tokens = [...scanTags(value)]
  const {loose} = judgeTags(tokens, value)
  const starts = tokens.filter((token) =>
    token.type === 'autolink'
      ? namedPlaceholder.test(token.value)
      : loose.has(token) ||
        // Such as `Map<?, ?>`, or a comment with no end.
        (token.source === '<' && /[!?]/.test(value.charAt(token.start + 1)))
  )
  return applyEdits(
    value,
    starts.flatMap(({start}) => escapeAt(value, start))
  )
}

/** The tags among `tokens` that are text, and the partner of each that has one. */
export function judgeTags(
  tokens: AnyToken[],
  value: string
): {loose: Set<AnyToken>; partners: Map<AnyToken, Tag>} {
  const tags = tokens.filter((token): token is Tag => token.type === 'tag')
  const partners = pairTags(tags)
  const loose = new Set<AnyToken>()
  /** By name, how many closed elements are around the present tag. */
  const depths = new Map<string, number>()
  const isInside = (name: string) => Boolean(depths.get(name))

  for (const tag of tags) {
    const name = tag.name.toLowerCase()
    if (partners.has(tag))
      depths.set(name, (depths.get(name) ?? 0) + (tag.isClosing ? -1 : 1))
    if (rawText.some(isInside)) continue

    // Outside a table of the cell's own, these would end the cell.
    const isTag = tablePart.test(name)
      ? isInside('table')
      : partners.has(tag) || ownRules.some(isInside) || needsNoEnd(tag, value)
    if (!isTag) loose.add(tag)
  }

  return {loose, partners}
}

function pairTags(tags: Tag[]): Map<AnyToken, Tag> {
  const partners = new Map<AnyToken, Tag>()
  const open = new Map<string, Tag[]>()

  for (const tag of tags) {
    const name = tag.name.toLowerCase()
    // To a browser, `</br>` is a second break.
    if (tag.source.endsWith('/>') || name === 'br') continue
    const waiting = open.get(name) ?? []
    open.set(name, waiting)
    const opening = tag.isClosing && waiting.pop()
    if (opening) partners.set(opening, tag).set(tag, opening)
    else if (!tag.isClosing) waiting.push(tag)
  }

  return partners
}

function needsNoEnd({isClosing, name, source, start}: Tag, value: string) {
  const lowerCase = name.toLowerCase()
  if (lowerCase === 'br' || source.endsWith('/>')) return true
  if (isClosing) return false
  // `Props<P>` is a type, and `<P>` alone is old-fashioned HTML.
  if (name === 'P' && /\w/.test(value.charAt(start - 1))) return false
  if (endIsOptional.test(lowerCase) || /^(?:hr|wbr)$/.test(lowerCase))
    return true
  // With no attribute, `<input>` and `<source>` are placeholders.
  return isVoid(lowerCase) && source.includes('=')
}

export function isVoid(name: string): boolean {
  return htmlVoidElements.includes(name.toLowerCase())
}

/** Writes the `<` or `{` at `start` as a reference. A bare address would show that as typed, so it gets one too. */
export function escapeAt(value: string, start: number): TextEdit[] {
  const from = Math.max(start - 200, 0)
  const mark = addressMark.exec(value.slice(from, start))
  return (mark ? [from + mark.index, start] : [start]).map((at) => ({
    start: at,
    end: at + 1,
    text: value[at] === '<' ? '&lt;' : `&#${value.charCodeAt(at)};`
  }))
}

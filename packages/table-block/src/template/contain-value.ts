import {createScanner, type Markup, type Token} from '../markup.js'
import {escapeDestination, escapeText} from './escape-value.js'

// A value in a template may be Markdown. What it opens and closes itself is kept, and every other mark becomes text:
// in `[{name}](/a)`, the name `*b* c]` keeps its emphasis, and does not end the link.

/** What stands around a value. */
export interface Surroundings {
  /** In the text of a link, there can be no other link. */
  isInLink: boolean
  /** Marks of emphasis in the template would pair with those of the value, which are then written as tags. */
  hasEmphasis: boolean
  /** The characters next to the value. One that is not known yet can be any letter. */
  before: string
  after: string
}

/** A mark that waits for its other half, with its index in the output. */
interface Opener {
  mark: string
  source: string
  index: number
  isSure: boolean
}

const rules = {
  math: String.raw`\$[^\s$*<[\]\x60~][^$*<[\]\x60~]*(?<![\s\\])\$(?![\d$])`,
  url: String.raw`(?:(?:ftp|https?)://|www\.)(?:(?!&#?\w+;)[^\s<[\\\]]){0,9999}[\p{L}\p{N}/=]`,
  linkStart: String.raw`!?\[`,
  linkEnd: String.raw`\](?:\((?<target>(?:[^\s()<>\\]|\([^\s()<>\\]*\)){0,2000}(?: "[^"<>\\]*")?)\))?`,
  // A word is taken whole, since an underscore in it is no mark.
  word: String.raw`(?:(?!(?:ftp|https?)://|www\.)[\p{L}\p{N}])+(?:_+(?=[\p{L}\p{N}]))?`,
  emphasis: String.raw`\*+|_+|~+`,
  sign: '[!$(@^{]'
}
const scan = createScanner(rules, {flags: 'iu', accepts: isPortable})

/** These end a cell or a link around them, or read all that follows as their text. */
const unsafeTag =
  /^(?:body|caption|col|colgroup|frameset|head|html|iframe|math|no\w+|plaintext|script|select|style|svg|table|t[dhr]|tbody|template|textarea|tfoot|thead|title|xmp)$/
const voidTag = /^(?:br|hr|img|input|source|wbr)$/
const emphasisTags: Record<string, string[] | undefined> = {
  '*': ['em'],
  '**': ['strong'],
  '***': ['em', 'strong'],
  '~': ['del'],
  '~~': ['del']
}

/** `value` is one line. */
export function containValue(value: string, around: Surroundings): string {
  if (!/[^\p{L}\p{N} %,.-]|www/iu.test(value)) return value
  const output: string[] = []
  const openers: Opener[] = []

  for (const token of scan(value)) output.push(write(token))
  return output.join('')

  function write(token: Token<keyof typeof rules>): string {
    const {source, start} = token
    const end = start + source.length
    const before = value[start - 1] ?? around.before
    const after = value[end] ?? around.after

    switch (token.type) {
      case 'math':
        return around.hasEmphasis || around.before === '$'
          ? escapeText(source)
          : source
      case 'autolink':
        return around.isInLink ? escapeText(token.value) : source
      case 'url':
        return writeUrl(source, value.slice(end, end + 3) + around.after)
      case 'tag':
        return writeTag(source, token.name.toLowerCase(), token.isClosing)
      case 'linkStart':
        return open(source, '[')
      case 'linkEnd': {
        const joinsTemplate = end === value.length && /[(:[\w]/.test(after)
        return writeLinkEnd(source, token.groups.target, joinsTemplate)
      }
      case 'emphasis':
        return writeEmphasis(source, before, after)
      case 'sign':
      case 'stray':
        return canJoin(source, end) ? escapeText(source) : source
      default:
        return source
    }
  }

  /** Whether a sign that means nothing in the value could do so beside the template. */
  function canJoin(sign: string, end: number): boolean {
    if (sign === '@') return /[*_]/.test(around.before + around.after)
    if (sign === '&') return /^#?\w*$/.test(value.slice(end, end + 40))
    if (end === 1 && /\]\(|\[\^/.test(around.before + sign)) return true
    if (sign === '!' || sign === '^') return end === value.length
    return sign !== '('
  }

  /** Until it is closed, a mark stands in the output as text. */
  function open(source: string, mark: string, isSure = true): string {
    // Each closing mark looks through these.
    if (openers.length < 100)
      openers.push({mark, source, index: output.length, isSure})
    return escapeText(source)
  }

  /** What was opened after it stays text. */
  function close(mark: string): Opener | undefined {
    const at = openers.findLastIndex((opener) => opener.mark === mark)
    return at === -1 ? undefined : openers.splice(at)[0]
  }

  function writeEmphasis(
    source: string,
    before: string,
    after: string
  ): string {
    const names = emphasisTags[source.replaceAll('_', '*')]
    const [hasLeft, hasRight] = [before, after].map((side) => /\S/.test(side))
    if (!names || !(hasLeft || hasRight)) return escapeText(source)
    const opener =
      hasLeft && openers.at(-1)?.index !== output.length - 1 && close(source)
    if (!opener)
      return hasRight
        ? open(source, source, isOutside(before) && (isWord(after) || !hasLeft))
        : escapeText(source)

    const isSure =
      opener.isSure &&
      isOutside(after) &&
      (isWord(before) || !hasRight) &&
      !around.hasEmphasis
    const opening = names.map((name) => `<${name}>`)
    const closing = names.map((name) => `</${name}>`).toReversed()
    output[opener.index] = isSure ? source : opening.join('')
    return isSure ? source : closing.join('')
  }

  function writeLinkEnd(
    source: string,
    target: string | undefined,
    joinsTemplate: boolean
  ): string {
    const opener = close('[')
    const isImage = opener?.source === '![' && target !== undefined
    const isBlocked = around.isInLink
      ? !isImage
      : target === undefined && joinsTemplate
    if (!opener || isBlocked) return escapeText(source)
    output[opener.index] = opener.source
    // Where a link in its text keeps this from being one, its target is read as text.
    return target === undefined
      ? source
      : `](${target.replaceAll(/[$*[\]`{~]|\b_|_\b/g, '\\$&')})`
  }

  function writeTag(source: string, name: string, isClosing: boolean): string {
    if (unsafeTag.test(name) || (name === 'a' && around.isInLink))
      return escapeText(source)
    if (!isClosing) return voidTag.test(name) ? source : open(source, name)
    const opener = close(name)
    if (opener) output[opener.index] = opener.source
    return opener ? source : escapeText(source)
  }

  /** A bare URL takes in all up to the next space, which could be a part of the template. */
  function writeUrl(url: string, rest: string): string {
    if (around.isInLink || openers.some(({mark}) => mark === '['))
      return escapeText(url)
    const isHarmless =
      /^(?:[\p{L}\p{N}#%&+,./:;=?@-]|\B_\B)+$/u.test(url) &&
      /^[,.:;?]?(?:\s|$)/.test(rest)
    if (isHarmless) return url
    return `[${escapeText(url)}](${/^www/i.test(url) ? 'http://' : ''}${escapeDestination(url)})`
  }
}

/** Whether every parser reads the markup alike. MDX would run an expression in a tag. */
function isPortable(markup: Markup): boolean {
  const {source} = markup
  if (markup.type === 'comment') return /^<!--(?![>-])[^<>]*>$/.test(source)
  if (markup.type !== 'tag') return true
  const unquoted = source.replaceAll(/"[^"]*"|'[^']*'/g, '""')
  return markup.isHtml && !/\{|\s=|=\s/.test(unquoted)
}

function isOutside(side: string): boolean {
  return /^[\s,.:;?[\]()]?$/.test(side)
}

function isWord(side: string): boolean {
  return /[\p{L}\p{N}]/u.test(side)
}

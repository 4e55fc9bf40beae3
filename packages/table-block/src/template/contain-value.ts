import {escapeDestination, escapeText} from './escape-value.js'

// A value in a template may be Markdown. What it opens and closes itself is kept, and every other mark becomes text:
// in `[{name}](/a)`, the name `*b* c]` keeps its emphasis, and does not end the link.

/** What stands around a value. */
export interface Surroundings {
  /** In the text of a link, there can be no other link. */
  isLabel: boolean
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

const attribute = String.raw`\s+[a-z_:][\w.:-]*(?:=(?:"[^"]*"|'[^']*'|[^\s"'<=>\x60{]+))?`
const tokens = {
  kept: String.raw`(?<kept>\\[!-/:-@[-\x60{-~]|&#?\w{1,32};|<!--(?![>-])[^<>]*?-->|(?<ticks>\x60+)(?!\x60).{0,2000}?[^\x60]\k<ticks>(?!\x60))`,
  math: String.raw`(?<math>\$[^\s$*<[\]\x60~][^$*<[\]\x60~]*(?<![\s\\])\$(?![\d$]))`,
  url: String.raw`<(?<autolink>[a-z][\d+.a-z-]+:[^\s<>]*)>|(?<url>(?:https?://|www\.)[^\s<[\]]*[\p{L}\p{N}/=])`,
  tag: String.raw`<(?<slash>/?)(?<name>[a-z][\da-z-]*)(?:${attribute}){0,50}\s*/?>`,
  target: String.raw`\](?:\((?<target>(?:[^\s()<>\\]|\([^\s()<>\\]*\)){0,2000}(?: "[^"<>\\]*")?)\))?`,
  // A word is taken whole, since an underscore in it is no mark.
  word: String.raw`(?<word>(?:(?!https?://|www\.)[\p{L}\p{N}])+(?:_+(?=[\p{L}\p{N}]))?)`,
  other: String.raw`!?\[|\*+|_+|~+|\x60+|[^]`
}
const token = new RegExp(Object.values(tokens).join('|'), 'giu')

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
  if (/^[\p{L}\p{N} ,-]*$/u.test(value)) return value
  const output: string[] = []
  const openers: Opener[] = []

  for (const {0: source, groups = {}, index} of value.matchAll(token)) {
    const end = index + source.length
    const sides = {
      before: value[index - 1] ?? around.before,
      after: value[end] ?? around.after
    }
    output.push(write(source, groups, sides, end))
  }

  return output.join('')

  function write(
    source: string,
    {
      autolink,
      kept,
      math,
      name,
      slash,
      target,
      url,
      word
    }: Record<string, string | undefined>,
    {before, after}: Pick<Surroundings, 'after' | 'before'>,
    end: number
  ): string {
    const isLast = end === value.length
    if (kept ?? word) return source
    if (math)
      return around.hasEmphasis || around.before === '$'
        ? escapeText(source)
        : source
    if (autolink) return around.isLabel ? escapeText(autolink) : source
    if (url) return writeUrl(url, value.slice(end, end + 3) + around.after)
    if (name) return writeTag(source, name.toLowerCase(), slash === '/')
    if (source.endsWith('[')) return open(source, '[')
    if (source[0] === ']')
      return writeLinkEnd(source, target, isLast && /[(:[\w]/.test(after))
    if (/^[*_~]/.test(source)) return writeEmphasis(source, before, after)
    if (source === '@')
      return /[*_]/.test(around.before + around.after) ? '\\@' : source
    if (source === '&')
      return /^#?\w*$/.test(value.slice(end, end + 40)) ? '\\&' : source
    const joinsTemplate =
      (isLast && /[!^]/.test(source)) ||
      (end === 1 && /\]\(|\[\^/.test(before + source))
    return joinsTemplate || /[$<\\`{]/.test(source)
      ? escapeText(source)
      : source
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
    const isOutside = (side: string) => /^[\s,.:;?[\]()]?$/.test(side)
    const isWord = (side: string | undefined) =>
      /[\p{L}\p{N}]/u.test(side ?? '')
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
    output[opener.index] = isSure
      ? source
      : names.map((tag) => `<${tag}>`).join('')
    return isSure
      ? source
      : names
          .map((tag) => `</${tag}>`)
          .toReversed()
          .join('')
  }

  function writeLinkEnd(
    source: string,
    target: string | undefined,
    joinsTemplate: boolean
  ): string {
    const opener = close('[')
    const isImage = opener?.source === '![' && target !== undefined
    if (
      !opener ||
      (around.isLabel && !isImage) ||
      (target === undefined && joinsTemplate)
    )
      return escapeText(source)
    output[opener.index] = opener.source
    // Where a link in its text keeps this from being one, its target is read as text.
    return target === undefined
      ? source
      : `](${target.replaceAll(/[$*[\]`{~]|\b_|_\b/g, '\\$&')})`
  }

  function writeTag(source: string, name: string, isClosing: boolean): string {
    if (unsafeTag.test(name) || (name === 'a' && around.isLabel))
      return escapeText(source)
    if (!isClosing) return voidTag.test(name) ? source : open(source, name)
    const opener = close(name)
    if (opener) output[opener.index] = opener.source
    return opener ? source : escapeText(source)
  }

  /** A bare URL takes in all up to the next space, which could be a part of the template. */
  function writeUrl(url: string, rest: string): string {
    if (around.isLabel || openers.some(({mark}) => mark === '['))
      return escapeText(url)
    const isHarmless =
      /^(?:[\p{L}\p{N}#%&+,./:;=?@-]|\B_\B)+$/u.test(url) &&
      /^[,.:;?]?(?:\s|$)/.test(rest)
    if (isHarmless) return url
    return `[${escapeText(url)}](${/^www/i.test(url) ? 'http://' : ''}${escapeDestination(url)})`
  }
}

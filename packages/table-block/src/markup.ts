// The inline syntax of Markdown that hides other syntax, for code that has no parser:
//
//   \*   `code`   &amp;   <!-- comment -->   <https://example.com>   <b class="tag">
//
// Reading takes linear time, whatever the text.

export type Markup = {source: string} & (
  | {type: 'comment' | 'escape' | 'reference'}
  /** `value` is what stands between the marks, without the padding of a code span. */
  | {type: 'autolink' | 'code'; value: string}
  /** If it is no HTML to CommonMark, it may be JSX, which only MDX takes for a tag. */
  | {type: 'tag'; name: string; isClosing: boolean; isHtml: boolean}
  /** A `\`, `&`, `<` or run of backticks that opens nothing. */
  | {type: 'stray'}
)

/** A piece of a text: markup, a match of one of the caller's rules, or the text between those. */
export type Token<Rule extends string = never> = {start: number} & (
  | Markup
  | {type: 'text'; source: string}
  | {type: Rule; source: string; groups: Record<string, string | undefined>}
)

export interface ScannerOptions {
  /** For the patterns of the rules. */
  flags?: string
  /** The first character of refused markup is a stray, and what follows is scanned as Markdown. */
  accepts?: (markup: Markup) => boolean
}

const escape = /\\[!-/:-@[-`{-~]/y
const reference = /&#?\w{1,32};/y
const autolink = /<([a-z][\d+.a-z-]+:[^\s<>]*)>/iy
/** Outside quotes it has no `<`, so no search for the end of a tag repeats another. */
const tag =
  /<(\/?)([a-z][\w.-]*)(?=\s|\/?>)[^"'<>]*(?:(?:"[^"]*"|'[^']*')[^"'<>]*){0,999}>/iy
const attribute = String.raw`[\t\n\r ]+([a-z_:][\w.:-]*)(?:[\t\n\r ]*=[\t\n\r ]*(?:([^\s"'<=>\x60]+)|"([^"]*)"|'([^']*)'))?`
const attributes = new RegExp(attribute, 'gi')
const htmlTag = new RegExp(
  String.raw`^<(?:[a-z][\da-z-]*(?:${attribute}){0,50}[\t\n\r ]*/?|/[a-z][\da-z-]*[\t\n\r ]*)>$`,
  'i'
)

/**
 * Gives a function that cuts a text into tokens, whose sources add up to it. `rules` are patterns
 * for more syntax, by the type of their tokens. Where both start at one place, a rule beats markup.
 */
export function createScanner<Rule extends string = never>(
  rules: Record<Rule, string>,
  {flags = '', accepts = () => true}: ScannerOptions = {}
): (text: string) => Generator<Token<Rule>> {
  const types = Object.keys(rules) as Rule[]
  const patterns = types.map((type) => `(?<${type}>${rules[type]})`)
  const next = new RegExp([...patterns, '[\\\\&<`]'].join('|'), 'g' + flags)

  return function* (text) {
    const reader = new MarkupReader(text)
    let done = 0

    while (done < text.length) {
      next.lastIndex = done
      const match = next.exec(text)
      const start = match?.index ?? text.length
      if (start > done)
        yield {type: 'text', source: text.slice(done, start), start: done}
      if (!match) return

      const {0: source, groups = {}} = match
      const type = types.find((one) => groups[one] !== undefined)
      const found = type ? {type, source, groups} : readAccepted(start, source)
      yield {...found, start}
      done = start + found.source.length
    }

    function readAccepted(start: number, first: string): Markup {
      const markup = reader.read(start)
      return accepts(markup) ? markup : {type: 'stray', source: first}
    }
  }
}

/** Reads the markup of one text, from left to right. It remembers its searches, so as not to repeat them. */
class MarkupReader {
  /** By its length, where the last run of backticks starts. It is known once a search has failed. */
  #lastTicks: Map<number, number> | undefined
  /** Where the next `-->` starts, or -1 if there is no more. */
  #commentEnd = 0

  constructor(private readonly text: string) {}

  /** `start` is the place of a `\`, `&`, `<` or backtick. */
  read(start: number): Markup {
    const first = this.text.charAt(start)
    if (first === '`') return this.#readCode(start)
    const stray = {type: 'stray', source: first} as const
    if (first === '<')
      return this.#readComment(start) ?? this.#readAngled(start) ?? stray

    const isEscape = first === '\\'
    const [source] = this.#match(isEscape ? escape : reference, start)
    return source ? {type: isEscape ? 'escape' : 'reference', source} : stray
  }

  #readCode(start: number): Markup {
    const {text} = this
    const size = this.#countTicks(start)
    const stray = {type: 'stray', source: '`'.repeat(size)} as const
    if (this.#lastTicks && (this.#lastTicks.get(size) ?? 0) <= start)
      return stray

    for (let at = text.indexOf('`', start + size); at !== -1;) {
      const length = this.#countTicks(at)
      if (length === size) {
        const source = text.slice(start, at + size)
        return {
          type: 'code',
          source,
          value: unpad(text.slice(start + size, at))
        }
      }

      at = text.indexOf('`', at + length)
    }

    const runs = [...text.matchAll(/`+/g)]
    this.#lastTicks = new Map(runs.map((run) => [run[0].length, run.index]))
    return stray
  }

  #countTicks(start: number): number {
    let end = start
    while (this.text[end] === '`') end++
    return end - start
  }

  #readComment(start: number): Markup | undefined {
    if (!this.text.startsWith('<!--', start)) return
    if (this.#commentEnd !== -1 && this.#commentEnd < start + 2)
      this.#commentEnd = this.text.indexOf('-->', start + 2)
    if (this.#commentEnd === -1) return
    const source = this.text.slice(start, this.#commentEnd + 3)
    return {type: 'comment', source}
  }

  #readAngled(start: number): Markup | undefined {
    const [link, value = ''] = this.#match(autolink, start)
    if (link) return {type: 'autolink', source: link, value}
    const [source, slash, name = ''] = this.#match(tag, start)
    if (!source) return
    const isHtml = htmlTag.test(source)
    return {type: 'tag', source, name, isClosing: slash === '/', isHtml}
  }

  #match(pattern: RegExp, start: number): Array<string | undefined> {
    pattern.lastIndex = start
    return pattern.exec(this.text) ?? []
  }
}

function unpad(code: string): string {
  const isPadded = code[0] === ' ' && code.endsWith(' ') && /[^ ]/.test(code)
  return isPadded ? code.slice(1, -1) : code
}

/** The tag that `html` starts with. */
export function readTag(html: string): (Markup & {type: 'tag'}) | undefined {
  const markup = html.startsWith('<') && new MarkupReader(html).read(0)
  return markup && markup.type === 'tag' ? markup : undefined
}

/** The attributes of a tag that is HTML to CommonMark. Their references are not decoded. */
export function readAttributes(
  source: string
): Array<[name: string, value: string]> {
  return Array.from(source.matchAll(attributes), ([, name = '', ...values]) => [
    name,
    values.join('')
  ])
}

/** A tag in raw HTML. A comment or an instruction has no name, and what never ends has no `end`. */
export interface RawTag {
  start: number
  end: number | undefined
  name: string
  isClosing: boolean
}

const rawStart = /<(?:!--|!\[CDATA\[|[!?]|(\/?)([a-z][^\s/<>]*))/gi
const rawRest = /[^=>]*(?:=(?:\s*"[^"]*"|\s*'[^']*'|(?!\s*["']))[^=>]*)*>/y
const commentEnds: Record<string, string | undefined> = {
  '<!--': '-->',
  '<![CDATA[': ']]>',
  '<?': '?>'
}

/** Finds tags as a browser does, which takes more for a tag than Markdown. */
export function findRawTags(html: string): RawTag[] {
  const tags: RawTag[] = []
  // Without this, each of many tags that have no end would search all the rest.
  const lastEnd = html.lastIndexOf('>')

  for (const match of html.matchAll(rawStart)) {
    const {0: opening, 1: slash, 2: name = '', index: start} = match
    if (start < (tags.at(-1)?.end ?? 0)) continue
    let end = -1
    rawRest.lastIndex = start + opening.length
    if (start < lastEnd && !name)
      end = html.indexOf(commentEnds[opening] ?? '>', start + 2)
    else if (start < lastEnd && rawRest.test(html)) end = rawRest.lastIndex
    tags.push({
      start,
      end: end === -1 ? undefined : end,
      name: name.toLowerCase(),
      isClosing: slash === '/'
    })
  }

  return tags
}

const names: Record<string, string | undefined> = {
  '"': 'quot',
  '&': 'amp',
  '<': 'lt',
  '>': 'gt'
}

/** Writes the `special` characters as references: by default, those that HTML, MDX or math take for syntax. */
export function encodeText(text: string, special = /["$&<{}]/g): string {
  return text.replaceAll(
    special,
    (character) => `&${names[character] ?? '#' + character.codePointAt(0)};`
  )
}

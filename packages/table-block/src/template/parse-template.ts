import {isFormat} from '../format/formats.js'
import {createScanner, type Token} from '../markup.js'
import type {Text} from '../read/data.js'

// A template is scanned once, to learn where in its Markdown each `{key}` stands.

/** Where a value stands, which decides how it is written. A `'label'` is the text of a link. */
export type Context =
  | 'attribute'
  | 'comment'
  | 'destination'
  | 'label'
  | 'literal'
  | 'tag'
  | 'text'
  | 'title'

export interface Placeholder {
  type: 'placeholder'
  path: string
  /** What follows a bar, if that is a format. */
  format: string | undefined
  context: Context
  /** The part of a URL of which it is only a piece. */
  urlPart: 'path' | 'query' | undefined
}

/** Markup whose marks depend on what it holds. Its strings are not Markdown. */
export interface Wrapper {
  type: 'code' | 'fence' | 'link'
  parts: Array<Placeholder | string>
  /** On a fence: its indentation, and the words after its marks. */
  indent?: string
  info?: string
}

export type Part = Placeholder | Wrapper | string

export interface Template {
  text: Text
  parts: Part[]
  /** What its placeholders name, in order. */
  paths: string[]
  /** The format of each of those. */
  formats: Array<string | undefined>
  /** Whether it has a mark with which that of a value could pair. */
  hasEmphasis: boolean
  /** Whether one of its lines starts with a tag, which may open raw HTML. */
  mayBeRaw: boolean
}

/** A key has no quote, and no space at its ends, so `{"a": 1}` and `{ a }` are text. */
const placeholder = String.raw`\{(?<path>[^\s"{}](?:[^\n"{}]{0,200}[^\s"{}])?)\}`
const placeholderOrBrace = new RegExp(String.raw`\\\{|${placeholder}`, 'g')

const destination = String.raw`<[^\n<>]*>|(?:${placeholder.replace('?<path>', '?:')}|\\.|\([^\s()]*\)|[^\s(){\\]|\{(?=[\s"{}]))*`
const rules = {
  fence: String.raw`^(?<indent> *)(?<marks>\x60{3,}|~{3,})(?<info>[^\n\x60]*)\n(?<lines>[^]*?)\n *\k<marks>[\x60~]* *$`,
  // An autolink that starts with a placeholder has no scheme yet.
  address: String.raw`<(?<angled>\{[^\s<>]*)>|\bhttps?://[^\s<[\]]*\}(?:[^\s<[\]]*[\w/=])?`,
  target: String.raw`\]\((?<destination>${destination})(?<title>\s+(?:"[^"]*"|'[^']*'))?\)`,
  placeholder,
  bracket: String.raw`[[\]]`
}
const urlAttribute = /\s(?:href|src)\s*=\s*$/i
const scan = createScanner(rules, {flags: 'im'})

export function parseTemplate(text: Text): Template {
  const parts: Part[] = []
  const open = {brackets: 0, links: 0, code: 0}
  let hasEmphasis = false

  for (const token of scan(text.value)) {
    hasEmphasis ||= token.type === 'text' && /[*_~]/.test(token.source)
    for (const part of toParts(token)) add(part)
  }

  const all = parts.flatMap(placeholdersOf)
  return {
    text,
    parts,
    paths: all.map(({path}) => path),
    formats: all.map(({format}) => format),
    hasEmphasis,
    mayBeRaw: text.kind === 'document' && /^ {0,9}</m.test(text.value)
  }

  function add(part: Part): void {
    const last = parts.at(-1)
    if (typeof part === 'string' && typeof last === 'string')
      parts[parts.length - 1] = last + part
    else parts.push(part)
  }

  function toParts(token: Token<keyof typeof rules>): Part[] {
    const {source} = token

    switch (token.type) {
      case 'placeholder':
        escapeJoiner()
        return split(source, open.code > 0 ? 'literal' : textContext())
      case 'fence': {
        const {indent = '', info = '', lines = ''} = token.groups
        return [{type: 'fence', parts: split(lines, 'literal'), indent, info}]
      }
      case 'code':
        return [{type: 'code', parts: split(token.value, 'literal')}]
      case 'autolink':
        return toLink(token.value, source)
      case 'address':
        return toLink(token.groups.angled ?? source, source)
      case 'tag': {
        const step = token.isClosing ? -1 : 1
        if (token.name === 'a') open.links += step
        if (token.name === 'code' || token.name === 'kbd') open.code += step
        return splitTag(source)
      }
      case 'target': {
        const {destination: url = '', title = ''} = token.groups
        countBracket(-1)
        const inner = [...split(url, 'destination'), ...split(title, 'title')]
        return ['](', ...inner, ')']
      }
      case 'bracket':
        countBracket(source === '[' ? 1 : -1)
        return [source]
      case 'comment':
        return split(source, 'comment')
      case 'stray':
        return [source.replaceAll('`', '\\`')]
      default:
        return [source]
    }
  }

  function textContext(): Context {
    return open.brackets + open.links > 0 ? 'label' : 'text'
  }

  function countBracket(step: number): void {
    open.brackets = Math.max(open.brackets + step, 0)
  }

  /** The last character so far could join the start of a value, as in `!` and `[a](b)`. */
  function escapeJoiner(): void {
    const last = parts.at(-1)
    if (typeof last === 'string')
      parts[parts.length - 1] = last.replace(/(?<!\\)[!&<^]$/, '\\$&')
  }

  function toLink(url: string, source: string): Part[] {
    if (textContext() === 'label') return split(url, 'literal')
    const inner = split(url, 'destination')
    const isFixed = inner.length === 1 && typeof inner[0] === 'string'
    return [isFixed ? source : {type: 'link', parts: inner}]
  }
}

function splitTag(source: string): Part[] {
  return source.split(/("[^"]*"|'[^']*')/).flatMap((piece, index, pieces) => {
    if (index % 2 === 0) return split(piece, 'tag')
    return split(piece, 'attribute', urlAttribute.test(pieces[index - 1] ?? ''))
  })
}

function placeholdersOf(part: Part): Placeholder[] {
  if (typeof part === 'string') return []
  return part.type === 'placeholder'
    ? [part]
    : part.parts.flatMap(placeholdersOf)
}

function splitFormat(inner: string): Pick<Placeholder, 'format' | 'path'> {
  const [, path = '', format = ''] = /^(.*\S) ?\| ?(\S+)$/.exec(inner) ?? []
  return isFormat(format) ? {path, format} : {path: inner, format: undefined}
}

function split(
  source: string,
  context: Context,
  isUrl = context === 'destination'
): Array<Placeholder | string> {
  const parts: Array<Placeholder | string> = []
  let done = 0

  for (const {0: whole, groups, index} of source.matchAll(placeholderOrBrace)) {
    const {path} = groups ?? {}
    const before = source.slice(Math.max(index - 2000, 0), index)
    const after = source.charAt(index + whole.length)
    const urlPart = findUrlPart(before, after, isUrl)
    parts.push(
      source.slice(done, index),
      path === undefined
        ? '{'
        : {type: 'placeholder', ...splitFormat(path), context, urlPart}
    )
    done = index + whole.length
  }

  return [...parts, source.slice(done)].filter(Boolean)
}

/** In `{url}`, `{url}#top` and `https://{site}`, a value is a whole address. In `/tags/{name}` and `{name}.md`, it is not. */
function findUrlPart(
  before: string,
  after: string,
  isUrl: boolean
): Placeholder['urlPart'] {
  if (/^[^\s#]*\?[^\s#]*$/.test(before)) return 'query'
  if (!isUrl || before.includes('#') || before.endsWith('//')) return
  return before.includes('/') || /[\w./]/.test(after) ? 'path' : undefined
}

/** Gives the template's text with each path changed by `rename`. */
export function renamePaths(
  {paths, text}: Template,
  rename: (path: string) => string
): string {
  return text.value.replaceAll(placeholderOrBrace, (whole, inner?: string) => {
    const {path} = splitFormat(inner ?? '')
    return inner !== undefined && paths.includes(path)
      ? `{${rename(path)}${inner.slice(path.length)}}`
      : whole
  })
}

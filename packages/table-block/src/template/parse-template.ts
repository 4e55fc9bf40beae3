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
  context: Context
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
  /** Whether it has a mark with which that of a value could pair. */
  hasEmphasis: boolean
}

/** A key has no quote, and no space at its ends, so `{"a": 1}` and `{ a }` are text. */
const placeholder = String.raw`\{(?<path>[^\s"{}](?:[^\n"{}]{0,200}[^\s"{}])?)\}`
const placeholderOrBrace = new RegExp(String.raw`\\\{|${placeholder}`, 'g')

const destination = String.raw`<[^\n<>]*>|(?:${placeholder.replace('?<path>', '?:')}|\\.|\([^\s()]*\)|[^\s(){\\]|\{(?=[\s"{}]))*`
const constructs = {
  fence: String.raw`^(?<indent> *)(?<marks>\x60{3,}|~{3,})(?<info>[^\n\x60]*)\n(?<lines>[^]*?)\n *\k<marks>[\x60~]* *$`,
  escape: String.raw`\\[^]`,
  code: String.raw`(?<ticks>\x60+)(?!\x60)(?<code>[^]*?[^\x60])\k<ticks>(?!\x60)`,
  loneTicks: String.raw`(?<loneTicks>\x60+)`,
  comment: String.raw`(?<comment><!--[^]*?-->)`,
  autolink: String.raw`<(?<autolink>(?:[a-z][\d+.a-z-]+:|\{)[^\s<>]*)>`,
  tag: String.raw`(?<tag></?(?<name>[a-z][\w.-]*)(?=[\s/>])(?:"[^"]*"|'[^']*'|[^"'<>])*>)`,
  bareUrl: String.raw`(?<url>\bhttps?://[^\s<[\]]*\}(?:[^\s<[\]]*[\w/=])?)`,
  target: String.raw`\]\((?<destination>${destination})(?<title>\s+(?:"[^"]*"|'[^']*'))?\)`,
  placeholder,
  bracket: String.raw`[[\]]`
}
const construct = new RegExp(Object.values(constructs).join('|'), 'gim')

export function parseTemplate(text: Text): Template {
  const {value} = text
  const parts: Part[] = []
  const open = {brackets: 0, links: 0, code: 0}
  let prose = ''
  let done = 0

  for (const match of value.matchAll(construct)) {
    addProse(value.slice(done, match.index))
    addConstruct(match[0], match.groups ?? {})
    done = match.index + match[0].length
  }
  addProse(value.slice(done))

  const paths = parts
    .flatMap((part) =>
      typeof part !== 'string' && part.type !== 'placeholder'
        ? part.parts
        : part
    )
    .flatMap((part) =>
      typeof part !== 'string' && part.type === 'placeholder' ? part.path : []
    )
  return {text, parts, paths, hasEmphasis: /[*_~]/.test(prose)}

  function addProse(markdown: string): void {
    prose += markdown
    add(markdown)
  }

  function add(...added: Part[]): void {
    for (const part of added) {
      const last = parts.at(-1)
      if (typeof part === 'string' && typeof last === 'string')
        parts[parts.length - 1] = last + part
      else if (part) parts.push(part)
    }
  }

  function addConstruct(
    whole: string,
    found: Record<string, string | undefined>
  ): void {
    const {
      autolink,
      code,
      comment,
      indent = '',
      info = '',
      lines,
      loneTicks,
      name,
      path,
      tag,
      title = '',
      url
    } = found
    const isLabel = open.brackets + open.links > 0

    if (path !== undefined) {
      // These would join the start of a value, as in `!` and `[a](b)`.
      const last = parts.at(-1)
      if (typeof last === 'string')
        parts[parts.length - 1] = last.replace(/(?<!\\)[!&<^]$/, '\\$&')
      add({
        type: 'placeholder',
        path,
        context: open.code > 0 ? 'literal' : isLabel ? 'label' : 'text'
      })
    } else if (lines !== undefined) {
      add({type: 'fence', parts: split(lines, 'literal'), indent, info})
    } else if (code !== undefined) {
      add({
        type: 'code',
        parts: split(code.replace(/^ (.*\S.*) $/s, '$1'), 'literal')
      })
    } else if (autolink ?? url) {
      const inner = split(
        autolink ?? url ?? '',
        isLabel ? 'literal' : 'destination'
      )
      if (isLabel) add(...inner)
      else
        add(
          inner.length > 1 || typeof inner[0] !== 'string'
            ? {type: 'link', parts: inner}
            : whole
        )
    } else if (tag) {
      const step = tag[1] === '/' ? -1 : 1
      if (name === 'a') open.links += step
      if (name === 'code' || name === 'kbd') open.code += step
      for (const [index, piece] of tag.split(/("[^"]*"|'[^']*')/).entries())
        add(...split(piece, index % 2 === 1 ? 'attribute' : 'tag'))
    } else if (found.destination !== undefined) {
      open.brackets = Math.max(open.brackets - 1, 0)
      add(
        '](',
        ...split(found.destination, 'destination'),
        ...split(title, 'title'),
        ')'
      )
    } else if (comment) {
      add(...split(comment, 'comment'))
    } else {
      if (whole === '[') open.brackets++
      if (whole === ']') open.brackets = Math.max(open.brackets - 1, 0)
      add(loneTicks ? loneTicks.replaceAll('`', '\\`') : whole)
    }
  }
}

function split(source: string, context: Context): Array<Placeholder | string> {
  const parts: Array<Placeholder | string> = []
  let done = 0

  for (const {0: whole, groups, index} of source.matchAll(placeholderOrBrace)) {
    const {path} = groups ?? {}
    parts.push(
      source.slice(done, index),
      path === undefined ? '{' : {type: 'placeholder', path, context}
    )
    done = index + whole.length
  }

  return [...parts, source.slice(done)].filter(Boolean)
}

/** Gives the template's text with each path changed by `rename`. */
export function renamePaths(
  {paths, text}: Template,
  rename: (path: string) => string
): string {
  return text.value.replaceAll(placeholderOrBrace, (whole, path?: string) =>
    path !== undefined && paths.includes(path) ? `{${rename(path)}}` : whole
  )
}

import type {Range} from '../problems/problem.js'
import {createText, type Guard} from '../read/data.js'
import {closeEmphasis, flagEmphasis} from './close-emphasis.js'
import {containValue} from './contain-value.js'
import {
  encodeEscapes,
  escapeDestination,
  escapeHtml,
  escapeLineStart,
  escapeText,
  escapeTitle
} from './escape-value.js'
import type {Placeholder, Template, Wrapper} from './parse-template.js'

/** What a placeholder stands for. */
export interface Value {
  text: string
  /** Where it stands in the data. */
  range: Range
  /** It is the path of a file, in which `#` and `?` mean nothing. */
  isPath?: boolean
  /** How it reads in code: a list is JSON there. */
  literal: string
  /** `'markup'` is Markdown that the table's author wrote, which is taken as it is. */
  kind: 'markdown' | 'markup' | 'plain'
}

/** Also after the marks of a list or a quote. */
const lineStart = /\n(?:[\t >]|[*+-] |\d{1,9}[).] ){0,99}$/

interface Filling {
  guard: Guard | undefined
  /** Other items will stand next to this one. */
  isJoined: boolean
  /** What stands between those items has a line break. */
  joinsLines: boolean
}

/** Gives the template's Markdown, or nothing if it lacks a value. */
export function fillTemplate(
  {hasEmphasis, parts, text}: Template,
  valueOf: (placeholder: Placeholder) => Value | undefined,
  {guard, isJoined, joinsLines}: Filling
): string | undefined {
  const pieces: string[] = []
  /** A line that starts with a tag may open raw HTML. */
  const mayBeRaw = text.kind === 'document' && /^ {0,9}</m.test(text.value)
  /** A value that could give a URL its scheme. */
  let mayHaveScheme: Range | undefined

  for (const [index, part] of parts.entries()) {
    const next = parts[index + 1] ?? (isJoined ? 'a' : '')
    const piece =
      typeof part === 'string'
        ? hasEmphasis
          ? flagEmphasis(part)
          : part
        : part.type === 'placeholder'
          ? write(part, typeof next === 'string' ? next.charAt(0) : 'a')
          : wrap(part)
    if (piece === undefined) return
    if (piece) pieces.push(piece)
  }

  const joined = joinMarkdown(pieces)
  const result = hasEmphasis ? closeEmphasis(joined) : joined
  return mayHaveScheme && guard
    ? guard.urls(result, mayHaveScheme, text.value)
    : result

  function write(placeholder: Placeholder, after: string): string | undefined {
    const {context} = placeholder
    const value = valueOf(placeholder)
    const line = toLine(
      (context === 'literal' ? value?.literal : value?.text) ?? ''
    )
    if (!line || !value) return value?.kind === 'markup' ? '' : undefined
    if (context === 'destination')
      return escapeDestination(toUrlPart(line, placeholder, value))
    if (context === 'attribute' || context === 'tag')
      return escapeHtml(toUrlPart(line, placeholder, value), context !== 'tag')
    if (context === 'title') return escapeTitle(line)
    if (context === 'comment') return escapeHtml(line, true)
    if (value.kind === 'markup') return line

    const before = pieces.at(-1)?.slice(-1) || (isJoined ? ',' : '')
    const markdown =
      value.kind === 'plain' || context === 'literal'
        ? escapeText(line)
        : containValue(line, {
            isLabel: context === 'label',
            hasEmphasis,
            before,
            after
          })
    const guarded = guard?.value(createText(markdown, value.range)) ?? markdown
    const placed = place(
      text.kind === 'document' && !before.trim()
        ? escapeLineStart(guarded)
        : guarded
    )
    return mayBeRaw ? encodeEscapes(placed) : placed
  }

  function place(line: string): string {
    if (!guard || (text.kind !== 'document' && !joinsLines)) return line
    const [last = '', earlier] = [pieces.at(-1), pieces.at(-2)]
    const startsLine = lineStart.test(earlier ? last : '\n' + last)
    return guard.amongBlocks(
      startsLine ? escapeLineStart(line) : line,
      startsLine
    )
  }

  function toUrlPart(
    line: string,
    {isInQuery}: Placeholder,
    {isPath, kind, range}: Value
  ): string {
    if (kind === 'markup') return line
    // Most values are a web address, or have nothing that could make another kind.
    if (
      !/^https?:\/\//i.test(line) &&
      (line.includes(':') || text.value.includes('}:'))
    )
      mayHaveScheme = range
    const special = isInQuery ? /[#&+]/g : isPath ? /[#?]/g : undefined
    return special ? line.replaceAll(special, encodeURIComponent) : line
  }

  function wrap({
    type,
    parts: inner,
    indent = '',
    info
  }: Wrapper): string | undefined {
    let content = ''

    for (const part of inner) {
      if (typeof part === 'string') {
        content += part
        continue
      }

      const value = valueOf(part)
      if (!value?.literal) return
      if (type === 'fence')
        content += value.literal
          .trimEnd()
          .replaceAll(/\r\n?|\n/g, '\n' + indent)
      else if (type === 'link')
        content += toUrlPart(toLine(value.literal), part, value)
      else content += toLine(value.literal)
    }

    if (!content) return
    if (type === 'link') {
      const scheme = /^[^\s/:@]+@[^\s/:@]+$/.test(content) ? 'mailto:' : ''
      return `[${escapeText(content)}](${scheme}${escapeDestination(content)})`
    }

    const longest = (content.match(/`+/g) ?? []).reduce(
      (most, run) => Math.max(most, run.length),
      0
    )
    const marks = '`'.repeat(Math.max(longest + 1, type === 'fence' ? 3 : 1))
    if (type === 'fence')
      return `${indent}${marks}${info}\n${content}\n${indent}${marks}`
    const padding = /^`|`$|^ .* $/.test(content) ? ' ' : ''
    return place(marks + padding + content + padding + marks)
  }
}

/** Two code spans that touch would be read as one. */
export function joinMarkdown(pieces: string[]): string {
  return pieces
    .filter(Boolean)
    .map((piece, index, all) =>
      piece[0] === '`' && all[index - 1]?.endsWith('`')
        ? '<!---->' + piece
        : piece
    )
    .join('')
}

function toLine(text: string): string {
  return (
    /[\n\r]/.test(text)
      ? text
          .split(/[\n\r]+/)
          .map((line) => line.trim())
          .filter(Boolean)
          .join(' ')
      : text
  ).trim()
}

import type {Range} from '../problems/problem.js'
import {createText, type Text, type ValuePlace} from '../read/data.js'
import {closeEmphasis, flagEmphasis} from './close-emphasis.js'
import {containValue} from './contain-value.js'
import {
  encodeEscapes,
  escapeDestination,
  escapeHtml,
  escapeLineStart,
  escapeText,
  escapeTitle,
  showIndentation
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

export interface Filling {
  valueOf: (placeholder: Placeholder) => Value | undefined
  /** Other items will stand next to this one. */
  isJoined: boolean
  /** What stands between those items has a line break. */
  joinsLines: boolean
  /** For data that is no page source: gives one line of Markdown that shows a value, with its line breaks. */
  writeValue:
    ((text: Text, isPlain: boolean, place: ValuePlace) => string) | undefined
}

/** Gives the template's Markdown, or nothing if it lacks a value. */
export function fillTemplate(
  template: Template,
  filling: Filling
): string | undefined {
  const {hasEmphasis, parts} = template
  const pieces: string[] = []

  for (const [index, part] of parts.entries()) {
    let piece: string | undefined

    if (typeof part === 'string') {
      piece = hasEmphasis ? flagEmphasis(part) : part
    } else if (part.type === 'placeholder') {
      const next = parts[index + 1] ?? (filling.isJoined ? 'a' : '')
      piece = fillPlaceholder(part, template, filling, {
        before: pieces.at(-1)?.slice(-1) || (filling.isJoined ? ',' : ''),
        after: typeof next === 'string' ? next.charAt(0) : 'a'
      })
    } else {
      piece = fillWrapper(part, filling)
    }

    if (piece === undefined) return
    if (piece) pieces.push(piece)
  }

  const joined = joinMarkdown(pieces)
  return hasEmphasis ? closeEmphasis(joined) : joined
}

/** `before` and `after` are the characters beside the placeholder. */
function fillPlaceholder(
  placeholder: Placeholder,
  {hasEmphasis, mayBeRaw, text}: Template,
  {joinsLines, valueOf, writeValue}: Filling,
  {after, before}: {after: string; before: string}
): string | undefined {
  const {context} = placeholder
  const value = valueOf(placeholder)
  const whole = (context === 'literal' ? value?.literal : value?.text) ?? ''
  const line = toLine(whole)
  if (!line || !value) return value?.kind === 'markup' ? '' : undefined
  if (context === 'destination')
    return escapeDestination(toUrlPart(line, placeholder, value))
  if (context === 'attribute' || context === 'tag')
    return escapeHtml(toUrlPart(line, placeholder, value), context !== 'tag')
  if (context === 'title') return escapeTitle(line)
  if (context === 'comment') return escapeHtml(line, true)
  if (value.kind === 'markup') return line

  const isPlain = value.kind === 'plain' || context === 'literal'
  const isInLink = context === 'label'
  const written = writeValue?.(createText(whole, value.range), isPlain, {
    isInLink,
    mayBeRaw
  })
  let markdown =
    isPlain && written === undefined
      ? escapeText(line)
      : containValue(written ?? line, {isInLink, hasEmphasis, before, after})
  if (joinsLines || (text.kind === 'document' && !before.trim()))
    markdown = escapeLineStart(markdown)
  return mayBeRaw ? encodeEscapes(markdown) : markdown
}

function fillWrapper(
  {type, parts, indent = '', info}: Wrapper,
  {valueOf, writeValue}: Filling
): string | undefined {
  let content = ''

  for (const part of parts) {
    if (typeof part === 'string') {
      content += part
      continue
    }

    const value = valueOf(part)
    if (!value?.literal) return
    const {literal} = value
    if (type === 'link') content += toUrlPart(toLine(literal), part, value)
    else if (type === 'fence')
      content += literal.trimEnd().replaceAll(/\r\n?|\n/g, '\n' + indent)
    else content += writeValue ? literal.trim() : toLine(literal)
  }

  if (!content) return
  if (type === 'link') {
    const scheme = /^[^\s/:@]+@[^\s/:@]+$/.test(content) ? 'mailto:' : ''
    return `[${escapeText(content)}](${scheme}${escapeDestination(content)})`
  }

  if (type === 'fence') {
    const marks = findMarks(content, 3)
    return `${indent}${marks}${info}\n${content}\n${indent}${marks}`
  }

  if (!writeValue) return toCodeSpan(content)
  const [first = '', ...rest] = content.split(/\r\n?|\n/)
  return [first, ...rest.map(showIndentation)].map(toCodeSpan).join('<br />')
}

function toCodeSpan(code: string): string {
  if (!code) return ''
  const marks = findMarks(code, 1)
  const padding = /^`|`$|^ .* $/.test(code) ? ' ' : ''
  return marks + padding + code + padding + marks
}

/** More backticks than any run in `code` has, and at least so many. */
function findMarks(code: string, least: number): string {
  const runs = code.match(/`+/g) ?? []
  const most = runs.reduce((a, {length}) => Math.max(a, length + 1), least)
  return '`'.repeat(most)
}

function toUrlPart(
  line: string,
  {urlPart}: Placeholder,
  {isPath, kind}: Value
): string {
  if (kind === 'markup') return line
  if (urlPart === 'query') return line.replaceAll(/[#&+]/g, encodeURIComponent)
  return isPath || urlPart === 'path'
    ? line.replaceAll(/[#?]/g, encodeURIComponent)
    : line
}

/** Two code spans that touch would be read as one. MDX has no comment to put between them. */
export function joinMarkdown(pieces: string[]): string {
  return pieces
    .filter(Boolean)
    .map((piece, index, all) =>
      piece[0] === '`' && all[index - 1]?.endsWith('`')
        ? '<span></span>' + piece
        : piece
    )
    .join('')
}

function toLine(text: string): string {
  if (!/[\n\r]/.test(text)) return text.trim()
  const lines = text.split(/[\n\r]+/).map((line) => line.trim())
  return lines.filter(Boolean).join(' ')
}

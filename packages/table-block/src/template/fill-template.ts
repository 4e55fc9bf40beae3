import {containValue} from './contain-value.js'
import {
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
  /** How it reads in code: a list is JSON there. */
  literal: string
  /** `'markup'` is Markdown that the table's author wrote, which is taken as it is. */
  kind: 'markdown' | 'markup' | 'plain'
}

/** Gives the template's Markdown, or nothing if it lacks a value. `isJoined`: other items will stand next to it. */
export function fillTemplate(
  {hasEmphasis, parts, text}: Template,
  valueOf: (path: string) => Value | undefined,
  isJoined = false
): string | undefined {
  let result = ''

  for (const [index, part] of parts.entries()) {
    const next = parts[index + 1] ?? (isJoined ? 'a' : '')
    const piece =
      typeof part === 'string'
        ? part
        : part.type === 'placeholder'
          ? write(part, typeof next === 'string' ? next.charAt(0) : 'a')
          : wrap(part)
    if (piece === undefined) return
    result = append(result, piece)
  }

  return result

  function write(
    {context, path}: Placeholder,
    after: string
  ): string | undefined {
    const value = valueOf(path)
    const line = toLine(
      (context === 'literal' ? value?.literal : value?.text) ?? ''
    )
    if (!line) return value?.kind === 'markup' ? '' : undefined
    if (context === 'destination') return escapeDestination(line)
    if (context === 'title') return escapeTitle(line)
    if (context === 'attribute' || context === 'comment' || context === 'tag')
      return escapeHtml(line, context !== 'tag')
    if (value?.kind === 'markup') return line

    const before = result.slice(-1) || (isJoined ? ',' : '')
    const markdown =
      value?.kind === 'plain' || context === 'literal'
        ? escapeText(line)
        : containValue(line, {
            isLabel: context === 'label',
            hasEmphasis,
            before,
            after
          })
    return text.kind === 'document' && !before.trim()
      ? escapeLineStart(markdown)
      : markdown
  }

  function wrap({
    type,
    parts: inner,
    indent = '',
    info
  }: Wrapper): string | undefined {
    let content = ''

    for (const part of inner) {
      const value =
        typeof part === 'string' ? part : valueOf(part.path)?.literal
      if (!value) return
      content +=
        typeof part === 'string'
          ? value
          : type === 'fence'
            ? value.trimEnd().replaceAll(/\r\n?|\n/g, '\n' + indent)
            : toLine(value)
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
    return marks + padding + content + padding + marks
  }
}

/** Two code spans that touch would be read as one. */
export function append(markdown: string, more: string): string {
  return more[0] === '`' && markdown.endsWith('`')
    ? `${markdown}<!---->${more}`
    : markdown + more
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

import {describeError, type Position, type Problem} from 'table-block'
import type {State, Token} from './markdown-it.js'

/** The type of inline text that no other plugin may take for Markdown. */
export const literalType = 'table_block_text'
const placeholder = /(?<!\{)\{(?!v-)[\p{L}_][\p{L}\p{N}_-]*\}$/u

export class TokenFactory {
  constructor(
    private readonly state: State,
    private readonly linesAbove: number
  ) {}

  block(type: string, tag: string, nesting: -1 | 0 | 1): Token {
    const token = new this.state.Token(type, tag, nesting)
    token.block = true
    return token
  }

  pair(type: string, tag: string): {open: Token; close: Token} {
    return {
      open: this.block(type + '_open', tag, 1),
      close: this.block(type + '_close', tag, -1)
    }
  }

  /** Markdown that the `inline` rule will parse. */
  inline(content: string, map: Token['map']): Token {
    const token = this.block('inline', '', 0)
    token.content = content
    token.children = []
    token.map = map
    return token
  }

  literal(text: string, map: Token['map']): Token {
    const token = this.inline('', map)
    const lines = normalize(text).trimEnd().split('\n')

    for (const [index, line] of lines.entries()) {
      if (index > 0)
        token.children?.push(new this.state.Token('hardbreak', 'br', 0))
      // markdown-it-attrs takes `{id}` only if one token has both braces.
      for (const part of line.split(/(?<=\{)/))
        token.children?.push(createText(part, this.state))
    }

    return token
  }

  /** The message, and the untouched fence. */
  error(problem: Problem, fence: Token): Token[] {
    const box = this.pair('table_block_error', 'div')
    const paragraph = this.pair('paragraph', 'p')
    box.open.attrs = [['class', 'table-block-error']]
    box.open.map = fence.map
    const message = this.inline('', fence.map)
    message.children = describeError(problem).flatMap(({isCode, value}) => {
      const text = createText(value, this.state)
      const {open, close} = this.pair('table_block_code', 'code')
      open.block = close.block = false
      return isCode ? [open, text, close] : text
    })
    const shown = [paragraph.open, message, paragraph.close]
    return [box.open, ...shown, fence, box.close]
  }

  /** Maps count the lines of the text that markdown-it was given, not those of the file. */
  mapOf(position: Position | undefined): Token['map'] {
    if (!position) return null
    const {start, end} = position
    return [start.line - 1 - this.linesAbove, end.line - this.linesAbove]
  }
}

function createText(content: string, state: State): Token {
  return Object.assign(new state.Token(literalType, '', 0), {content})
}

/** Keeps the end of `/users/{id}` from markdown-it-attrs. `{.wide}`, `{a=b}` and `{v-pre}` are meant for it. */
export function keepPlaceholder({children}: Token, state: State): void {
  const last = children?.at(-1)
  if (last?.type !== 'text' || !placeholder.test(last.content.slice(-200)))
    return
  last.content = last.content.slice(0, -1)
  children?.push(createText('}', state))
}

/** What markdown-it does to a page first. Escapes can bring these into a cell. */
export function normalize(text: string): string {
  return text.replaceAll(/\r\n?/g, '\n').replaceAll('\0', '\uFFFD')
}

export function setLevels(tokens: Token[]): void {
  let level = 0

  for (const token of tokens) {
    if (token.nesting < 0) level--
    token.level = level
    if (token.nesting > 0) level++
  }
}

/** What a reader sees of a parsed token. */
export function textOf({type, children, content}: Token): string {
  if (children) return children.map(textOf).join('')
  if (type === 'softbreak') return '\n'
  return type.startsWith('html') ? '' : content
}

export function hardenBreaks(tokens: Token[]): void {
  for (const child of tokens.flatMap(({children}) => children ?? [])) {
    if (child.type === 'softbreak') child.type = 'hardbreak'
  }
}

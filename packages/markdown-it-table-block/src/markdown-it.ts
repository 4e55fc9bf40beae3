// The part of markdown-it that is used. Versions 14 and 15 both fit, and neither is imported.

export interface Token {
  type: string
  tag: string
  nesting: number
  level: number
  attrs: Array<[string, string | number]> | null
  /** The first line, and the one after the last, counted from 0. */
  map: [number, number] | null
  children: Token[] | null
  content: string
  markup: string
  info: string
  meta: unknown
  block: boolean
  hidden: boolean
}

export interface State {
  src: string
  env: Record<string, unknown> | undefined
  tokens: Token[]
  inlineMode: boolean
  md: {
    block: {parse(text: string, md: unknown, env: unknown, out: Token[]): void}
    utils: {unescapeAll(text: string): string}
  }
  Token: new (type: string, tag: string, nesting: -1 | 0 | 1) => Token
}

export type RenderRule = (
  tokens: Token[],
  index: number,
  ...rest: unknown[]
) => string

/** Loose where the versions' own types differ. */
export interface MarkdownIt {
  core: {
    ruler: {
      after(other: string, name: string, rule: (state: unknown) => void): void
      push(name: string, rule: (state: unknown) => void): void
    }
  }
  renderer: {rules: object}
  utils: {escapeHtml(text: string): string}
}

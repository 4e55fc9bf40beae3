// Shows a page's tokens to the format as a tree, and takes over what that changes.
import type {HtmlNode, Page} from 'table-block'
import type {State, Token} from './markdown-it.js'
import {setLevels, textOf, TokenFactory} from './tokens.js'

interface Pair extends HtmlNode {
  children: HtmlNode[]
  open: Token
  close: Token | undefined
}

export function finishTables(state: State, page: Page): void {
  const pairs: Pair[] = []
  page.finishTables({children: toNodes(state.tokens, pairs)})
  const tokens = new TokenFactory(state, page.linesAbove)
  const around = new Map<Token | undefined, Token[]>()

  for (const {attributes, close, open, wrapper} of pairs) {
    open.attrs = attributes ?? null
    if (!wrapper || !close) continue
    const div = tokens.pair('table_block_wrapper', 'div')
    div.open.attrs = wrapper
    around.set(open, [div.open, open]).set(close, [close, div.close])
  }

  if (around.size === 0) return
  state.tokens = state.tokens.flatMap((token) => around.get(token) ?? token)
  setLevels(state.tokens)
}

function toNodes(tokens: Token[], pairs: Pair[]): HtmlNode[] {
  const nodes: HtmlNode[] = []
  const parents: Pair[] = []
  let tables = 0

  for (const token of tokens) {
    const siblings = parents.at(-1)?.children ?? nodes
    if (token.tag === 'table') tables += token.nesting

    if (token.nesting < 0) {
      const pair = parents.pop()
      if (pair) pair.close = token
    } else if (token.nesting > 0) {
      const pair: Pair = {
        name: token.tag,
        attributes: token.attrs?.map(([name, value]) => [name, String(value)]),
        children: [],
        open: token,
        close: undefined
      }
      siblings.push(pair)
      parents.push(pair)
      if (tables > 0) pairs.push(pair)
    } else if (token.type !== 'inline') {
      if (!token.hidden) siblings.push(toLeaf(token))
    } else if (tables > 0) {
      // Only the text in tables is of use, and an empty cell has no children.
      for (const child of token.children ?? [])
        if (child.content || !child.type.endsWith('text'))
          siblings.push(toLeaf(child))
    }
  }

  return nodes
}

function toLeaf(token: Token): HtmlNode {
  if (token.type.startsWith('html')) return {html: token.content}
  return {text: token.type === 'hardbreak' ? '\n' : textOf(token)}
}

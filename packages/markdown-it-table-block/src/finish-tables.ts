// Shows a page's tokens to the format as a tree, and takes over what that changes.
import type {HtmlNode, Page} from 'table-block'
import type {State, Token} from './markdown-it.js'
import {setLevels, textOf, TokenFactory} from './tokens.js'

interface Pair {
  node: HtmlNode
  attributes: HtmlNode['attributes']
  open: Token
  close?: Token
}

export function finishTables(state: State, page: Page): void {
  const pairs: Pair[] = []
  page.finishTables({children: toNodes(state.tokens, pairs)})
  const tokens = new TokenFactory(state, page.linesAbove)
  const around = new Map<Token | undefined, Token[]>()

  for (const {attributes, close, node, open} of pairs) {
    if (node.attributes !== attributes) open.attrs = node.attributes ?? null
    if (!node.wrapper || !close) continue
    const wrapper = tokens.pair('table_block_wrapper', 'div')
    wrapper.open.attrs = node.wrapper
    around.set(open, [wrapper.open, open]).set(close, [close, wrapper.close])
  }

  if (around.size === 0) return
  state.tokens = state.tokens.flatMap((token) => around.get(token) ?? token)
  setLevels(state.tokens)
}

function toNodes(tokens: Token[], pairs: Pair[]): HtmlNode[] {
  const nodes: HtmlNode[] = []
  const parents: Pair[] = []

  for (const token of tokens) {
    const siblings = parents.at(-1)?.node.children ?? nodes

    if (token.nesting < 0) {
      const pair = parents.pop()
      if (pair) pair.close = token
    } else if (token.nesting > 0) {
      const attributes = token.attrs?.map(([name, value]): [string, string] => [
        name,
        String(value)
      ])
      const node = {name: token.tag, attributes, children: []}
      const pair = {node, attributes, open: token}
      siblings.push(node)
      parents.push(pair)
      pairs.push(pair)
    } else if (token.type === 'inline') {
      const children = token.children ?? []
      // An empty cell has no children, and only the text in tables is of use.
      if (
        parents.some(({open}) => open.tag === 'table') &&
        children.some(({content, type}) => content || !type.endsWith('text'))
      )
        siblings.push({children: children.map(toLeaf)})
    } else if (!token.hidden) {
      siblings.push(toLeaf(token))
    }
  }

  return nodes
}

function toLeaf(token: Token): HtmlNode {
  if (token.type.startsWith('html')) return {html: token.content}
  return {text: token.type === 'hardbreak' ? '\n' : textOf([token])}
}

// Where a paragraph in a cell needs no `<p>`.
import type {Token} from './markdown-it.js'

/** These show nothing where they stand. */
const definitionTypes = new Set([
  'footnote_reference_open',
  'reference_definition'
])

export function unwrapParagraph(tokens: Token[]): Token[] {
  const [first, second] = blocksOf(tokens)
  if (first?.type !== 'paragraph_open' || second) return tokens
  const start = tokens.indexOf(first)
  return tokens.filter((_, index) => index !== start && index !== start + 2)
}

/** Hides the paragraphs of a list's items, unless one item has several blocks. */
export function tighten(items: Token[][]): void {
  if (items.some((tokens) => blocksOf(tokens).length > 1)) return

  for (const tokens of items) {
    const [first] = blocksOf(tokens)
    if (first?.type !== 'paragraph_open') continue
    const start = tokens.indexOf(first)
    for (const token of [first, tokens[start + 2]])
      if (token) token.hidden = true
  }
}

/** The first token of each outermost block. */
function blocksOf(tokens: Token[]): Token[] {
  let level = 0

  return tokens.filter(({nesting, type}) => {
    const isOutermost = level === 0
    level += nesting
    return isOutermost && !definitionTypes.has(type)
  })
}

import type {MarkdownIt, RenderRule, Token} from './markdown-it.js'
import {literalType} from './tokens.js'

export function addRenderRules({renderer, utils}: MarkdownIt): void {
  const rules = renderer.rules as Record<string, RenderRule | undefined>
  const openTable = rules.table_open

  // Vue, as in VitePress, would evaluate `{{ }}`.
  rules[literalType] = (tokens, index) =>
    utils.escapeHtml(tokens[index]?.content ?? '').replaceAll('{', '&#123;')

  if (!openTable) return

  // A host's rule may write a fixed tag, as that of VitePress 1 does.
  rules.table_open = (tokens, index, ...rest) => {
    const html = openTable(tokens, index, ...rest)
    const attrs = tokens[index]?.attrs ?? []
    const isBlock = attrs.some(
      ([name, value]) => name === 'class' && hasOwnClass(String(value))
    )
    return isBlock
      ? html.replace(/<table\b[^>]*/, (tag) => restore(tag, attrs))
      : html
  }

  function restore(tag: string, attrs: NonNullable<Token['attrs']>): string {
    if (hasOwnClass(tag)) return tag

    return attrs.reduce((result, [name, value]) => {
      const start = ` ${name}="`
      const own = start + utils.escapeHtml(String(value))
      if (!result.includes(start)) return `${result}${own}"`
      if (name !== 'class' && name !== 'style') return result
      return result.replace(start, () => own + (name === 'class' ? ' ' : '; '))
    }, tag)
  }
}

function hasOwnClass(text: string): boolean {
  return /(?:^|[\s"])table-block(?:$|[\s"])/.test(text)
}

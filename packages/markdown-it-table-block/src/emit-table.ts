import {
  toAttributes,
  type AdapterBlock,
  type Element,
  type Slot
} from 'table-block'
import type {Token} from './markdown-it.js'
import type {Unnamed} from './name-rows.js'
import {tighten, unwrapParagraph} from './paragraphs.js'
import {normalize, TokenFactory} from './tokens.js'

/** The tokens that fill each slot. */
export type Contents = Map<Element, Token[]>

export interface Emitting {
  block: AdapterBlock
  tokens: TokenFactory
  parseDocument: (slot: Slot) => Token[]
  /** Filled with the rows that are to get an `id`. */
  unnamed: Unnamed[]
}

/** markdown-it names these otherwise than HTML does. */
const typeNames: Partial<Record<Element['name'], string>> = {
  li: 'list_item',
  ul: 'bullet_list'
}
/** As in a pipe table, a cell has the lines of its content, and none of its own. */
const withoutMap = new Set(['col', 'colgroup', 'td', 'th'])

/** Adds the tokens for a block's elements to `out`. */
export function emitTable(
  table: Element,
  out: Token[],
  {block, tokens, parseDocument, unnamed}: Emitting
): Contents {
  const contents: Contents = new Map()
  emit(table)
  return contents

  function emit(element: Element): void {
    const {name, children, idFrom, properties, slot} = element
    const type = typeNames[name] ?? name
    const open =
      name === 'col'
        ? tokens.block(type, name, 0)
        : tokens.block(type + '_open', name, 1)
    if (properties) open.attrs = toAttributes(properties)
    if (!withoutMap.has(name)) open.map = mapOf(element)
    if (name === 'tbody') keepSpans(open)
    out.push(open)
    if (name === 'col') return

    if (slot) {
      const content = fill(element, slot)
      contents.set(element, content)
      for (const token of content) out.push(token)
    }

    for (const child of children) emit(child)
    if (idFrom)
      unnamed.push({
        block,
        element,
        row: open,
        cell: contentOf(idFrom.cell),
        linkIn: idFrom.linkIn && contentOf(idFrom.linkIn)
      })
    if (name === 'ul') tighten(children.map((item) => contents.get(item) ?? []))
    out.push(tokens.block(type + '_close', name, -1))
  }

  function contentOf(element: Element): Token[] {
    return contents.get(element) ?? element.children.flatMap(contentOf)
  }

  function fill(element: Element, slot: Slot): Token[] {
    const {isMarkdown, text} = slot
    const isItem = element.name === 'li'

    if (isMarkdown && text.kind === 'document') {
      const blocks = parseDocument(slot)
      return isItem ? blocks : unwrapParagraph(blocks)
    }

    const inline = isMarkdown
      ? tokens.inline(toLine(text.value), mapOf(element))
      : tokens.literal(text.value, mapOf(element))
    if (!isItem) return [inline]
    const {open, close} = tokens.pair('paragraph', 'p')
    return [open, inline, close]
  }

  /**
   * markdown-it-attrs hides the cells that it takes a span to cover, once it has counted the
   * headings right before a body. Its older versions throw on a body with no `meta`.
   */
  function keepSpans(body: Token): void {
    body.meta = {}
    if (out.at(-1)?.type !== 'thead_close') return
    out.push(
      Object.assign(tokens.block('table_block_gap', '', 0), {hidden: true})
    )
  }

  function mapOf({start, end}: Element): Token['map'] {
    return tokens.mapOf(block.locate(start, end))
  }
}

function toLine(value: string): string {
  return /^[\t ]|[\t ]$|\0/.test(value)
    ? normalize(value).replaceAll(/^[\t ]+|(?<![\t ])[\t ]+$/g, '')
    : value
}

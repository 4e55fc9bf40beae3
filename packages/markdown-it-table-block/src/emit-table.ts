import {toAttributes} from 'table-block'
import type {AdapterBlock, Element, Slot} from 'table-block'
import type {Token} from './markdown-it.js'
import type {Unnamed} from './name-rows.js'
import {normalize, TokenFactory} from './tokens.js'

/** The tokens that need more once their text is parsed. */
export interface Waiting {
  /** Those whose text ends in a brace. */
  braced: Token[]
  /** Those of each cell whose line endings are breaks. */
  broken: Token[][]
  unnamed: Unnamed[]
}

interface Emitting {
  parse: (slot: Slot) => Token[]
  tokens: TokenFactory
  waiting: Waiting
}

/** markdown-it names these otherwise than HTML does. */
const types: Record<string, string> = {li: 'list_item', ul: 'bullet_list'}
/** As in a pipe table, a cell has the lines of its content, and none of its own. */
const withoutMap = new Set(['col', 'colgroup', 'td', 'th'])

/** Adds the tokens for a block's elements to `out`. */
export function emitTable(
  block: AdapterBlock,
  out: Token[],
  {parse, tokens, waiting}: Emitting
): void {
  /** The tokens that fill a slot. */
  const contents = new Map<Element, Token[]>()
  if (block.table) emit(block.table, false)

  /** `isNamed`: its table takes ids from the text of its cells. */
  function emit(element: Element, isNamed: boolean): void {
    const {name, children, idFrom, properties, slot} = element
    const type = types[name] ?? name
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
      if (isNamed || name === 'li') contents.set(element, content)
      for (const token of content) {
        out.push(token)
        if (token.content.endsWith('}')) waiting.braced.push(token)
      }
    }

    for (const child of children)
      emit(child, isNamed || element.rowIds !== undefined)
    if (idFrom)
      waiting.unnamed.push({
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
      const blocks = parse(slot)
      const unwanted = isItem ? [] : findLoneParagraph(blocks)
      return blocks.filter((token) => !unwanted.includes(token))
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
  return value.trim() !== value || value.includes('\0')
    ? normalize(value).replaceAll(/^[\t ]+|(?<![\t ])[\t ]+$/g, '')
    : value
}

/** These show nothing where they stand. */
const definitionTypes = new Set([
  'footnote_reference_open',
  'reference_definition'
])

/** The tokens that open and close a paragraph, if that is the only block. */
function findLoneParagraph(tokens: Token[]): Token[] {
  const [first, second] = blocksOf(tokens)
  if (first?.type !== 'paragraph_open' || second) return []
  const start = tokens.indexOf(first)
  return [first, ...tokens.slice(start + 2, start + 3)]
}

/** Hides the paragraphs of a list's items, unless one item has several blocks. */
function tighten(items: Token[][]): void {
  if (items.some((tokens) => blocksOf(tokens).length > 1)) return
  for (const token of items.flatMap(findLoneParagraph)) token.hidden = true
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

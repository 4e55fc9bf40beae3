import type {Adapter, AdapterBlock, Page, Slot} from 'table-block'
import {emitTable, type Waiting} from './emit-table.js'
import {rangeOfLines, readInfo, toFence, toParsedText} from './fences.js'
import type {ParsedText} from './fences.js'
import type {State, Token} from './markdown-it.js'
import {normalize, setLevels, TokenFactory} from './tokens.js'

type Outer = Parameters<Page['read']>[2]

/** Replaces the fences of one page with tokens. Gives those that wait until the text in cells is parsed. */
export function expandFences(
  state: State,
  adapter: Adapter,
  page: Page
): Waiting {
  const tokens = new TokenFactory(state, page.linesAbove)
  const waiting: Waiting = {braced: [], broken: [], unnamed: []}
  state.tokens = expand(state.tokens, toParsedText(state.src, page.locate))
  setLevels(state.tokens)
  return waiting

  function expand(given: Token[], source: ParsedText, outer?: Outer): Token[] {
    const result: Token[] = []

    for (const token of given) {
      const info = readInfo(token, state, adapter)
      const fence = info && toFence(token, info.meta, source)
      if (outer && token.map)
        token.map = tokens.mapOf(
          source.locate(...rangeOfLines(token.map, source))
        )

      if (info?.language && fence) {
        emitBlock(page.read(fence, info.language, outer), token, result)
      } else {
        if (info && fence) page.checkTag({...fence, lang: info.lang})
        result.push(token)
      }
    }

    return result
  }

  function emitBlock(block: AdapterBlock, fence: Token, out: Token[]): void {
    const start = out.length
    const parse = (slot: Slot) => parseDocument(slot, block)
    block.attempt(() => emitTable(block, out, {parse, tokens, waiting}))
    const open = out[start]

    if (block.error) {
      out.splice(start, Infinity, ...tokens.error(block.error, fence))
    } else if (open) {
      // Plugins for attributes find the words of the fence line here.
      Object.assign(open, {info: fence.info, map: fence.map})
      open.attrs?.push(...(fence.attrs ?? []))
    }
  }

  function parseDocument(slot: Slot, block: AdapterBlock): Token[] {
    const {env, md} = state
    const inSlot = block.locateIn(slot)
    // The first line is empty, since front matter plugins would take a `---` there.
    const text = '\n' + normalize(slot.text.value)
    const parsed: Token[] = []
    md.block.parse(text, md, env, parsed)
    if (slot.text.hasHardBreaks) waiting.broken.push(parsed)
    const source = toParsedText(text, (from, to) => inSlot(from - 1, to - 1))
    return expand(parsed, source, {block, slot})
  }
}

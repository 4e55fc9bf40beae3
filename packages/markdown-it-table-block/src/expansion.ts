import type {Adapter, AdapterBlock, Page, Slot} from 'table-block'
import {emitTable} from './emit-table.js'
import {rangeOfLines, readInfo, toFence, toParsedText} from './fences.js'
import type {ParsedText} from './fences.js'
import type {State, Token} from './markdown-it.js'
import {nameRows, type Unnamed} from './name-rows.js'
import {hardenBreaks, normalize, setLevels, TokenFactory} from './tokens.js'

type Outer = Parameters<Page['read']>[2]

/** Replaces the fences of one page with tokens. */
export class Expansion {
  readonly #tokens: TokenFactory
  /** What has to wait until the text in cells is parsed. */
  readonly #later: Array<() => void> = []
  readonly #unnamed: Unnamed[] = []
  /** The inline tokens that end in a brace. */
  readonly #braced: Token[] = []

  constructor(
    private readonly state: State,
    private readonly adapter: Adapter,
    readonly page: Page
  ) {
    this.#tokens = new TokenFactory(state, page.linesAbove)
  }

  run(): void {
    const {src, tokens} = this.state
    this.state.tokens = this.#expand(
      tokens,
      toParsedText(src, this.page.locate),
      undefined
    )
    setLevels(this.state.tokens)
  }

  /** Runs once the text in cells is parsed, before other plugins see it. */
  guardText(): void {
    for (const token of this.#braced) this.#tokens.keepPlaceholder(token)
  }

  /** Runs once the text in cells is final. */
  finish(): void {
    for (const step of this.#later) step()
    nameRows(this.#unnamed, this.page, this.state)
  }

  #expand(tokens: Token[], source: ParsedText, outer: Outer): Token[] {
    const result: Token[] = []

    for (const token of tokens) {
      const info = readInfo(token, this.state, this.adapter)
      const fence = info && toFence(token, info.meta, source)
      if (outer && token.map) token.map = this.#moveMap(token.map, source)

      if (!info?.language || !fence) {
        if (info && fence) this.page.checkTag({...fence, lang: info.lang})
        result.push(token)
        continue
      }

      const block = this.page.read(fence, info.language, outer)
      for (const one of this.#replace(token, block)) result.push(one)
    }

    return result
  }

  #replace(fence: Token, block: AdapterBlock): Token[] {
    const emitted: Token[] = []
    const unnamed: Unnamed[] = []

    block.attempt(() => {
      if (!block.table) return
      emitTable(block.table, emitted, {
        block,
        tokens: this.#tokens,
        parseDocument: (slot) => this.#parseDocument(slot, block),
        unnamed
      })
    })

    const {error, table} = block
    const [open] = emitted
    if (error) return this.#tokens.error(error, fence)
    if (!table || !open) return [fence]
    for (const row of unnamed) this.#unnamed.push(row)
    for (const token of emitted)
      if (token.nesting === 0 && token.content.endsWith('}'))
        this.#braced.push(token)
    // Plugins for attributes find the words of the fence line here.
    Object.assign(open, {info: fence.info, map: fence.map})
    open.attrs?.push(...(fence.attrs ?? []))
    return emitted
  }

  #parseDocument(slot: Slot, block: AdapterBlock): Token[] {
    const {env, md} = this.state
    const inSlot = block.locateIn(slot)
    // The first line is empty, since front matter plugins would take a `---` there.
    const text = '\n' + normalize(slot.text.value)
    const tokens: Token[] = []
    md.block.parse(text, md, env, tokens)
    if (slot.text.hasHardBreaks) this.#later.push(() => hardenBreaks(tokens))

    const source = toParsedText(text, (start, end) =>
      inSlot(start - 1, end - 1)
    )
    return this.#expand(tokens, source, {block, slot})
  }

  #moveMap(map: [number, number], source: ParsedText): Token['map'] {
    const {start, end} = rangeOfLines(map, source)
    return this.#tokens.mapOf(source.locate(start, end))
  }
}

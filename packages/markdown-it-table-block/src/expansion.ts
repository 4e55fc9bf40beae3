import {
  Block,
  createUsage,
  createWrapperNamer,
  findLineStarts,
  locateInPage,
  locateInText,
  toAttributes,
  type Page,
  type Problem,
  type Properties,
  type Slot,
  type Styling,
  type Tags
} from 'table-block/internal'
import {emitTable, type Contents} from './emit-table.js'
import {rangeOfLines, readInfo, toFence, type ParsedText} from './fences.js'
import type {State, Token} from './markdown-it.js'
import {nameRows, type Unnamed} from './name-rows.js'
import {
  hardenBreaks,
  normalize,
  setLevels,
  textOf,
  TokenFactory
} from './tokens.js'

export interface AdapterSettings extends Pick<Page, 'limits'> {
  styling: Styling
  tags: Tags
}

type Outer = ConstructorParameters<typeof Block>[3]

/** Replaces the fences of one page with tokens. */
export class Expansion {
  readonly #blocks: Block[] = []
  readonly #tokens: TokenFactory
  /** What has to wait until the text in cells is parsed. */
  readonly #later: Array<() => void> = []
  readonly #unnamed: Unnamed[] = []
  readonly #braced: Token[] = []
  readonly #usage = createUsage()
  readonly #nameWrapper: ((caption: string) => Properties) | undefined

  constructor(
    private readonly state: State,
    private readonly settings: AdapterSettings,
    private readonly linesAbove: number
  ) {
    const {label} = settings.styling
    this.#tokens = new TokenFactory(state, linesAbove)
    this.#nameWrapper = label === undefined ? label : createWrapperNamer(label)
  }

  run(): Problem[] {
    const {src: text, tokens} = this.state
    const locate = locateInPage(text, this.linesAbove)
    const source = {text, lineStarts: findLineStarts(text), locate}
    this.state.tokens = this.#expand(tokens, source, undefined)
    setLevels(this.state.tokens)
    return this.#blocks.flatMap(({problems}) => problems)
  }

  /** Runs once the text in cells is parsed, before other plugins see it. */
  guardText(): void {
    for (const token of this.#braced) this.#tokens.keepPlaceholder(token)
  }

  finish(): void {
    for (const step of this.#later) step()
    nameRows(this.#unnamed)
  }

  #expand(tokens: Token[], source: ParsedText, outer: Outer): Token[] {
    const {limits, tags} = this.settings

    const result: Token[] = []

    for (const token of tokens) {
      const info = readInfo(token, this.state, tags)
      const fence = info && toFence(token, info.meta, source)
      if (outer && token.map) token.map = this.#moveMap(token.map, source)

      if (!info || !fence) {
        result.push(token)
        continue
      }

      const block = new Block(
        fence,
        info.language,
        {limits, source: this.state.src, usage: this.#usage},
        outer
      )
      if (!outer) this.#blocks.push(block)
      for (const one of this.#replace(token, block, outer === undefined))
        result.push(one)
    }

    return result
  }

  #replace(fence: Token, block: Block, isOutermost: boolean): Token[] {
    const emitted: Token[] = []
    const unnamed: Unnamed[] = []
    let contents: Contents | undefined
    block.style(this.settings.styling)

    block.attempt(() => {
      if (!block.table) return
      contents = emitTable(block.table, emitted, {
        locate: block.locate,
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
      if (token.content.endsWith('}')) this.#braced.push(token)
    // Plugins for attributes find the words of the fence line here.
    Object.assign(open, {info: fence.info, map: fence.map})
    open.attrs?.push(...(fence.attrs ?? []))
    const nameWrapper = this.#nameWrapper
    if (!isOutermost || !nameWrapper) return emitted

    const wrapper = this.#tokens.pair('table_block_wrapper', 'div')
    const caption = table.children.find(({name}) => name === 'caption')
    this.#later.push(() => {
      const text = textOf((caption && contents?.get(caption)) ?? [])
      wrapper.open.attrs = toAttributes(nameWrapper(text))
    })
    return [wrapper.open, ...emitted, wrapper.close]
  }

  #parseDocument(slot: Slot, block: Block): Token[] {
    const {env, md} = this.state
    const inSlot = locateInText(slot.text, block)
    // The first line is empty, since front matter plugins would take a `---` there.
    const text = '\n' + normalize(slot.text.value)
    const tokens: Token[] = []
    md.block.parse(text, md, env, tokens)
    if (slot.text.hasHardBreaks) this.#later.push(() => hardenBreaks(tokens))

    const source: ParsedText = {
      text,
      lineStarts: findLineStarts(text),
      locate: (start, end) => inSlot(start - 1, end - 1)
    }
    return this.#expand(tokens, source, {block, slot})
  }

  #moveMap(map: [number, number], source: ParsedText): Token['map'] {
    const {start, end} = rangeOfLines(map, source)
    return this.#tokens.mapOf(source.locate(start, end))
  }
}

import type {Nodes, RootContent, Text} from 'mdast'
import {toMarkdown, type Options, type State} from 'mdast-util-to-markdown'
import {toString} from 'mdast-util-to-string'
import {CellError} from 'table-block/internal'
import {buildCell} from '../cells/build-cell.js'
import {readsJsx} from '../cells/parse-cell.js'
import type {CellParser} from '../cells/parse-cell.js'
import {unescapePipes} from '../cells/unescape-pipes.js'
import {contains, isPhrasing, toBlocks, toParagraph} from '../tree/content.js'
import {addsMarkup} from './adds-markup.js'
import {rawType, respellBlocks, respellPhrasing} from './respell.js'
import type {SourceOf} from './respell.js'
import {isSame, isSamePiped} from './signature.js'

export interface Written {
  value: string
  isDocument: boolean
  /** `false`: parsed again, `value` gives other nodes. */
  isFaithful: boolean
}

interface WriterSetup {
  settings: Options
  /** To check what is written. Without it, `toMarkdown` is trusted and nothing is respelled. */
  parser?: CellParser | undefined
  spell?: SourceOf | undefined
}

const nowhere = {now: {line: 1, column: 1}, lineShift: 0}
const pipeInMath = /\$[^$|]*\|[^$]*\$/
const escapeOrPipe = /\\[\\|]|\|/g
/** MDX runs a paragraph that starts with one of these words, and its own writer does not escape them. */
const esmStarts = [
  {atBreak: true, character: 'e', after: String.raw`xport\s`},
  {atBreak: true, character: 'i', after: String.raw`mport\s`}
]

/** Writes cells as Markdown: as the author spelled them if that still reads the same. */
export class CellWriter {
  readonly #state: State

  constructor(private readonly setup: WriterSetup) {
    const {parser, settings} = setup
    this.#state = createState(
      parser && readsJsx(parser)
        ? {...settings, unsafe: [...(settings.unsafe ?? []), ...esmStarts]}
        : settings
    )
  }

  /** For a table block, where a pipe needs no escape. `accepts` is a further check. */
  write(
    nodes: RootContent[],
    accepts?: (written: Written) => boolean
  ): Written {
    const asTyped: SourceOf = (node) =>
      this.setup.spell?.(node)?.replaceAll(/\r?\n[\t >]*/g, '\n')
    const unescaped: SourceOf = (node) =>
      'value' in node && node.value.includes('\\|')
        ? asTyped(node)
        : asTyped(node)?.replaceAll(escapeOrPipe, (found) =>
            found === '\\|' ? '|' : found
          )
    // Outside code, the escape does no harm, and math or a directive may need it.
    const cautious: SourceOf = (node) => {
      if (node.type === 'inlineCode') return unescaped(node)
      const hasCode = contains(node, ({type}) => type === 'inlineCode')
      return hasCode ? undefined : asTyped(node)
    }
    const spellings = pipeInMath.test(toString(nodes))
      ? [cautious]
      : [unescaped, cautious]

    return this.#choose(nodes, spellings, (own, spelling) => {
      let value = isPhrasing(own) ? this.#writePhrasing(own, spelling) : '\n'
      const isDocument = /[\n\r]/.test(value)

      if (isDocument) {
        const children = respellBlocks(toBlocks(own), spelling)
        // Else a list would take another marker than the one in the cell before.
        this.#state.bulletLastUsed = undefined
        value = this.#state.containerFlow({type: 'root', children}, nowhere)
      }

      const {parser} = this.setup
      const isFaithful =
        !parser || isSame(own, readCell(value, isDocument, parser))
      const written = {value, isDocument, isFaithful}
      if (isFaithful && accepts) written.isFaithful = accepts(written)
      return written
    })
  }

  /** For a pipe table. `nodes` are phrasing, on one line. */
  writePiped(nodes: RootContent[]): Written {
    const spell: SourceOf = (node) =>
      this.setup.spell?.(node)?.replaceAll(/[\t ]*\r?\n[\t >]*/g, ' ')

    return this.#choose(nodes, [spell], (own, spelling) => {
      const value = this.#writePhrasing(own, spelling, 'tableCell')
        .replaceAll(/\r?\n/g, ' ')
        .replaceAll(escapeOrPipe, (found) => (found === '|' ? '\\|' : found))
      const {parser} = this.setup
      const isFaithful =
        !parser || isSamePiped(own, readPipedCell(value, parser))
      return {value, isDocument: false, isFaithful}
    })
  }

  #choose(
    nodes: RootContent[],
    spellings: SourceOf[],
    attempt: (nodes: RootContent[], spell?: SourceOf) => Written
  ): Written {
    if (nodes.length === 0)
      return {value: '', isDocument: false, isFaithful: true}
    const {parser} = this.setup
    if (!parser) return attempt(nodes)

    for (const spell of spellings) {
      const written = attempt(nodes, spell)
      if (written.isFaithful) return written
    }

    const afresh = attempt(nodes)
    if (afresh.isFaithful) return afresh
    const actual = readCell(afresh.value, afresh.isDocument, parser) ?? []
    if (!addsMarkup(nodes, actual)) return afresh
    const isLine = isPhrasing(nodes)
    const words = nodes.map((node) => toString(node)).join(isLine ? '' : ' ')
    const value = words.replaceAll(/\s+/g, ' ').trim()
    const text: Text = {type: 'text', value}
    const plain = attempt([isLine ? text : toParagraph([text])])
    return {...plain, isFaithful: false}
  }

  #writePhrasing(
    nodes: RootContent[],
    spell: SourceOf | undefined,
    ...around: State['stack']
  ): string {
    const paragraph = toParagraph(respellPhrasing(nodes, spell, false))
    this.#state.stack = [...around, 'phrasing']
    const value = this.#state.containerPhrasing(paragraph, {
      ...nowhere,
      before: ' ',
      after: ' '
    })
    this.#state.stack = []
    return value
  }
}

/** Setting up `toMarkdown` costs more than writing a cell, so one state serves all. */
function createState(settings: Options): State {
  let state: State | undefined
  const handlers = {
    ...settings.handlers,
    [rawType]: (node: Nodes) => ('value' in node ? node.value : ''),
    root(_node: Nodes, _parent: unknown, given: State) {
      state = given
      return ''
    }
  }

  toMarkdown({type: 'root', children: []}, {...settings, handlers})
  if (!state) throw new Error('Expected `toMarkdown` to handle the root')
  return state
}

/** Settings for cells that no document's settings decide: lists as most people type them. */
export function withCellDefaults(extensions: Options[]): Options {
  return {extensions: [{bullet: '-'}, ...extensions]}
}

/** A line break at its end marks a document as such in every language. */
export function toValue({isDocument, value}: Written): string {
  return isDocument ? value + '\n' : value
}

/** Parses what was just written. Gives nothing where the parser refuses the text. */
export function readCell(
  value: string,
  isDocument: boolean,
  parser: CellParser
): RootContent[] | undefined {
  try {
    return buildCell({value, isDocument, locate: () => undefined}, parser)
  } catch (error) {
    if (error instanceof CellError) return
    throw error
  }
}

/** `value` has a backslash before each pipe. */
export function readPipedCell(
  value: string,
  parser: CellParser
): RootContent[] | undefined {
  const nodes = readCell(value, false, parser)
  return nodes && unescapePipes(nodes, value)
}

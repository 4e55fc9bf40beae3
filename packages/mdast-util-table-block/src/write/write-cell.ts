import type {Nodes, RootContent} from 'mdast'
import {toMarkdown, type Options, type State} from 'mdast-util-to-markdown'
import {toString} from 'mdast-util-to-string'
import {isPhrasing, toBlocks, withChildren} from '../tree/content.js'
import {readCell, readPipedCell, type Reader} from './read-back.js'
import {rawType, respellBlocks, respellPhrasing, type Spell} from './respell.js'
import {isSame, isSamePiped} from './signature.js'

export interface Written {
  value: string
  isDocument: boolean
  /** `false`: parsed again, `value` gives other nodes. */
  isFaithful: boolean
}

export interface WriterSetup {
  settings: Options
  /** To check what is written. Without it, `toMarkdown` is trusted and nothing is respelled. */
  parser?: Reader | undefined
  spell?: Spell | undefined
}

const nowhere = {now: {line: 1, column: 1}, lineShift: 0}
const pipeInMath = /\$[^$|]*\|[^$]*\$/
const escapeOrPipe = /\\[\\|]|\|/g

/** Writes cells as Markdown: as the author spelled them if that still reads the same. */
export class CellWriter {
  readonly #state: State

  constructor(private readonly setup: WriterSetup) {
    this.#state = createState(setup.settings)
  }

  /** For a table block, where a pipe needs no escape. `accepts` is a further check. */
  write(
    nodes: RootContent[],
    accepts?: (written: Written) => boolean
  ): Written {
    const asTyped: Spell = (node) =>
      this.setup.spell?.(node)?.replaceAll(/\r?\n[\t >]*/g, '\n')
    const unescaped: Spell = (node) =>
      'value' in node && node.value.includes('\\|')
        ? asTyped(node)
        : asTyped(node)?.replaceAll(escapeOrPipe, (found) =>
            found === '\\|' ? '|' : found
          )
    // Outside code, the escape does no harm, and math or a directive may need it.
    const cautious: Spell = (node) =>
      node.type === 'inlineCode'
        ? unescaped(node)
        : hasCode(node)
          ? undefined
          : asTyped(node)
    const spellings = pipeInMath.test(toString(nodes))
      ? [cautious]
      : [unescaped, cautious]

    return this.#choose(nodes, spellings, (spelling) => {
      let value = isPhrasing(nodes)
        ? this.#writePhrasing(nodes, spelling, ['phrasing'])
        : '\n'
      const isDocument = /[\n\r]/.test(value)

      if (isDocument) {
        const children = respellBlocks(toBlocks(nodes), spelling)
        // Else a list would take another marker than the one in the cell before.
        this.#state.bulletLastUsed = undefined
        value = this.#state.containerFlow({type: 'root', children}, nowhere)
      }

      const {parser} = this.setup
      const isFaithful =
        !parser || isSame(nodes, readCell(value, isDocument, parser))
      const written = {value, isDocument, isFaithful}
      return isFaithful && accepts
        ? {...written, isFaithful: accepts(written)}
        : written
    })
  }

  /** For a pipe table. `nodes` are phrasing, on one line. */
  writePiped(nodes: RootContent[]): Written {
    const spell: Spell = (node) =>
      this.setup.spell?.(node)?.replaceAll(/[\t ]*\r?\n[\t >]*/g, ' ')

    return this.#choose(nodes, [spell], (spelling) => {
      const value = this.#writePhrasing(nodes, spelling, [
        'tableCell',
        'phrasing'
      ])
        .replaceAll(/\r?\n/g, ' ')
        .replaceAll(escapeOrPipe, (found) => (found === '|' ? '\\|' : found))
      const {parser} = this.setup
      const actual = parser ? readPipedCell(value, parser) : nodes
      const isFaithful = isSamePiped(nodes, actual)
      return {value, isDocument: false, isFaithful}
    })
  }

  #choose(
    nodes: RootContent[],
    spellings: Spell[],
    attempt: (spell?: Spell) => Written
  ): Written {
    if (nodes.length === 0)
      return {value: '', isDocument: false, isFaithful: true}

    for (const spell of this.setup.parser ? spellings : []) {
      const spelled = attempt(spell)
      if (spelled.isFaithful) return spelled
    }

    return attempt()
  }

  #writePhrasing(
    nodes: RootContent[],
    spell: Spell | undefined,
    constructs: State['stack']
  ): string {
    const paragraph = withChildren(
      {type: 'paragraph', children: []},
      respellPhrasing(nodes, spell, false)
    )
    this.#state.stack = constructs
    const value = this.#state.containerPhrasing(paragraph, {
      ...nowhere,
      before: ' ',
      after: ' '
    })
    this.#state.stack = []
    return value
  }
}

function hasCode(node: Nodes): boolean {
  return 'children' in node
    ? node.children.some(hasCode)
    : node.type === 'inlineCode'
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

import type {Nodes, RootContent} from 'mdast'
import {toMarkdown, type Options, type State} from 'mdast-util-to-markdown'
import {stubDefinitions} from '../build/labels.js'
import {
  CellError,
  dropStubs,
  parseCell,
  preamble,
  type Parser
} from '../build/parse-cell.js'
import {takeShortcuts, type Syntax} from '../tuning/take-shortcuts.js'
import {isPhrasing, toBlocks, withChildren} from './content.js'
import {rawType, respellBlocks, respellPhrasing, type Spell} from './respell.js'
import {signature} from './signature.js'

export interface Written {
  value: string
  isDocument: boolean
  /** `false`: parsed again, `value` gives other nodes. */
  isFaithful: boolean
}

export interface WriterSetup {
  settings: Options
  /** To check what is written. Without it, `toMarkdown` is trusted and nothing is respelled. */
  parser?: (Parser & {syntax?: Syntax | undefined}) | undefined
  spell?: Spell | undefined
}

const nowhere = {now: {line: 1, column: 1}, lineShift: 0}
const escapeOrPipe = /\\[\\|]|\|/g

/** Writes cells as Markdown: as the author spelled them if that still reads the same. */
export class CellWriter {
  readonly #state: State

  constructor(private readonly setup: WriterSetup) {
    this.#state = createState(setup.settings)
  }

  /** For a table block, where a pipe needs no escape. */
  write(nodes: RootContent[]): Written {
    const spell: Spell = (node) => {
      const text = this.setup.spell?.(node)?.replaceAll(/\r?\n[\t >]*/g, '\n')
      const isLiteral = 'value' in node && node.value.includes('\\|')
      return isLiteral
        ? text
        : text?.replaceAll(escapeOrPipe, (found) =>
            found === '\\|' ? '|' : found
          )
    }

    return this.#choose(
      nodes,
      spell,
      (spelling) => {
        if (isPhrasing(nodes)) {
          const value = this.#writePhrasing(nodes, spelling, ['phrasing'])
          if (!/[\n\r]/.test(value)) return {value, isDocument: false}
        }

        const children = respellBlocks(toBlocks(nodes), spelling)
        return {
          value: this.#state.containerFlow({type: 'root', children}, nowhere),
          isDocument: true
        }
      },
      (value, isDocument) => this.#read(value, isDocument)
    )
  }

  /** For a pipe table. `nodes` are phrasing, on one line. */
  writePiped(nodes: RootContent[]): Written {
    const spell: Spell = (node) =>
      this.setup.spell?.(node)?.replaceAll(/[\t ]*\r?\n[\t >]*/g, ' ')

    return this.#choose(
      nodes,
      spell,
      (spelling) => {
        const value = this.#writePhrasing(nodes, spelling, [
          'tableCell',
          'phrasing'
        ])
          .replaceAll(/\r?\n/g, ' ')
          .replaceAll(escapeOrPipe, (found) => (found === '|' ? '\\|' : found))
        return {value, isDocument: false}
      },
      (value) =>
        value.includes('|') ? this.#readPiped(value) : this.#read(value, false)
    )
  }

  #choose(
    nodes: RootContent[],
    spell: Spell,
    write: (spell: Spell | undefined) => Omit<Written, 'isFaithful'>,
    read: (value: string, isDocument: boolean) => RootContent[] | undefined
  ): Written {
    if (nodes.length === 0)
      return {value: '', isDocument: false, isFaithful: true}
    if (!this.setup.parser) return {...write(undefined), isFaithful: true}
    const expected = signature(nodes)
    const attempt = (spelling?: Spell): Written => {
      const {value, isDocument} = write(spelling)
      const actual = read(value, isDocument)
      return {
        value,
        isDocument,
        isFaithful: actual !== undefined && signature(actual) === expected
      }
    }

    const spelled = attempt(spell)
    return spelled.isFaithful ? spelled : attempt()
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

  #read(value: string, isDocument: boolean): RootContent[] | undefined {
    const {parser} = this.setup
    if (!parser) return
    const cell = {value, isDocument, locate: () => undefined}

    try {
      const [quick] = parser.syntax
        ? takeShortcuts([cell], parser.syntax, parser)
        : []
      return quick ?? parseCell(cell, parser)
    } catch (error) {
      if (error instanceof CellError) return
      throw error
    }
  }

  #readPiped(value: string): RootContent[] | undefined {
    const {parser} = this.setup
    if (!parser) return
    const stubs = stubDefinitions(value, parser.labels)

    try {
      const [table] = dropStubs(
        parser.parse(`${preamble(stubs)}| ${value} |\n| - |`),
        stubs
      )
      if (table?.type === 'table')
        return table.children[0]?.children[0]?.children
    } catch {
      // MDX refuses an expression with an escaped pipe in it.
      return
    }

    // The host does not know pipe tables.
    return this.#read(value.replaceAll('\\|', '|'), false)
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

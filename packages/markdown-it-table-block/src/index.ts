import {createAdapter, type AdapterOptions} from 'table-block'
import {Expansion} from './expansion.js'
import {readInfo} from './fences.js'
import {fileOf} from './file-lines.js'
import type {MarkdownIt, State} from './markdown-it.js'
import {addRenderRules} from './render-rules.js'

export type {AdapterOptions as Options, Problem} from 'table-block'

/** Turns fences such as `yaml:table` into tables. Lists their problems in `env.tableBlockProblems`. */
export default function markdownItTableBlock(
  md: MarkdownIt,
  options?: Readonly<AdapterOptions> | null
): void {
  const adapter = createAdapter('markdown-it-table-block', options)
  const expansions = new WeakMap<State, Expansion>()
  addRenderRules(md)

  md.core.ruler.after('block', 'table_block', (given) => {
    const state = given as State
    if (state.inlineMode) return

    if (state.tokens.some((token) => readInfo(token, state, adapter))) {
      const page = adapter.openPage(state.src, fileOf(state.env))
      const expansion = new Expansion(state, adapter, page)
      expansions.set(state, expansion)
      expansion.run()
    }
  })

  md.core.ruler.after('inline', 'table_block_guard', (state) => {
    expansions.get(state as State)?.guardText()
  })

  md.core.ruler.push('table_block_text', (given) => {
    const state = given as State
    const problems = expansions.get(state)?.finish() ?? []
    if (state.env && !state.inlineMode) state.env.tableBlockProblems = problems
  })
}

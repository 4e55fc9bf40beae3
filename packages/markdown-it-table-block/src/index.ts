import {
  checkAdapterOptions,
  createStyling,
  createTags,
  surfaceProblems,
  type AdapterOptions,
  type Problem
} from 'table-block/internal'
import {Expansion} from './expansion.js'
import {readInfo} from './fences.js'
import {countLinesAbove, pathOf} from './file-lines.js'
import type {MarkdownIt, State} from './markdown-it.js'
import {addRenderRules} from './render-rules.js'

export type {AdapterOptions as Options, Problem} from 'table-block/internal'

/** Turns fences such as `yaml:table` into tables. Lists their problems in `env.tableBlockProblems`. */
export default function markdownItTableBlock(
  md: MarkdownIt,
  options?: Readonly<AdapterOptions> | null
): void {
  checkAdapterOptions('markdown-it-table-block', options)
  const settings = {
    limits: options?.limits,
    styling: createStyling(options ?? {}),
    tags: createTags(options ?? {})
  }
  const expansions = new WeakMap<State, Expansion>()
  addRenderRules(md)

  md.core.ruler.after('block', 'table_block', (given) => {
    const state = given as State
    if (state.inlineMode) return
    let problems: Problem[] = []
    const path = pathOf(state.env)

    if (state.tokens.some((token) => readInfo(token, state, settings.tags))) {
      const expansion = new Expansion(
        state,
        settings,
        countLinesAbove(state.src, path)
      )
      expansions.set(state, expansion)
      problems = expansion.run()
    }

    if (state.env) state.env.tableBlockProblems = problems
    surfaceProblems(problems, path, options?.report ?? 'log')
  })

  md.core.ruler.after('inline', 'table_block_guard', (state) => {
    expansions.get(state as State)?.guardText()
  })

  md.core.ruler.push('table_block_text', (state) => {
    expansions.get(state as State)?.finish()
  })
}

import {createAdapter, type AdapterOptions} from 'table-block'
import {Expansion} from './expansion.js'
import {readInfo} from './fences.js'
import {finishTables} from './finish-tables.js'
import type {MarkdownIt, State, Token} from './markdown-it.js'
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
    const expansion = expansions.get(state)
    expansion?.finish()
    const page =
      expansion?.page ??
      (options?.allTables &&
      state.tokens.some(({type}) => type === 'table_open')
        ? adapter.openPage(state.src)
        : undefined)
    if (
      page &&
      (options?.allTables ||
        options?.defaults ||
        options?.wrapper ||
        state.tokens.some(isMeasured))
    )
      finishTables(state, page)
    const problems = page?.report() ?? []
    if (state.env && !state.inlineMode) state.env.tableBlockProblems = problems
  })
}

/** The page's file, as Eleventy and VitePress name it. They cut the front matter off, which shifts every line. */
function fileOf(env: State['env']): {path?: string; text?: string} {
  const {inputPath: path = env?.path} = Object(env?.page) as {
    inputPath?: unknown
  }
  if (typeof path !== 'string') return {}
  if (!path.endsWith('.md')) return {path}

  try {
    // An import would keep the plugin from bundling for a browser.
    const {readFileSync} = globalThis.process.getBuiltinModule('node:fs')
    return {path, text: readFileSync(path, 'utf8')}
  } catch {
    return {path}
  }
}

/** Only a table that scrolls by itself has marks that depend on its text. */
function isMeasured({attrs, type}: Token): boolean {
  return (
    type === 'table_open' &&
    attrs !== null &&
    attrs.some(([name]) => name === 'tabindex')
  )
}

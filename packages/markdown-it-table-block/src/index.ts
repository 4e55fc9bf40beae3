import {createAdapter, type AdapterOptions, type Page} from 'table-block'
import type {Waiting} from './emit-table.js'
import {expandFences} from './expansion.js'
import {readInfo} from './fences.js'
import {finishTables} from './finish-tables.js'
import type {MarkdownIt, State, Token} from './markdown-it.js'
import {nameRows} from './name-rows.js'
import {addRenderRules} from './render-rules.js'
import {hardenBreaks, keepPlaceholder} from './tokens.js'

export type {AdapterOptions as Options, Problem} from 'table-block'

/** Turns fences such as `yaml:table` into tables. Lists their problems in `env.tableBlockProblems`. */
export default function markdownItTableBlock(
  md: MarkdownIt,
  options?: Readonly<AdapterOptions> | null
): void {
  const adapter = createAdapter('markdown-it-table-block', options)
  const {allTables, defaults, wrapper} = options ?? {}
  const finishesAll = [allTables, defaults, wrapper].some(Boolean)
  const pages = new WeakMap<State, Waiting & {page: Page}>()
  addRenderRules(md)

  md.core.ruler.after('block', 'table_block', (given) => {
    const state = given as State
    if (state.inlineMode) return
    if (!state.tokens.some((token) => readInfo(token, state, adapter))) return
    const page = adapter.openPage(state.src, fileOf(state.env))
    pages.set(state, {page, ...expandFences(state, adapter, page)})
  })

  // Here the text in cells is parsed, and no other plugin has seen it.
  md.core.ruler.after('inline', 'table_block_guard', (given) => {
    const state = given as State
    for (const token of pages.get(state)?.braced ?? [])
      keepPlaceholder(token, state)
  })

  // Here that text is final.
  md.core.ruler.push('table_block_text', (given) => {
    const state = given as State
    const servesTables =
      allTables && state.tokens.some(({type}) => type === 'table_open')
    const {
      broken = [],
      page = servesTables ? adapter.openPage('') : undefined,
      unnamed = []
    } = pages.get(state) ?? {}

    if (page) {
      hardenBreaks(broken.flat())
      nameRows(unnamed, page, state)
      if (finishesAll || state.tokens.some(isMeasured))
        finishTables(state, page)
    }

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
    Boolean(attrs?.some(([name]) => name === 'tabindex'))
  )
}

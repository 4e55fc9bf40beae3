// All that a host without mdast needs of the format.
import {Block, type PageContext} from './block.js'
import {toAttributes} from './layout/element.js'
import type {Attributes, Element, Slot} from './layout/element.js'
import {htmlElements, type HtmlNode} from './layout/html-nodes.js'
import {createRowLinker, createRowNamer} from './layout/row-ids.js'
import type {RowNamer} from './layout/row-ids.js'
import {styleTree} from './layout/style-tree.js'
import {countLinesAbove, locateInPage} from './locate.js'
import type {Fence, Locate} from './locate.js'
import {checkOptions} from './options/check-options.js'
import {createUsage} from './options/limits.js'
import {createTags, type FormatOptions, type Language} from './options/tags.js'
import {checks} from './plugin-options.js'
import type {Problem} from './problems/problem.js'
import {surfaceProblems, type Report} from './problems/report.js'
import {checkTag} from './fence/near-tag.js'
import type {StyleOptions} from './style/style-options.js'

/** A host's adapter both builds and styles, so it takes the options of both plugins. */
export interface AdapterOptions extends FormatOptions, StyleOptions {
  /** What becomes of problems. Default: `'fail-build'` in the integration for a site, and `'log'` elsewhere. */
  report?: Report | null | undefined
}

export interface PreviewOptions extends AdapterOptions {
  /** For a live preview: a broken record costs only its own row, which shows the error. Default: `false`. */
  recover?: boolean | null | undefined
}

export interface Adapter {
  /** The language of a fence with this tag, if that is a table block. */
  languageOf(tag: string): Language | undefined
  /** Whether a fence with this tag and these other words may be meant as one. Then call `checkTag`. */
  isNearTag(lang: string, meta: string): boolean
  /** `text` is what the host parses. `file` has the whole text, if the host cut the front matter off. */
  openPage(
    text: string,
    file?: {path?: string | undefined; text?: string | undefined}
  ): Page
}

/** The blocks of one page, which share its limits and its ids. */
export interface Page {
  /** How many lines of the file stand above the text. */
  linesAbove: number
  /** Gives the place in the file of a range in the text. */
  locate: Locate
  /** Reads a fence, and lays it out with its styles. `outer` is for one that stands in a slot. */
  read(
    fence: Fence,
    language: Language,
    outer?: {block: AdapterBlock; slot: Slot}
  ): AdapterBlock
  /** Warns of a fence whose tag `lang` is nearly that of a table block. */
  checkTag(fence: Fence & {lang: string}): void
  /** Gives the `id` for a row with `idFrom`, once the host knows the text of that cell. */
  nameRow: RowNamer
  /** For a row with `linkIn`: gives the attributes of its link, and warns if one of the page's `headings` would get its `id`. */
  linkRow(
    row: Element,
    block: AdapterBlock,
    link: {id: string; text: string; headings: string[]}
  ): Attributes
  /**
   * Applies `defaults`, `allTables` and `wrapper` to the tables in a tree, and measures their text.
   * Call it once, when that text is final.
   */
  finishTables(tree: HtmlNode): void
  /** Gives the problems of all blocks, after doing with them what the option `report` says. */
  report(): Problem[]
}

export type AdapterBlock = Pick<
  Block,
  'attempt' | 'error' | 'locate' | 'locateIn' | 'table'
>

/** `name` is that of the adapter, for the error that a wrong option throws. */
export function createAdapter(
  name: string,
  given?: Readonly<PreviewOptions> | null
): Adapter {
  checkOptions(name, given, {...checks.adapter, recover: checks.flag})
  const options = given ?? {}
  const tags = createTags(options)
  const report = options.report ?? 'log'

  return {
    languageOf: tags.languageOf,
    isNearTag: (lang, meta) => tags.findNear({lang, meta}) !== undefined,
    openPage(source, file = {}) {
      const context: PageContext = {
        checksKeys: report !== 'message',
        hasDefaults: Boolean(options.defaults),
        limits: options.limits,
        recovers: options.recover ?? false,
        source,
        usage: createUsage()
      }
      const linesAbove = countLinesAbove(source, file.text ?? source)
      const blocks: Array<{problems: Problem[]}> = []
      let link: ReturnType<typeof createRowLinker> | undefined

      return {
        linesAbove,
        locate: locateInPage(source, linesAbove),
        read(fence, language, outer) {
          const parent =
            outer?.block instanceof Block
              ? {...outer, block: outer.block}
              : undefined
          const block = new Block({...fence, language}, context, parent)
          block.style(options)
          if (!outer) blocks.push(block)
          return block
        },
        checkTag(fence) {
          const problem = checkTag(fence, tags, source)
          if (problem) blocks.push({problems: [problem]})
        },
        nameRow: createRowNamer(),
        linkRow(row, block, {headings, id, text}) {
          link ??= createRowLinker(() => headings)
          const warn = (reason: string) =>
            block instanceof Block && block.warn('duplicate-id', reason, row)
          return toAttributes(link(id, text, warn))
        },
        finishTables: (tree) => void styleTree(tree, htmlElements, options),
        report() {
          const problems = blocks.flatMap((block) => block.problems)
          surfaceProblems(problems, file.path, report)
          return problems
        }
      }
    }
  }
}

// All that a host without mdast needs of the format.
import {Block, type PageContext} from './block.js'
import {toAttributes, type Attributes} from './layout/attributes.js'
import type {Element, Slot} from './layout/element.js'
import {
  createIdCheck,
  createRowNamer,
  describeRowLink,
  type RowNamer
} from './layout/row-ids.js'
import {
  countLinesAbove,
  locateInPage,
  type Fence,
  type Locate
} from './locate.js'
import {boolean, type Check} from './options/check-options.js'
import {
  checkFormatOptions,
  reportCheck,
  type FormatOptions
} from './options/format-options.js'
import {createUsage} from './options/limits.js'
import {createTags, languageOf, type Language} from './options/tags.js'
import type {Problem} from './problems/problem.js'
import {surfaceProblems, type Report} from './problems/report.js'
import {
  createStyling,
  styleChecks,
  type StyleOptions
} from './style/style-options.js'
import {createWrapperNamer} from './style/wrapper.js'

/** A host's adapter both builds and styles, so it takes the options of both plugins. */
export interface AdapterOptions extends FormatOptions, StyleOptions {
  /** `'log'` (default): print each problem. `'throw'`: fail the build. `'message'`: print nothing. */
  report?: Report | null | undefined
}

export interface PreviewOptions extends AdapterOptions {
  /** For a live preview: a broken record costs only its own row, which shows the error. Default: `false`. */
  recover?: boolean | null | undefined
}

export interface Adapter {
  /** The language of a fence with this tag, if that is a table block. */
  languageOf(tag: string): Language | undefined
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
  /** Gives the `id` for a row with `idFrom`, once the host knows the text of that cell. */
  nameRow: RowNamer
  /** For a row with `linkIn`: gives the attributes of its link, and warns if one of the page's `headings` would get its `id`. */
  linkRow(
    row: Element,
    block: AdapterBlock,
    link: {id: string; text: string; headings: string[]}
  ): Attributes
  /** With the option `wrapper`: gives the attributes of the `<div>` around a table with this caption. */
  nameWrapper: ((caption: string) => Attributes) | undefined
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
  checkAdapterOptions(name, given, {recover: boolean})
  const options = given ?? {}
  const tags = createTags(options)
  const styling = createStyling(options)

  return {
    languageOf: (tag) => languageOf(tag, tags),
    openPage(source, file = {}) {
      const context: PageContext = {
        limits: options.limits,
        recovers: options.recover ?? false,
        source,
        usage: createUsage()
      }
      const linesAbove = countLinesAbove(source, file.text ?? source)
      const nameWrapper =
        styling.label === undefined
          ? undefined
          : createWrapperNamer(styling.label)
      const blocks: Block[] = []
      let checkId: ReturnType<typeof createIdCheck> | undefined

      return {
        linesAbove,
        locate: locateInPage(source, linesAbove),
        read(fence, language, outer) {
          const parent =
            outer?.block instanceof Block
              ? {...outer, block: outer.block}
              : undefined
          const block = new Block(fence, language, context, parent)
          block.style(styling)
          if (!outer) blocks.push(block)
          return block
        },
        nameRow: createRowNamer(),
        linkRow(row, block, {headings, id, text}) {
          const reason = (checkId ??= createIdCheck(headings))(id)
          if (reason && block instanceof Block)
            block.warn('duplicate-id', reason, row)
          return toAttributes(describeRowLink(id, text))
        },
        nameWrapper:
          nameWrapper && ((caption) => toAttributes(nameWrapper(caption))),
        report() {
          const problems = blocks.flatMap((block) => block.problems)
          surfaceProblems(problems, file.path, options.report ?? 'log')
          return problems
        }
      }
    }
  }
}

export function checkAdapterOptions(
  owner: string,
  options: unknown,
  own: Record<string, Check> = {}
): void {
  checkFormatOptions(owner, options, {
    ...styleChecks,
    report: reportCheck,
    ...own
  })
}

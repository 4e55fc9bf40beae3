import type {Root, Table} from 'mdast'
import {
  convertFromHtml,
  convertLanguage,
  convertToBlocks,
  convertToHtml,
  convertToTables,
  type WriteTable
} from 'mdast-util-table-block/internal/convert'
import type {Handle, Options as ToMarkdownOptions} from 'mdast-util-to-markdown'
import type {Language} from 'table-block'
import {
  boolean,
  checkFormatOptions,
  count,
  createTags,
  oneOf,
  tagFor,
  type FormatOptions
} from 'table-block/internal'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {addMessages} from './add-messages.js'
import {createConversion, type Converting} from './create-conversion.js'
import {dataOf} from './create-host.js'
import {createMeasure} from './lint/find-wide.js'

export interface Options extends FormatOptions {
  /** `'block'`: pipe tables become table blocks. `'table'`: the other way. `'html'`: blocks become HTML tables. */
  to: 'block' | 'table' | 'html'
  /** With `to: 'block'`: `'block'` rewrites blocks in `language`, and leaves other tables. Default: `'table'`. */
  from?: 'block' | 'table' | null | undefined
  /** With `to: 'block'`: HTML and JSX tables become blocks too. Default: `false`. */
  html?: boolean | null | undefined
  /** The language of new blocks. Default: `'yaml'`. */
  language?: Language | null | undefined
  /** Write YAML with no quotes that our reader does not need. Default: `false`. */
  bare?: boolean | null | undefined
  /** Convert only the pipe tables that have a wider line than this. Default: all. */
  maxPipeWidth?: number | null | undefined
  /** Convert even what the other form cannot hold. Default: `false`. */
  lossy?: boolean | null | undefined
  /** Do not pad the columns of new pipe tables. Default: `false`. */
  compact?: boolean | null | undefined
}

const owner = 'remark-table-block/convert'
const checks = {
  to: oneOf(['block', 'table', 'html']),
  html: boolean,
  language: oneOf(['yaml', 'json', 'js', 'csv', 'tsv']),
  from: oneOf(['block', 'table']),
  bare: boolean,
  maxPipeWidth: count,
  lossy: boolean,
  compact: boolean
}

/** The plugin, with what only the service asks of it. */
export function attachConverter(
  this: Processor,
  options: Readonly<Options>,
  {isTextOnly, others}: Pick<Converting, 'isTextOnly' | 'others'> = {}
): (tree: Root, file: VFile) => undefined {
  checkFormatOptions(owner, options, checks)
  if (!options?.to)
    throw new TypeError(
      `${owner}: Missing option \`to\`, expected 'block', 'table' or 'html'`
    )
  const tags = createTags(options)
  const language = options.language ?? 'yaml'
  const writers = new WeakMap<Table, WriteTable>()
  const extensions = dataOf(this, 'toMarkdownExtensions') as ToMarkdownOptions[]

  if (options.to === 'block') {
    // Fails now, and not at the first table, if the language has no tag.
    tagFor(language, tags)
  } else if (options.to === 'table') {
    // A plugin that is added now is attached last, so after remark-gfm in any case.
    this.use(() => {
      extensions.push(
        writeOwnTables(writers, extensions, options.compact ?? false)
      )
    })
  }

  return (tree, file) => {
    const messages: VFileMessage[] = []
    const conversion = createConversion(this, tree, file, {
      ...options,
      isTextOnly,
      others,
      report: (message) => messages.push(message)
    })

    if (options.to === 'html') {
      convertToHtml(tree, conversion)
    } else if (options.to === 'table') {
      for (const [table, write] of convertToTables(tree, conversion))
        writers.set(table, write)
    } else if (options.from === 'block') {
      convertLanguage(tree, language, conversion)
    } else {
      const measure = options.maxPipeWidth
        ? createMeasure(String(file))
        : undefined
      conversion.isChosen =
        measure && ((table) => measure(table) > (options.maxPipeWidth ?? 0))
      if (options.html) convertFromHtml(tree, language, conversion)
      convertToBlocks(tree, language, conversion)
    }

    addMessages(file, messages)
  }
}

/** Leaves tables that were there before to the handler that was there before. */
function writeOwnTables(
  writers: WeakMap<Table, WriteTable>,
  extensions: ToMarkdownOptions[],
  compact: boolean
): ToMarkdownOptions {
  const earlier = findTableHandler(extensions)

  const table: Handle = (node: Table, ...rest) => {
    const written = writers.get(node)?.(compact) ?? earlier?.(node, ...rest)
    if (written === undefined)
      throw new Error('Cannot write a pipe table without `remark-gfm`')
    return written
  }

  return {handlers: {table}}
}

function findTableHandler(extensions: ToMarkdownOptions[]): Handle | undefined {
  return extensions
    .map(
      (extension) =>
        extension.handlers?.table ??
        findTableHandler(extension.extensions ?? [])
    )
    .findLast(Boolean)
}

// The public functions: each fills in defaults, and hands over to one stage.
import type {Code, Nodes, Root, Table} from 'mdast'
import {gfmToMarkdown} from 'mdast-util-gfm'
import type {Options as ToMarkdownOptions} from 'mdast-util-to-markdown'
import {createTags} from 'table-block/internal/basics'
import type {FormatOptions, Language} from 'table-block/internal'
import {parseGfm} from './cells/parse-cell.js'
import {fromTable, liftCell} from './convert/pipe/from-table.js'
import {type Built} from './expand/build-blocks.js'
import {findBlocks} from './tree/find-blocks.js'
import {usedLabels} from './tree/labels.js'
import type {TableBlock} from './tree/nodes.js'
import {buildFence} from './write/build-fence.js'
import {sourceIn} from './write/respell.js'
import {
  createToMarkdown,
  writeBlock,
  type ExtensionOptions
} from './write/write-block.js'
import {CellWriter, withCellDefaults} from './write/write-cell.js'

interface DocumentOptions {
  /** Parses the Markdown of cells. Default: CommonMark and GFM. */
  parse?: ((markdown: string) => Root) | null | undefined
  /** The Markdown that positions refer to, for exact columns and the author's spelling. */
  source?: string | null | undefined
}

export interface ReadOptions extends FormatOptions, DocumentOptions {
  /** The document, whose definitions and footnotes the cells may refer to. */
  tree?: Nodes | null | undefined
}

export interface WriteOptions extends ExtensionOptions, DocumentOptions {
  /** Default: that of the block's tag, or `'yaml'`. */
  language?: Language | null | undefined
  /** Write YAML with no quotes that our reader does not need. Default: `false`. */
  bare?: boolean | null | undefined
  /** Settings and extensions to write cells with, beside those for GFM. */
  toMarkdown?: ToMarkdownOptions | null | undefined
}

/** Reads a fence. Gives nothing if its tag is not that of a table block. */
export function codeToTableBlock(
  code: Code,
  options: ReadOptions = {}
): Built | undefined {
  const host = toHost(options)
  const {labels} = findBlocks(options.tree ?? code, host.tags)
  return buildFence(code, {...host, labels, limits: options.limits})
}

/** Writes a block as a fence. One that was read from a fence keeps its text, but for what has changed. */
export function tableBlockToCode(
  block: TableBlock,
  options: WriteOptions = {}
): Code {
  const writer = createWriter(block, options)
  return writeBlock(block, {
    tags: createTags(options),
    language: options.language,
    bare: options.bare,
    onLoss: options.onLoss,
    patching: () => ({parse: options.parse, settings: settingsOf(options)}),
    writeCell: (nodes) => writer.write(nodes)
  })
}

/** Turns a GFM table into a block, and its `<br>`, `<ul>` and `<ol>` into Markdown. */
export function tableToTableBlock(
  table: Table,
  options: Pick<WriteOptions, 'parse' | 'source' | 'toMarkdown'> = {}
): TableBlock {
  const writer = createWriter(table, options)
  return fromTable(table, (cell) => liftCell(cell, writer).nodes)
}

/** The extension for `mdast-util-to-markdown`. */
export function tableBlockToMarkdown(
  options: ExtensionOptions = {}
): ToMarkdownOptions {
  return createToMarkdown(options)
}

export function toHost(options: DocumentOptions & FormatOptions) {
  const {parse, source} = options
  const tags = createTags(options)
  return {parse: parse ?? parseGfm, source: source ?? undefined, tags}
}

export function settingsOf(options: WriteOptions): ToMarkdownOptions {
  return withCellDefaults([
    gfmToMarkdown(),
    tableBlockToMarkdown(options),
    options.toMarkdown ?? {}
  ])
}

function createWriter(tree: Nodes, options: WriteOptions): CellWriter {
  const parser = {...toHost(options), labels: new Set(usedLabels(tree))}
  const spell = sourceIn(parser.source)
  return new CellWriter({settings: settingsOf(options), parser, spell})
}

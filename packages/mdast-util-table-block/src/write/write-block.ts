import type {Code, Nodes, Root, RootContent} from 'mdast'
import type {Handle, Options} from 'mdast-util-to-markdown'
import {toString} from 'mdast-util-to-string'
import {foreignWords, writeTable} from 'table-block/internal'
import {createTags} from 'table-block/internal/basics'
import type {CellReader, Language, TagOptions, Tags} from 'table-block/internal'
import {withoutExtras} from '../tree/boundaries.js'
import {childrenOf} from '../tree/content.js'
import {elementOf} from '../tree/create-nodes.js'
import {unchangedSource} from '../tree/fingerprint.js'
import {placeBlock} from '../tree/mdast-elements.js'
import type {TableBlock, TableBlockError} from '../tree/nodes.js'
import {patchBlock, type Patching} from './patch-block.js'
import {CellWriter, toValue, type Written} from './write-cell.js'

interface BlockWriting {
  tags: Tags
  /** Default: the block's own, or YAML. */
  language?: Language | null | undefined
  writeCell: (nodes: RootContent[]) => Written
  /** In YAML that is written afresh: no quotes that our reader does not need. */
  bare?: boolean | null | undefined
  /** Only a changed block needs this, so it is made on demand. Without it, such a block is written afresh. */
  patching?: () => Patching
  /** Hears the names of what a changed block loses, if it has to be written afresh. */
  onLoss?: ((losses: string[], block: TableBlock) => void) | null | undefined
}

export interface ExtensionOptions
  extends TagOptions, Pick<BlockWriting, 'onLoss'> {
  /** Parses the Markdown of cells, to find those that have changed. Default: CommonMark and GFM. */
  parse?: ((markdown: string) => Root) | null | undefined
}

/** Gives the fence for a block: its own text, with edits for what has changed, or else text made from its nodes. */
export function writeBlock(given: TableBlock, writing: BlockWriting): Code {
  const {patching, tags} = writing
  const block = withoutExtras(given)
  const own = tags.languageOf(block.lang)
  const wanted = writing.language ?? own ?? 'yaml'
  const source =
    writing.language && wanted !== own ? undefined : unchangedSource(given)
  const kept = {type: 'code', lang: block.lang, meta: block.meta} as const
  if (source !== undefined) return {...kept, value: source}

  const value = block.data?.source?.value

  // What stands for a table with no rows is all in the block's text.
  if (value !== undefined && elementOf(block) !== 'table')
    return {...kept, value}

  if (patching && own === wanted && value !== undefined) {
    const patched = patchBlock(
      block,
      {language: own, meta: block.meta, value},
      tags,
      patching()
    )
    if ('value' in patched)
      return {...kept, meta: patched.meta, value: patched.value}
    if (patched.losses.length > 0) writing.onLoss?.(patched.losses, given)
  }

  const reader: CellReader<Nodes> = {
    write: (cell) => toValue(writing.writeCell(childrenOf(cell))),
    isPlain: (cell) => childrenOf(cell).every(({type}) => type === 'text'),
    isBold(cell) {
      const [only, other] = childrenOf(cell)
      return only?.type === 'strong' && !other
    },
    textOf: toString
  }
  const {language, value: text} = writeTable(
    placeBlock(block),
    reader,
    wanted,
    writing.bare ?? false
  )

  return {
    type: 'code',
    lang: language === own ? block.lang : tags.tagFor(language),
    // The options of the fence line are in the nodes, and so in the draft.
    meta: foreignWords(block.meta ?? '').join(' ') || null,
    value: text
  }
}

/** The `toMarkdown` extension. Cells are written with the syntax and settings of their document. */
export function createToMarkdown(
  options: ExtensionOptions,
  syntax?: () => Patching['syntax']
): Options {
  const tags = createTags(options)

  const tableBlock: Handle = (node: TableBlock, parent, state, info) => {
    let writer: CellWriter | undefined
    const {handlers, join, unsafe} = state
    const settings = {...state.options, handlers, join, unsafe}
    const code = writeBlock(node, {
      tags,
      onLoss: options.onLoss,
      patching: () => ({parse: options.parse, settings, syntax: syntax?.()}),
      writeCell: (nodes) => (writer ??= new CellWriter({settings})).write(nodes)
    })
    return state.handle(code, parent, state, info)
  }

  return {handlers: {tableBlock, tableBlockError}}
}

const tableBlockError: Handle = (
  node: TableBlockError,
  parent,
  state,
  info
) => {
  const code = node.children.find(({type}) => type === 'code')
  return code ? state.handle(code, parent, state, info) : ''
}

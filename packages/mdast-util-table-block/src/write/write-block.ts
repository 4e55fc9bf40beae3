import type {Code, Root, RootContent} from 'mdast'
import type {Options, State} from 'mdast-util-to-markdown'
import {
  createTags,
  foreignWords,
  languageOf,
  tagFor,
  type Language,
  type TagOptions,
  type Tags
} from 'table-block/internal'
import {parseGfm} from '../cells/parse-gfm.js'
import type {Syntax} from '../cells/take-shortcuts.js'
import {withoutExtras} from '../tree/boundaries.js'
import {unchangedSource} from '../tree/fingerprint.js'
import {usedLabels} from '../tree/labels.js'
import type {TableBlock, TableBlockError} from '../tree/nodes.js'
import {draftBlock} from './draft-block.js'
import {toOneValue} from './draft.js'
import type {DraftBlock} from './draft.js'
import {patchBlock, type Patching} from './patch-block.js'
import {CellWriter, type Written} from './write-cell.js'
import {writeCsv} from './write-csv.js'
import {writeJs} from './write-js.js'
import {writeYaml} from './write-yaml.js'

export interface BlockWriting {
  tags: Tags
  /** Default: the block's own, or YAML. */
  language?: Language | null | undefined
  writeCell: (nodes: RootContent[]) => Written
  /** In YAML that is written afresh: no quotes that our reader does not need. */
  bare?: boolean | null | undefined
  /** Without it, a changed block is always written afresh. */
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
  const own = languageOf(block.lang, tags)
  const wanted = writing.language ?? own ?? 'yaml'
  const source =
    writing.language && wanted !== own ? undefined : unchangedSource(given)
  if (source !== undefined)
    return {type: 'code', lang: block.lang, meta: block.meta, value: source}

  const value = block.data?.source?.value

  if (patching && own === wanted && value !== undefined) {
    const patched = patchBlock(
      block,
      {language: own, meta: block.meta, value},
      patching()
    )
    if ('value' in patched)
      return {
        type: 'code',
        lang: block.lang,
        meta: patched.meta,
        value: patched.value
      }
    if (patched.losses.length > 0) writing.onLoss?.(patched.losses, given)
  }

  const draft = draftBlock(block, (nodes) => {
    const cell = writing.writeCell(nodes)
    return cell.isDocument ? {document: cell.value + '\n'} : cell.value
  })
  const written = writeDraft(draft, wanted)
  const language = written === undefined ? 'yaml' : wanted

  return {
    type: 'code',
    lang: language === own ? block.lang : tagFor(language, tags),
    // The options of the fence line are in the nodes, and so in the draft.
    meta: foreignWords(block.meta ?? '').join(' ') || null,
    value: written ?? writeYaml(toOneValue(draft), writing.bare ?? false)
  }
}

/** The `toMarkdown` extension. Cells are written with the syntax and settings of their document. */
export function createToMarkdown(
  options: ExtensionOptions,
  syntax?: () => Syntax | undefined
): Options {
  const tags = createTags(options)

  return {
    handlers: {
      tableBlock(node: TableBlock, parent, state, info) {
        let writer: CellWriter | undefined
        const code = writeBlock(node, {
          tags,
          onLoss: options.onLoss,
          patching: createPatching(
            node,
            options,
            () => settingsOf(state),
            syntax
          ),
          writeCell: (nodes) =>
            (writer ??= new CellWriter({settings: settingsOf(state)})).write(
              nodes
            )
        })
        return state.handle(code, parent, state, info)
      },
      tableBlockError(node: TableBlockError, parent, state, info) {
        const code = node.children.find(({type}) => type === 'code')
        return code ? state.handle(code, parent, state, info) : ''
      }
    }
  }
}

/** Only a block that has changed needs all this, so it is made when it is asked for. */
export function createPatching(
  block: TableBlock,
  options: ExtensionOptions,
  getSettings: () => Options,
  syntax?: () => Syntax | undefined
): () => Patching {
  return () => {
    const host = {
      labels: new Set(usedLabels(block)),
      parse: options.parse ?? parseGfm,
      syntax: syntax?.(),
      tags: createTags(options)
    }
    return {
      host,
      createWriter: (spell) =>
        new CellWriter({settings: getSettings(), parser: host, spell})
    }
  }
}

function settingsOf({options, handlers, join, unsafe}: State): Options {
  return {...options, handlers, join, unsafe}
}

/** Gives nothing for YAML, which is also what stands in where CSV will not do. */
function writeDraft(draft: DraftBlock, language: Language): string | undefined {
  if (language === 'yaml') return
  if (language === 'json' || language === 'js')
    return writeJs(toOneValue(draft), language)
  return writeCsv(draft, language === 'tsv' ? '\t' : ',')
}

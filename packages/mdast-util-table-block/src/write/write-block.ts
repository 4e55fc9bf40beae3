import type {Code} from 'mdast'
import type {Options, State} from 'mdast-util-to-markdown'
import {
  foreignWords,
  languageOf,
  tagFor,
  type Language,
  type Tags
} from 'table-block/internal'
import {unchangedSource} from '../tree/fingerprint.js'
import type {TableBlock, TableBlockError} from '../tree/nodes.js'
import type {DraftBlock} from './draft.js'
import {draftBlock} from './draft-block.js'
import {CellWriter, type Written} from './write-cell.js'
import {writeCsv} from './write-csv.js'
import {writeJs} from './write-js.js'
import {writeYaml} from './write-yaml.js'

export interface BlockWriting {
  tags: Tags
  /** Default: the block's own, or YAML. */
  language?: Language | null | undefined
  writeCell: (nodes: Parameters<CellWriter['write']>[0]) => Written
}

/** Gives the fence for a block: its own text if nothing changed, else text made from its nodes. */
export function writeBlock(block: TableBlock, writing: BlockWriting): Code {
  const {tags} = writing
  const own = languageOf(block.lang, tags)
  const wanted = writing.language ?? own ?? 'yaml'
  const source =
    writing.language && wanted !== own ? undefined : unchangedSource(block)
  if (source !== undefined)
    return {type: 'code', lang: block.lang, meta: block.meta, value: source}

  const draft = draftBlock(block, (nodes) => {
    const {value, isDocument} = writing.writeCell(nodes)
    return isDocument ? {document: value + '\n'} : value
  })
  const written = writeDraft(draft, wanted)
  const language = written === undefined ? 'yaml' : wanted

  return {
    type: 'code',
    lang: language === own ? block.lang : tagFor(language, tags),
    // The options of the fence line are in the nodes, and so in the draft.
    meta: foreignWords(block.meta ?? '').join(' ') || null,
    value: written ?? writeYaml(draft)
  }
}

/** The `toMarkdown` extension. Cells are written with the syntax and settings of their document. */
export function createToMarkdown(tags: Tags): Options {
  return {
    handlers: {
      tableBlock(node: TableBlock, parent, state, info) {
        let writer: CellWriter | undefined
        const code = writeBlock(node, {
          tags,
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

function settingsOf({options, handlers, join, unsafe}: State): Options {
  return {...options, handlers, join, unsafe}
}

function writeDraft(draft: DraftBlock, language: Language): string | undefined {
  if (language === 'yaml') return writeYaml(draft)
  if (language === 'json' || language === 'js') return writeJs(draft, language)
  return writeCsv(draft, language === 'tsv' ? '\t' : ',')
}

import type {Code, Nodes} from 'mdast'
import type {BlockText, Language} from 'table-block'
import {
  BlockError,
  Budget,
  isSheet,
  languageOf,
  quote,
  quoteWord,
  readWords,
  shapeFence,
  tableOptions,
  tagFor
} from 'table-block/internal'
import {fenceOf} from '../tree/find-blocks.js'
import {setPosition} from '../tree/position.js'
import {watchUnseen} from '../write/find-unseen.js'
import {layOut} from '../write/grid.js'
import {translate} from '../write/translate.js'
import {writeBlock} from '../write/write-block.js'
import {writeRows} from '../write/write-csv.js'
import {acceptLosses, replaceTables} from './conversion.js'
import type {Conversion} from './conversion.js'
import {readFence} from './read-fence.js'
import type {BuiltFence} from './read-fence.js'
import {toRows} from './to-sheet.js'

const names = {csv: 'CSV', js: 'JS', json: 'JSON', tsv: 'TSV', yaml: 'YAML'}

/** Rewrites each block in `tree` that is in another language than `language`. */
export function convertLanguage(
  tree: Nodes,
  language: Language,
  conversion: Conversion
): void {
  const {bare = false, host} = conversion

  replaceTables(tree, (node) => {
    const own = languageOf(fenceOf(node)?.lang, host.tags)
    const source =
      own && own !== language ? readFence(node, conversion) : undefined
    if (!own || !source?.code) return
    const {meta, value, position} = source.code
    const block = {language: own, meta, value}
    const {losses, ...text} = fromData(block) ?? fromNodes(source)
    return acceptLosses(
      losses,
      `A block in ${names[language]}`,
      position,
      conversion
    )
      ? [
          setPosition<Code>(
            {
              type: 'code',
              lang: tagFor(language, host.tags),
              meta: text.meta ?? null,
              value: text.value
            },
            position
          )
        ]
      : undefined
  })

  function fromData(block: BlockText): Rewritten | undefined {
    // The next sync would put the file's own text back.
    if (readWords(block.meta ?? '').has('src')) return
    const losses = new Set<string>()
    const observer = {
      ...watchUnseen(null, losses),
      alias: () => losses.add('anchors'),
      hiddenValue(option: string) {
        // Only a list of records has room for keys that are no columns.
        if (option === 'skip' || (option === 'fields' && isSheet(language)))
          losses.add(`values that ${quote(option)} hides`)
      },
      spentOption() {}
    }

    try {
      shapeFence(block, {
        budget: new Budget(host.limits),
        observer,
        lineOf: () => 1,
        warn() {}
      })
      const text = translate(block, language, bare)
      return text && {...text, losses: [...losses]}
    } catch (error) {
      if (error instanceof BlockError) return
      throw error
    }
  }

  /** With the finished cells, for what only the block's own language can say. */
  function fromNodes(source: BuiltFence): Rewritten {
    const {block, unseen, writer} = source
    if (!isSheet(language))
      return {
        ...writeBlock(block, {
          tags: host.tags,
          bare,
          language,
          writeCell: (nodes) => writer.write(nodes)
        }),
        losses: unseen
      }

    const {caption, rows, losses} = toRows(source, (nodes) => {
      const {value, isDocument} = writer.write(nodes)
      return isDocument ? value + '\n' : value
    })
    const hasHead = layOut(block).head.length > 0
    const fitsLine = !/[\n\\]|&#?\w+;/.test(caption)
    const words = [
      hasHead ? '' : 'showHeader=false',
      caption && fitsLine ? `caption=${quoteWord(caption, '')}` : ''
    ]
    const kept: string[] = [
      tableOptions.showHeader.loss,
      fitsLine ? tableOptions.caption.loss : ''
    ]
    return {
      meta: words.filter(Boolean).join(' ') || null,
      value: writeRows(
        fitsLine ? rows : [...rows, [caption]],
        language === 'tsv' ? '\t' : ','
      ),
      losses: losses.filter((loss) => !kept.includes(loss))
    }
  }
}

type Rewritten = Omit<BlockText, 'language'> & {losses: string[]}

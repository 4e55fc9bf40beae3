import type {Code, RootContent} from 'mdast'
import {
  foreignWords,
  languageOf,
  quote,
  type Position,
  type RuleId
} from 'table-block/internal'
import {readsJsx} from '../cells/parse-cell.js'
import {buildBlocks} from '../expand/build-blocks.js'
import {fenceOf} from '../tree/find-blocks.js'
import type {TableBlock} from '../tree/nodes.js'
import {watchUnseen} from '../write/find-unseen.js'
import type {Spell} from '../write/respell.js'
import {CellWriter} from '../write/write-cell.js'
import type {Conversion} from './conversion.js'
import {guardPlainText} from './guard-plain-text.js'
import {setAside, type Aside} from './set-aside.js'

/** What these warn of is in the block's text, but not in its nodes. */
const ignoredSettings = new Set<string>([
  'group-by',
  'invalid-option',
  'invalid-style',
  'unknown-option'
] satisfies RuleId[])

/** A block that is about to be written in another form. */
export interface BuiltFence {
  block: TableBlock
  code: Code | undefined
  /** Names what its text has, but its nodes have not. */
  unseen: string[]
  /** Writes its cells as the author spelled them. */
  writer: CellWriter
  /** The cells that `block` lacks. */
  aside?: Aside | undefined
}

/** Builds a fence afresh, and reports its problems. Gives nothing for other nodes, or a broken block. With `abridges`, it is good only for the text of a pipe table. */
export function readFence(
  node: RootContent,
  {host, settings, report}: Conversion,
  abridges = false
): BuiltFence | undefined {
  const code = fenceOf(node)
  const language = languageOf(code?.lang, host.tags)
  let aside: Aside | undefined
  const unseen = new Set<string>()
  const spellings = new Map<Position, string>()
  const observer = watchUnseen(
    code?.meta ?? (node.type === 'tableBlock' ? node.meta : undefined),
    unseen
  )
  const [{node: block, messages} = {node, messages: []}] =
    code && language
      ? buildBlocks([{code, language}], {
          ...host,
          rendersOnly: true,
          spellings,
          // Like the other short cuts, this needs a syntax that is known.
          abridge:
            abridges && host.syntax?.isFamiliar
              ? (table) => (aside = setAside(table))
              : undefined,
          observe: () => observer
        })
      : []

  for (const message of messages) {
    report(message)
    if (ignoredSettings.has(message.ruleId ?? ''))
      unseen.add('ignored settings')
  }

  if (block.type !== 'tableBlock' || messages.some(({fatal}) => fatal)) return
  const words = foreignWords(block.meta ?? '').join(' ')
  if (words) unseen.add(`${quote(words)} on the fence line`)
  const spell: Spell = ({position}) => position && spellings.get(position)
  const writer = new CellWriter({settings, parser: host, spell})
  // Where the page is MDX, its own writer escapes what needs it.
  return {
    block: readsJsx(host) ? block : guardPlainText(block, spell),
    code,
    unseen: [...unseen],
    aside,
    writer
  }
}

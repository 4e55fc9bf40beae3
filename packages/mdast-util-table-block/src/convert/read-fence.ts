import type {Code, RootContent} from 'mdast'
import {foreignWords, watchUnseen} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import type {Position, RuleId} from 'table-block/internal'
import {readsJsx} from '../cells/parse-cell.js'
import {fenceOf} from '../tree/find-blocks.js'
import type {TableBlock} from '../tree/nodes.js'
import {replaceInBlock} from '../tree/replace-nodes.js'
import {buildFence} from '../write/build-fence.js'
import type {SourceOf} from '../write/respell.js'
import {CellWriter} from '../write/write-cell.js'
import type {Conversion} from './conversion.js'
import {setAside, type Aside} from './pipe/set-aside.js'
import {encodeParts} from './write-tag.js'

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
  /** The block's option `empty`, and whether that stands in its place. */
  empty?: {markdown: string; isShown: boolean} | undefined
  /** The cells that `block` lacks. */
  aside?: Aside | undefined
}

/**
 * Builds a fence afresh, and reports its problems. Gives nothing for other nodes, or a broken block.
 * With `abridges`, it is good only for the text of a pipe table.
 */
export function readFence(
  node: RootContent,
  {host, settings, report}: Conversion,
  abridges = false
): BuiltFence | undefined {
  const code = fenceOf(node)
  let aside: Aside | undefined
  let empty: BuiltFence['empty']
  const unseen = new Set<string>()
  const spellings = new Map<Position, string>()
  // An alias is no loss here, since its cell shows the value.
  const {alias: _alias, ...observer} = watchUnseen(
    code?.meta ?? (node.type === 'tableBlock' ? node.meta : undefined),
    unseen
  )
  const built =
    code &&
    buildFence(code, {
      ...host,
      rendersOnly: true,
      spellings,
      // Like the other short cuts, this needs a syntax that is known.
      abridge:
        abridges && host.syntax?.isFamiliar
          ? () => setAside((aside = []))
          : undefined,
      observer,
      onEmpty: (markdown, isShown) =>
        void (empty = {markdown: markdown.trim(), isShown})
    })
  // A block that a plugin made or changed has no fence.
  const {node: block, messages} = built ?? {node, messages: []}

  for (const message of messages) {
    report(message)
    if (ignoredSettings.has(message.ruleId ?? ''))
      unseen.add('ignored settings')
  }

  if (block.type !== 'tableBlock' || messages.some(({fatal}) => fatal)) return
  const words = foreignWords(block.meta ?? '').join(' ')
  if (words) unseen.add(`${quote(words)} on the fence line`)
  const spell: SourceOf = ({position}) => position && spellings.get(position)
  const writer = new CellWriter({settings, parser: host, spell})
  // Where the page is MDX, its own writer escapes what needs it.
  return {
    block: readsJsx(host) ? block : guardPlainText(block, spell),
    code,
    unseen: [...unseen],
    aside,
    empty,
    writer
  }
}

/** Under this conversion, a cell such as `Promise<void>` keeps its spelling. In MDX, only a block could have that. */
export function withTypedTags(
  conversion: Conversion,
  warnsOfTags: boolean
): Conversion {
  const {host} = conversion
  return readsJsx(host)
    ? conversion
    : {...conversion, host: {...host, readsAsPipes: true, warnsOfTags}}
}

/** Vue, Liquid, MDX and markdown-it-attrs all act on a brace. MDX also refuses `<5`, which Markdown lets pass. */
const special = /(\{|<(?![\s!/?A-Za-z]))/

/** Writes those characters as references, unless an author typed them in Markdown. */
function guardPlainText(block: TableBlock, spell: SourceOf): TableBlock {
  return replaceInBlock(block, (node) => {
    if (node.type !== 'text' || !special.test(node.value)) return
    // GFM gives no position to the text around some bare URLs.
    if (!node.position || isTyped(spell(node), node.value)) return
    return encodeParts(node.value, special)
  })
}

/** An author who escapes the braces of a template tag means them as text too. */
function isTyped(spelling: string | undefined, value: string): boolean {
  const templateTag = /\{[#%{]/
  return (
    spelling !== undefined &&
    (templateTag.test(spelling) || !templateTag.test(value))
  )
}

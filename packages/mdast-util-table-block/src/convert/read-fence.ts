import type {Code, RootContent} from 'mdast'
import {foreignWords, watchUnseen} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import type {Element, LooseTable, Position, RuleId} from 'table-block/internal'
import {readsJsx} from '../cells/parse-cell.js'
import {buildBlocks} from '../expand/build-blocks.js'
import {fenceOf, type TaggedCode} from '../tree/find-blocks.js'
import type {TableBlock} from '../tree/nodes.js'
import {replaceInBlock} from '../tree/replace-nodes.js'
import type {SourceOf} from '../write/respell.js'
import {CellWriter} from '../write/write-cell.js'
import type {Conversion} from './conversion.js'
import {takeSimpleRows} from './simple-rows.js'
import type {SimpleRows, WriteSimple} from './simple-rows.js'
import {encodeParts} from './write-tag.js'

/** What these warn of is in the block's text, but not in its nodes. */
const ignoredSettings = new Set<string | undefined>([
  'group-by',
  'invalid-option',
  'invalid-style',
  'unknown-option'
] satisfies RuleId[])

/** A block that is about to be written in another form. */
export interface BuiltFence {
  block: TableBlock
  code: Code | undefined
  /** What `block` was built from, unless a plugin made it. */
  elements: Element | undefined
  /** Names what its text has, but its nodes have not. */
  unseen: string[]
  /** Writes its cells as the author spelled them. */
  writer: CellWriter
  spell: SourceOf
  /** The cells that `block` lacks. */
  simpleRows: SimpleRows | undefined
}

/**
 * Builds a fence afresh, and reports its problems. Gives nothing for other nodes, or a broken block.
 * With `writeSimple`, it is good only for the text of the form that this writes.
 */
export function readFence(
  node: RootContent,
  conversion: Conversion,
  writeSimple?: WriteSimple
): BuiltFence | undefined {
  const code = fenceOf(node)
  const unseen = new Set<string>()
  // An alias is no loss here, since its cell shows the value.
  const {alias: _alias, ...observer} = watchUnseen(
    code?.meta ?? (node.type === 'tableBlock' ? node.meta : undefined),
    unseen
  )
  const language = conversion.host.tags.languageOf(code?.lang)
  // A block that a plugin made or changed has no fence.
  const origin = code && language ? {code, language} : node
  const report: Conversion['report'] = (message) => {
    if (ignoredSettings.has(message.ruleId)) unseen.add('ignored settings')
    conversion.report(message)
  }
  const built = buildTable(
    origin,
    {...conversion, report},
    writeSimple,
    observer
  )
  if (!built) return
  const words = foreignWords(built.block.meta ?? '').join(' ')
  if (words) unseen.add(`${quote(words)} on the fence line`)
  return {...built, code, unseen: [...unseen]}
}

/** The same for any table, also one that stands in no fence. */
export function buildTable(
  origin: LooseTable | RootContent | TaggedCode,
  {host, isTextOnly, report, settings}: Conversion,
  writeSimple?: WriteSimple,
  observer = host.observer
): BuiltFence | undefined {
  const spellings = new Map<Position, string>()
  let simple: ReturnType<typeof takeSimpleRows>
  let elements: Element | undefined
  const abridge = (table: Element) => {
    // Like the other short cuts, this needs a syntax that is known.
    if (writeSimple && isTextOnly && host.syntax?.isFamiliar)
      simple = takeSimpleRows(table, writeSimple)
    return (elements = simple?.rest ?? table)
  }
  const forWriting = {abridge, ignoresEmpty: true, rendersOnly: true, spellings}
  const [built] =
    'type' in origin
      ? [{node: origin, messages: []}]
      : buildBlocks([origin], {...host, ...forWriting, observer})
  if (!built) return
  const {node, messages} = built

  for (const message of messages) report(message)
  if (node.type !== 'tableBlock' || messages.some(({fatal}) => fatal)) return
  const spell: SourceOf = ({position}) => position && spellings.get(position)
  return {
    // Where the page is MDX, its own writer escapes what needs it.
    block: readsJsx(host) ? node : guardPlainText(node, spell),
    code: undefined,
    elements,
    unseen: [],
    writer: new CellWriter({settings, parser: host, spell}),
    spell,
    simpleRows: simple?.rows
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

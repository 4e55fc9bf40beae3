import type {PhrasingContent, RootContent} from 'mdast'
import type {Block, Locate, Slot} from 'table-block/internal'
import {buildCell} from '../cells/build-cell.js'
import {containTags} from '../cells/contain-tags.js'
import {hardenBreaks} from '../cells/harden-breaks.js'
import type {CellText} from '../cells/parse-cell.js'
import {parseTyped} from '../cells/parse-typed.js'
import {isDefinition} from '../tree/content.js'
import {adoptProperties} from '../tree/create-nodes.js'
import {findBlocks, type TaggedCode} from '../tree/find-blocks.js'
import {setPosition} from '../tree/position.js'
import {warnOfUnknownNames} from './check-names.js'
import type {Host} from './host.js'

const tableTag = /<\/?t(?:able|body|foot|head|[dhr])\b/i

/** What the slots of one block share. */
export interface Filling {
  block: Block
  host: Host
  /** Builds a fence that stands in one of them. */
  buildInner: (fence: TaggedCode, slot: Slot) => RootContent
}

/** Gives the content of `owner`, which takes the attributes that a host's syntax gives to a lone paragraph. */
export function fillSlot(
  slot: Slot,
  owner: RootContent,
  {block, buildInner, host}: Filling
): RootContent[] {
  const {hasHardBreaks, kind, value} = slot.text
  if (!value) return []
  const locate = block.locateIn(slot)
  if (!slot.isMarkdown) return buildPlainText(value, locate)

  const cell: CellText = {
    value,
    isDocument: kind === 'document',
    locate: host.spellings
      ? noteSpellings(value, locate, host.spellings)
      : locate,
    onUnwrap: (paragraph) => adoptProperties(owner, paragraph)
  }
  let children = (host.readsAsPipes ? buildCell : parseTyped)(cell, host)
  if (hasHardBreaks) children = hardenBreaks(children, cell)
  if ((host.checksKeys || host.lint) && value.includes('{'))
    warnOfUnknownNames(children, {block, slot}, host.source)
  if (!cell.isDocument) return children

  // In a block of raw HTML, backticks do not keep a tag from ending the table.
  if (tableTag.test(value)) children = containTags(children, false)
  for (const found of findBlocks({type: 'root', children}, host.tags).blocks)
    found.parent.children[found.index] = buildInner(found, slot)
  return owner.type === 'listItem' ? children : unwrapParagraph(children, cell)
}

function buildPlainText(text: string, locate: Locate): PhrasingContent[] {
  return [...text.trimEnd().matchAll(/(\r\n?|\n)|[^\n\r]+/g)].map(
    ({0: value, 1: lineEnding, index}) =>
      setPosition<PhrasingContent>(
        lineEnding ? {type: 'break'} : {type: 'text', value},
        locate(index, index + value.length)
      )
  )
}

function noteSpellings(
  value: string,
  locate: Locate,
  spellings: NonNullable<Host['spellings']>
): Locate {
  return (start, end) => {
    const position = locate(start, end)
    if (position) spellings.set(position, value.slice(start, end))
    return position
  }
}

/** A lone paragraph needs no `<p>`. Definitions do not count: they show nothing. */
function unwrapParagraph(nodes: RootContent[], cell: CellText): RootContent[] {
  const [first, second] = nodes.filter((node) => !isDefinition(node))
  if (first?.type !== 'paragraph' || second) return nodes
  cell.onUnwrap?.(first)
  return [...first.children, ...nodes.filter(isDefinition)]
}

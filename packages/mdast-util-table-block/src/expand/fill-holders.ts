import type {Paragraph, RootContent} from 'mdast'
import type {Block, Slot} from 'table-block/internal'
import {containTags} from '../cells/contain-tags.js'
import {hardenBreaks} from '../cells/harden-breaks.js'
import {parseCell, type CellText} from '../cells/parse-cell.js'
import {parseTyped} from '../cells/parse-typed.js'
import {takeShortcuts} from '../cells/take-shortcuts.js'
import {isDefinition} from '../tree/content.js'
import {adoptProperties} from '../tree/create-nodes.js'
import {findBlocks, type FoundCode} from '../tree/find-blocks.js'
import type {EmptyHolder} from './build-nodes.js'
import {warnOfUnknownNames} from './check-names.js'
import type {Host} from './host.js'

const tableTag = /<\/?t(?:able|body|foot|head|[dhr])\b/i

/** A fence that was found in a slot of `block`. */
export interface NestedCode extends FoundCode {
  outer: {block: Block; slot: Slot}
}

/** Parses the Markdown for the empty holders of some blocks, and gives the fences in it. */
export function fillHolders(
  blocks: ReadonlyArray<{block: Block; holders: EmptyHolder[]}>,
  host: Host
): NestedCode[] {
  const nested: NestedCode[] = []
  const jobs = blocks.flatMap(({block, holders}) =>
    holders.map((holder) => ({
      block,
      holder,
      cell: toCellText(holder, block, host)
    }))
  )
  const cells = jobs.map(({cell}) => cell)
  const ready = host.syntax ? takeShortcuts(cells, host.syntax, host) : []

  for (const [index, {block, holder, cell}] of jobs.entries()) {
    block.attempt(() => {
      const {node, slot} = holder
      const parsed = host.readsAsPipes
        ? (ready[index] ?? parseCell(cell, host))
        : parseTyped(cell, host, ready[index])
      let children = slot.text.hasHardBreaks
        ? hardenBreaks(parsed, cell)
        : parsed
      node.children = children
      if ((host.checksKeys || host.lint) && cell.value.includes('{'))
        warnOfUnknownNames(children, {block, slot}, host.source)
      if (!cell.isDocument) return
      // In a block of raw HTML, backticks do not keep a tag from ending the table.
      if (tableTag.test(cell.value))
        children = node.children = containTags(children, false)

      for (const found of findBlocks({type: 'root', children}, host.tags)
        .blocks)
        nested.push({...found, outer: {block, slot}})
      if (node.type === 'listItem')
        Object.assign(node, {spread: children.length > 1})
      else node.children = unwrapParagraph(children, cell)
    })
  }

  return nested
}

function toCellText(
  {owner, slot}: EmptyHolder,
  block: Block,
  {spellings}: Host
): CellText {
  const {value, kind} = slot.text
  const isDocument = kind === 'document'
  const locate = block.locateIn(slot)
  const onUnwrap = (paragraph: Paragraph) => adoptProperties(owner, paragraph)
  if (!spellings) return {value, isDocument, locate, onUnwrap}

  return {
    value,
    isDocument,
    onUnwrap,
    locate(start, end) {
      const position = locate(start, end)
      if (position) spellings.set(position, value.slice(start, end))
      return position
    }
  }
}

/** A lone paragraph needs no `<p>`. Definitions do not count: they show nothing. */
function unwrapParagraph(nodes: RootContent[], cell: CellText): RootContent[] {
  const [first, second] = nodes.filter((node) => !isDefinition(node))
  if (first?.type !== 'paragraph' || second) return nodes
  cell.onUnwrap?.(first)
  return [...first.children, ...nodes.filter(isDefinition)]
}

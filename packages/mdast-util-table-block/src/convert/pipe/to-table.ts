import type {
  AlignType,
  Nodes,
  RootContent,
  Table,
  TableCell,
  TableRow
} from 'mdast'
import {toString} from 'mdast-util-to-string'
import {
  blockOptions,
  findLosses,
  toAlignment,
  unpackStyles,
  type Placed
} from 'table-block/internal'
import {withoutExtras} from '../../tree/boundaries.js'
import {
  childrenOf,
  isBareUrl,
  toBlocks,
  withChildren
} from '../../tree/content.js'
import {contentsOf, placeBlock} from '../../tree/mdast-elements.js'
import type {TableBlock} from '../../tree/nodes.js'
import {setPosition} from '../../tree/position.js'
import {replaceNodes, type Replace} from '../../tree/replace-nodes.js'
import {containTags} from '../../cells/contain-tags.js'
import {breaksLine, toOwnBlocks} from '../to-own-blocks.js'
import {flatten, type Leftovers} from './flatten.js'

export interface ConvertedTable {
  /** Has the text of every cell, also of groups and the footer. */
  table: Table
  /** The caption's content, as blocks, to stand before the table. */
  caption: RootContent[]
  /** Definitions that stood in cells, to stand after the table. */
  definitions: RootContent[]
  /** Names what a pipe table cannot hold, such as `spans`. Empty if nothing is lost. */
  losses: string[]
}

/** Turns a `tableBlock` into a GFM `table`, with HTML for what needs more than a line. */
export function tableBlockToTable(given: TableBlock): ConvertedTable {
  const block = withoutExtras(given)
  const grid = placeBlock(block)
  const leftovers: Leftovers = {
    definitions: [],
    losses: new Set([...findLosses(grid), ...findForeignBlocks(block)])
  }
  const headings = grid.byColumn(grid.head)
  const align = grid
    .byColumn(grid.dataRows)
    .map((cells, index) =>
      findAlignment(headings[index]?.at(-1), cells, leftovers.losses)
    )

  const head = headings.map((cells) =>
    cells.flatMap(({node}) => toBlocks(childrenOf(node)))
  )
  const body = grid.rowsBelowHead.map((row) => contentsOf(row, grid.width))
  const rows = [head, ...body].map(createRow)
  const table: Table = {type: 'table', align, children: rows}

  return {
    table: setPosition(table, block.position),
    caption: toOwnBlocks(childrenOf(grid.caption)),
    definitions: leftovers.definitions,
    losses: [...leftovers.losses]
  }

  function createRow(contents: RootContent[][]): TableRow {
    const children = contents.map((nodes) =>
      withChildren<TableCell>(
        {type: 'tableCell', children: []},
        replaceNodes(flatten(containTags(nodes, false), leftovers), keepLinked)
      )
    )
    return {type: 'tableRow', children}
  }
}

/** GitHub links a `www.` address after a space, but not right after the tag that now opens its line. */
const keepLinked: Replace = (node, siblings, _parent, index) => {
  if (!isBareUrl(node) || !/^www\./i.test(toString(node))) return
  const before = siblings[index - 1]
  const isAfterOurs = breaksLine(before) && !before?.position
  return isAfterOurs ? [{type: 'text', value: ' '}, node] : undefined
}

/** A pipe table aligns whole columns, so a heading or cells without an alignment follow the other. */
function findAlignment(
  heading: Placed<Nodes> | undefined,
  cells: Array<Placed<Nodes>>,
  losses: Set<string>
): AlignType {
  const ofHeading = heading && alignmentOf(heading)
  const ofCells = new Set(cells.map(alignmentOf))
  const [first] = ofCells
  if (ofCells.size > 1 || (first && ofHeading && first !== ofHeading)) {
    const isStyled = [heading, ...cells].some(
      (one) => unpackStyles(one?.properties)['text-align']
    )
    losses.add(
      (isStyled ? blockOptions.table.styles : blockOptions.cell.align).loss
    )
  }

  return (ofCells.size === 1 ? first : undefined) ?? ofHeading ?? null
}

function alignmentOf({properties}: Placed<Nodes>) {
  return toAlignment(unpackStyles(properties)['text-align'] ?? properties.align)
}

/** Each is known by a line that it has to itself. */
const foreignBlocks = {
  'an admonition': /\n(?::{3,}|\[![A-Za-z]+\][^\n]*)\r?$/m,
  'display math': /\n\$\$\r?$/m
}

/**
 * Names the blocks that sites know and the host's parser may not, such as `::: tip`.
 * They pass for text, but would break on one line.
 */
function findForeignBlocks(node: Nodes): string[] {
  if (!('children' in node)) return []

  return node.children.flatMap((child, index) => {
    if (child.type !== 'text') return findForeignBlocks(child)
    const opensLine =
      index === 0
        ? node.type === 'paragraph'
        : node.children[index - 1]?.type === 'break'
    const text = (opensLine ? '\n' : '') + child.value
    return Object.entries(foreignBlocks).flatMap(([name, line]) =>
      line.test(text) ? name : []
    )
  })
}

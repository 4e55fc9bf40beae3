import type {AlignType, RootContent, Table, TableCell, TableRow} from 'mdast'
import {
  alignments,
  cellOptions,
  columnOptions,
  sortMark,
  tableMarks,
  tableOptions,
  unpackStyles,
  valueMark
} from 'table-block/internal'
import {withoutExtras} from '../tree/boundaries.js'
import {ownClasses, toBlocks, withChildren} from '../tree/content.js'
import type {TableBlock} from '../tree/nodes.js'
import {setPosition} from '../tree/position.js'
import {
  byColumn,
  dataRows,
  hasSpan,
  layOut,
  rowsBelowHead,
  type Grid,
  type Placed
} from '../write/grid.js'
import {containTags} from './contain-tags.js'
import {findForeignBlocks} from './find-foreign-blocks.js'
import {flatten, type Leftovers} from './flatten.js'
import {toOwnBlocks} from './to-own-blocks.js'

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
  const grid = layOut(block)
  const {head, width} = grid
  const leftovers: Leftovers = {
    definitions: [],
    losses: new Set([...findLosses(block, grid), ...findForeignBlocks(block)])
  }
  const headings = byColumn(head, width)
  const align = byColumn(dataRows(grid), width).map((cells, index) =>
    findAlignment(headings[index]?.at(-1), cells, leftovers.losses)
  )

  const headRow = createRow(
    headings.map((cells) => cells.flatMap(({cell}) => toBlocks(cell.children)))
  )
  const bodyRows = rowsBelowHead(grid).map((row) => {
    const contents = Array.from({length: width}, (): RootContent[] => [])
    for (const {cell, column} of row) contents[column] = cell.children
    return createRow(contents)
  })

  const caption = block.children.find(
    (node) => node.type === 'tableBlockCaption'
  )
  const table: Table = {type: 'table', align, children: [headRow, ...bodyRows]}

  return {
    table: setPosition(table, block.position),
    caption: toOwnBlocks(caption?.children ?? []),
    definitions: leftovers.definitions,
    losses: [...leftovers.losses]
  }

  function createRow(contents: RootContent[][]): TableRow {
    const children = contents.map((nodes) =>
      withChildren<TableCell>(
        {type: 'tableCell', children: []},
        flatten(containTags(nodes, false), leftovers)
      )
    )
    return {type: 'tableRow', children}
  }
}

/** What of a block is more than a heading row and plain rows. */
export function findLosses(block: TableBlock, grid: Grid): Set<string> {
  const {columns, head, bodies, foot} = grid
  const own = block.data?.hProperties
  const data = dataRows(grid).flat()
  const isStyled = ({properties}: Placed) =>
    Object.entries(unpackStyles(properties)).some(
      ([property, value]) => property !== 'text-align' || !toAlignment(value)
    )

  const found: Array<[{loss: string}, unknown]> = [
    [
      tableOptions.caption,
      block.children.some(({type}) => type === 'tableBlockCaption')
    ],
    [tableOptions.footer, foot.length],
    [columnOptions.group, head.length > 1],
    [tableOptions.groupBy, bodies.some(({title}) => title)],
    [tableOptions.showHeader, head.length === 0],
    [columnOptions.rowHeader, data.some(({cell}) => cell.data?.hName === 'th')],
    [cellOptions.colspan, [...data, ...(head.at(-1) ?? [])].some(hasSpan)],
    [
      tableOptions.styles,
      Object.keys(unpackStyles(own)).length ||
        [...head.flat(), ...data].some(isStyled)
    ],
    [
      columnOptions.width,
      columns.some((column) => unpackStyles(column.data?.hProperties).width)
    ],
    [
      tableOptions.sortable,
      head.flat().some(({properties}) => properties[sortMark])
    ],
    ...(['filter', 'sticky', 'stack', 'rowLinks'] as const).map(
      (name): [{loss: string}, unknown] => [
        tableOptions[name],
        own?.[tableMarks[name]]
      ]
    ),
    [
      cellOptions.sortValue,
      data.some(({properties}) => properties[valueMark] !== undefined)
    ],
    [tableOptions.id, own?.id],
    [tableOptions.rowIds, block.data?.rowIds !== undefined],
    [tableOptions.className, ownClasses(own?.className).length]
  ]
  return new Set(found.flatMap(([{loss}, isFound]) => (isFound ? loss : [])))
}

/** A pipe table aligns whole columns, so a heading or cells without an alignment follow the other. */
function findAlignment(
  heading: Placed | undefined,
  cells: Placed[],
  losses: Set<string>
): AlignType {
  const ofHeading = heading && alignmentOf(heading)
  const ofCells = new Set(cells.map(alignmentOf))
  const [first] = ofCells
  if (ofCells.size > 1 || (first && ofHeading && first !== ofHeading)) {
    const isStyled = [heading, ...cells].some(
      (one) => unpackStyles(one?.properties)['text-align']
    )
    losses.add((isStyled ? tableOptions.styles : cellOptions.align).loss)
  }

  return (ofCells.size === 1 ? first : undefined) ?? ofHeading ?? null
}

function alignmentOf({properties}: Placed) {
  return toAlignment(unpackStyles(properties)['text-align'] ?? properties.align)
}

function toAlignment(value: unknown) {
  return alignments.find((alignment) => alignment === value)
}

import type {Properties} from 'hast'
import type {RootContent, Table, TableCell, TableRow} from 'mdast'
import {toProperties} from 'table-block/internal'
import {withChildren} from '../tree/content.js'
import {createData, createRow, createSection} from '../tree/create-nodes.js'
import type {TableBlock, TableBlockCell} from '../tree/nodes.js'
import {setPosition, spanChildren} from '../tree/position.js'
import type {CellWriter, Written} from '../write/write-cell.js'
import {liftHtml} from './lift-html.js'

/** Cells that GFM hides, since they stand beyond the heading row's width, get columns too. */
export function fromTable(
  table: Table,
  contentOf: (cell: TableCell) => RootContent[]
): TableBlock {
  const [head = {type: 'tableRow', children: []}, ...body] = table.children
  const width = widthOf(table)

  const block: TableBlock = {
    type: 'tableBlock',
    children: [
      spanChildren(
        createSection('head', [convertRow(head, 'th', {scope: 'col'})])
      ),
      spanChildren(
        createSection(
          'body',
          body.map((row) => convertRow(row, 'td', {}))
        )
      )
    ],
    data: createData('table', {className: ['table-block']})
  }
  return setPosition(block, table.position)

  function convertRow(row: TableRow, name: string, properties: Properties) {
    const cells = Array.from({length: width}, (_, index) => {
      const source = row.children[index]
      const data = createData(
        name,
        toProperties({...properties, align: table.align?.[index] ?? undefined})
      )
      const cell: TableBlockCell = {type: 'tableBlockCell', children: [], data}
      return setPosition(
        withChildren(cell, source ? contentOf(source) : []),
        source?.position
      )
    })
    return setPosition(createRow(cells), row.position)
  }
}

/** A cell's content with its HTML lifted, if that can be written and `accepts` agrees. */
export function liftCell(
  {children}: TableCell,
  writer: CellWriter,
  accepts?: (written: Written) => boolean
): {nodes: RootContent[]; written: Written} {
  const lifted = liftHtml(children)
  const written = writer.write(lifted, accepts)
  return written.isFaithful || lifted === children
    ? {nodes: lifted, written}
    : {nodes: children, written: writer.write(children, accepts)}
}

export function findExcessCells(table: Table): TableCell[] {
  const width = shownWidth(table)
  return table.children.flatMap(
    ({children}) => children.slice(width).find(hasContent) ?? []
  )
}

/** With the cells that GFM hides. */
export function widthOf(table: Table): number {
  return table.children.reduce(
    (most, {children}) =>
      Math.max(most, children.findLastIndex(hasContent) + 1),
    shownWidth(table)
  )
}

function shownWidth({align, children}: Table): number {
  return Math.max(align?.length ?? 0, children[0]?.children.length ?? 0, 1)
}

function hasContent(cell: TableCell): boolean {
  return cell.children.length > 0
}

import type {RootContent, Table, TableCell, TableRow} from 'mdast'
import {marks} from 'table-block/internal'
import {createPart} from '../../tree/create-nodes.js'
import type {TableBlock} from '../../tree/nodes.js'
import {setPosition, spanOfNodes} from '../../tree/position.js'
import type {CellWriter, Written} from '../../write/write-cell.js'
import {liftHtml} from './lift-html.js'

/** Cells that GFM hides, since they stand beyond the heading row's width, get columns too. */
export function fromTable(
  table: Table,
  contentOf: (cell: TableCell) => RootContent[]
): TableBlock {
  const [head = {type: 'tableRow', children: []}, ...body] = table.children
  const width = widthOf(table)

  const sections = [
    createPart('thead', [convertRow(head, 'th')]),
    createPart(
      'tbody',
      body.map((row) => convertRow(row, 'td'))
    )
  ].map((section) => setPosition(section, spanOfNodes(section.children)))
  const block = createPart('table', sections, {className: [marks.blockClass]})
  return setPosition(block, table.position)

  function convertRow(row: TableRow, name: 'td' | 'th') {
    const cells = Array.from({length: width}, (_, index) => {
      const source = row.children[index]
      const cell = createPart(name, source ? contentOf(source) : [], {
        scope: name === 'th' ? 'col' : undefined,
        align: table.align?.[index] ?? undefined
      })
      return setPosition(cell, source?.position)
    })
    return setPosition(createPart('tr', cells), row.position)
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

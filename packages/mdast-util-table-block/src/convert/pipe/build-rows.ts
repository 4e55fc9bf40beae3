import type {PhrasingContent, TableCell, TableRow} from 'mdast'
import {readPipeTable, type Locate} from 'table-block/internal'
import {buildCell} from '../../cells/build-cell.js'
import {unescapePipes} from '../../cells/unescape-pipes.js'
import type {Host} from '../../expand/host.js'
import {setPosition} from '../../tree/position.js'

/** A row that has a pipe at each end. */
export interface RowText {
  text: string
  locate: Locate
}

/** Gives the nodes that GFM would, by the short cuts for cells. Throws where the host's parser refuses a cell. */
export function buildRows(
  rows: RowText[],
  host: Omit<Host, 'tags'>
): TableRow[] {
  const table = readPipeTable(
    ['a', '-', ...rows.map(({text}) => text)].join('\n')
  )

  return (table?.rows ?? []).map(
    ({cells, pipes, start: base, end: last}, row) => {
      const locate: Locate = (from, to) =>
        rows[row]?.locate(from - base, to - base)
      const children = cells.map(({start, value}, index) => {
        const end = index === cells.length - 1 ? last : pipes[index + 1]
        const inCell: Locate = (from, to) => locate(start + from, start + to)
        const nodes = buildCell(
          {value, isDocument: false, locate: inCell},
          host
        )
        const cell: TableCell = {
          type: 'tableCell',
          children: unescapePipes(nodes, value) as PhrasingContent[]
        }
        return setPosition(cell, locate(pipes[index] ?? 0, end ?? 0))
      })
      return setPosition<TableRow>(
        {type: 'tableRow', children},
        locate(base, last)
      )
    }
  )
}

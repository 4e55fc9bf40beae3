import type {PhrasingContent, TableCell, TableRow} from 'mdast'
import {readPipeTable, type Locate} from 'table-block/internal'
import {parseCell, type CellText} from '../../cells/parse-cell.js'
import {takeShortcuts} from '../../cells/take-shortcuts.js'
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
  const waiting = new Map<CellText, TableCell>()

  const table = readPipeTable(
    ['a', '-', ...rows.map(({text}) => text)].join('\n')
  )

  const nodes = (table?.rows ?? []).map(
    ({cells, pipes, start: base, end: last}, row) => {
      const locate: Locate = (from, to) =>
        rows[row]?.locate(from - base, to - base)
      const children = cells.map(({start, value}, index) => {
        const end = index === cells.length - 1 ? last : pipes[index + 1]
        const cell: TableCell = {type: 'tableCell', children: []}
        if (value)
          waiting.set(
            {
              value,
              isDocument: false,
              locate: (from, to) => locate(start + from, start + to)
            },
            cell
          )
        return setPosition(cell, locate(pipes[index] ?? 0, end ?? 0))
      })
      return setPosition<TableRow>(
        {type: 'tableRow', children},
        locate(base, last)
      )
    }
  )

  const texts = [...waiting.keys()]
  const ready = host.syntax ? takeShortcuts(texts, host.syntax, host) : []
  for (const [index, [text, cell]] of [...waiting].entries())
    cell.children = unescapePipes(
      ready[index] ?? parseCell(text, host),
      text.value
    ) as PhrasingContent[]
  return nodes
}

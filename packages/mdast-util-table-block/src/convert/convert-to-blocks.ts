import type {Code, Nodes, Table} from 'mdast'
import {setPosition} from '../build/relocate.js'
import type {Language} from '../options/tags.js'
import {createMessage, quote} from '../problem.js'
import {spellFrom} from '../write/respell.js'
import {writeBlock} from '../write/write-block.js'
import {CellWriter} from '../write/write-cell.js'
import {replaceTables, type Conversion} from './conversion.js'
import {findExcessCells, fromTable} from './from-table.js'

/** Replaces each pipe table in `tree` with the fence of a table block. */
export function convertToBlocks(
  tree: Nodes,
  language: Language,
  conversion: Conversion
): void {
  const {host, settings, lossy, report} = conversion
  const writer = new CellWriter({
    settings,
    parser: host,
    spell: spellFrom(host.source)
  })

  replaceTables(tree, (node) => {
    const code = node.type === 'table' && convert(node)
    return code ? [setPosition(code, node.position)] : undefined
  })

  function convert(table: Table): Code | undefined {
    const excess = findExcessCells(table)

    for (const {position} of excess) {
      const outcome = lossy
        ? 'It now stands in a column with no heading.'
        : 'The table is left as it is. Write `\\|` for a pipe inside a cell, add a heading, or use `lossy` to show it in a new column.'
      const reason = `This cell is beyond the heading row’s width, so a pipe table hides it. ${outcome}`
      report(createMessage('warning', 'excess-cells', reason, position))
    }

    if (excess.length > 0 && !lossy) return
    let isFaithful = true

    const code = writeBlock(fromTable(table, writer), {
      tags: host.tags,
      language,
      writeCell(nodes) {
        const written = writer.write(nodes)

        if (!written.isFaithful) {
          const outcome = lossy
            ? 'Check it.'
            : 'The table is left as it is. Simplify the cell, or use `lossy`.'
          const reason = `The cell ${quote(written.value)} would read differently in a table block. ${outcome}`
          report(
            createMessage(
              'warning',
              'unconvertible',
              reason,
              nodes[0]?.position ?? table.position
            )
          )
          isFaithful = false
        }

        return written
      }
    })

    return isFaithful || lossy ? code : undefined
  }
}

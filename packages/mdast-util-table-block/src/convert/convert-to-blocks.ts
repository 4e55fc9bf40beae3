import type {Code, Nodes, RootContent, Table, TableCell} from 'mdast'
import {quote, type Language} from 'table-block/internal'
import {createMessage} from '../tree/message.js'
import {setPosition} from '../tree/position.js'
import {spellFrom} from '../write/respell.js'
import {writeBlock} from '../write/write-block.js'
import {CellWriter, type Written} from '../write/write-cell.js'
import {replaceTables, spendCells, type Conversion} from './conversion.js'
import {findExcessCells, fromTable, liftCell, widthOf} from './from-table.js'
import {findDifferingSyntax, type OtherSyntax} from './other-syntaxes.js'

/** The pipes and padding that a cell's position takes in. */
const cellEdges =
  /^\|?[\t ]*|(?<![\t ])[\t ]*(?:(?<!(?<!\\)(?:\\\\)*\\)\|[\t ]*)?$/g

/** Replaces each pipe table in `tree` with the fence of a table block. */
export function convertToBlocks(
  tree: Nodes,
  language: Language,
  conversion: Conversion
): void {
  const {host, others, settings, lossy, report} = conversion
  const spell = spellFrom(host.source)
  const writer = new CellWriter({
    settings,
    parser: host,
    spell
  })

  replaceTables(tree, (node) => {
    const code =
      node.type === 'table' &&
      (conversion.isChosen?.(node) ?? true) &&
      convert(node)
    return code ? [setPosition(code, node.position)] : undefined
  })

  function convert(table: Table): Code | undefined {
    const refusal = spendCells(
      widthOf(table) * table.children.length,
      table.position,
      conversion
    )

    if (refusal) {
      const reason = `This table is left as it is. ${refusal}.`
      report(createMessage('warning', 'limit-cells', reason, table.position))
      return
    }

    const excess = findExcessCells(table)

    for (const {position} of excess) {
      const outcome = lossy
        ? 'It now stands in a column with no heading.'
        : 'The table is left as it is. Write `\\|` for a pipe inside a cell, add a heading, or use `lossy` to show it in a new column.'
      const reason = `This cell is beyond the heading row’s width, so a pipe table hides it. ${outcome}`
      report(
        createMessage(
          'warning',
          'excess-cells',
          reason,
          position,
          !lossy && 'lossy'
        )
      )
    }

    if (excess.length > 0 && !lossy) return
    const texts = new Map<RootContent[], Written>()

    const block = fromTable(table, (cell) => {
      const {nodes, written} = convertCell(cell, table)
      texts.set(nodes, written)
      return nodes
    })
    if (!lossy && [...texts.values()].some(({isFaithful}) => !isFaithful))
      return

    return writeBlock(block, {
      tags: host.tags,
      bare: conversion.bare,
      language,
      writeCell: (nodes) => texts.get(nodes) ?? writer.write(nodes)
    })
  }

  function convertCell(cell: TableCell, table: Table) {
    const typed = spell(cell)?.replaceAll(cellEdges, '')
    let differing: OtherSyntax | undefined
    const result = liftCell(cell, writer, (written) => {
      differing = typed
        ? findDifferingSyntax(typed, written, others)
        : undefined
      return !differing
    })
    if (result.written.isFaithful) return result

    const when = differing ? ` when the page is read as ${differing.name}` : ''
    const outcome = lossy
      ? 'Check it.'
      : 'The table is left as it is. Simplify the cell, or use `lossy`.'
    report(
      createMessage(
        'warning',
        'unconvertible',
        `The cell ${quote(typed ?? result.written.value)} would read differently in a table block${when}. ${outcome}`,
        cell.children[0]?.position ?? table.position,
        !lossy && 'lossy'
      )
    )
    return result
  }
}

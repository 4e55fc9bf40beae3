import type {Code, RootContent, Table, TableCell} from 'mdast'
import {quote} from 'table-block/internal/basics'
import type {Language, Position, RuleId} from 'table-block/internal'
import {isSimple} from '../../cells/is-simple.js'
import {createMessage} from '../../tree/message.js'
import {setPosition} from '../../tree/position.js'
import {sourceIn} from '../../write/respell.js'
import {writeBlock} from '../../write/write-block.js'
import {CellWriter, type Written} from '../../write/write-cell.js'
import {spendCells, type Conversion} from '../conversion.js'
import {findDifferingSyntax, type OtherSyntax} from '../other-syntaxes.js'
import {findExcessCells, fromTable, liftCell, widthOf} from './from-table.js'

/** The pipes and padding that a cell's position takes in. */
const cellEdges =
  /^\|?[\t ]*|(?<![\t ])[\t ]*(?:(?<!(?<!\\)(?:\\\\)*\\)\|[\t ]*)?$/g

/** Gives the fence for a pipe table, or reports why that stays. */
export function convertToBlock(
  table: Table,
  language: Language,
  conversion: Conversion
): Code | undefined {
  const {bare, host, others, settings, lossy, report} = conversion
  const spell = sourceIn(host.source)
  const writer = new CellWriter({settings, parser: host, spell})
  const warn = (ruleId: RuleId, reason: string, place: Position | undefined) =>
    report(createMessage('warning', ruleId, reason, place, !lossy && 'lossy'))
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
    warn('excess-cells', reason, position)
  }

  if (excess.length > 0 && !lossy) return
  const texts = new Map<RootContent[], Written>()
  /** By their text, the cells that were converted the slow way. Tables repeat their cells. */
  const known = new Map<string | undefined, ReturnType<typeof liftCell>>()

  const block = fromTable(table, (cell) => {
    const {nodes, written} = convertCell(cell)
    texts.set(nodes, written)
    return nodes
  })
  if (!lossy && [...texts.values()].some(({isFaithful}) => !isFaithful)) return

  const writeCell = (nodes: RootContent[]) =>
    texts.get(nodes) ?? writer.write(nodes)
  const code = writeBlock(block, {tags: host.tags, bare, language, writeCell})
  return setPosition(code, table.position)

  function convertCell(cell: TableCell) {
    const typed =
      cell.children.length > 0 ? spell(cell)?.replaceAll(cellEdges, '') : ''
    const value =
      conversion.isTextOnly && typed !== undefined
        ? findSameLine(typed)
        : undefined
    if (value !== undefined)
      return {
        nodes: cell.children,
        written: {value, isDocument: false, isFaithful: true}
      }
    const earlier = known.get(typed)
    if (earlier) return earlier
    let differing: OtherSyntax | undefined
    const result = liftCell(cell, writer, (written) => {
      differing = typed
        ? findDifferingSyntax(typed, written, others)
        : undefined
      return !differing
    })

    if (result.written.isFaithful) {
      if (typed !== undefined && conversion.isTextOnly) known.set(typed, result)
      return result
    }

    const when = differing ? ` when the page is read as ${differing.name}` : ''
    const outcome = lossy
      ? 'Check it.'
      : 'The table is left as it is. Simplify the cell, or use `lossy`.'
    warn(
      'unconvertible',
      `The cell ${quote(typed ?? result.written.value)} would read differently in a table block${when}. ${outcome}`,
      cell.children[0]?.position ?? table.position
    )
    return result
  }
}

/** With no HTML to lift and no pipe that matters, a cell's line means the same in a block. */
function findSameLine(typed: string): string | undefined {
  if (!/[\0<|]/.test(typed)) return typed
  const line = typed.replaceAll('\\|', '|')
  return !/<(?:br|[ou]l)/.test(line) && isSimple(line) ? line : undefined
}

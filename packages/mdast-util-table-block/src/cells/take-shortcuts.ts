import type {RootContent} from 'mdast'
import type {CellText, Parser} from './parse-cell.js'
import {buildSimpleBlocks} from './build-simple-blocks.js'
import {buildSimple} from './build-simple.js'
import {parseBatch} from './parse-batch.js'

/** What a host's parser does beyond CommonMark. */
export interface Syntax {
  /** Matches any text in which one of its extensions might find something. */
  markers: RegExp
  /** Whether its extensions are known: what opens their blocks, and that they keep to one. */
  isFamiliar: boolean
}

/** Starting a parser is costly, but its time grows faster than its input. */
const batchSize = 50

/**
 * Gives, for each cell that allows it, the very nodes that `parseCell`
 * would, for less. The gaps in the result are for `parseCell`.
 */
export function takeShortcuts(
  cells: CellText[],
  syntax: Syntax,
  parser: Parser
): Array<RootContent[] | undefined> {
  const waiting: Array<{cell: CellText; index: number}> = []
  const results = cells.map((cell, index): RootContent[] | undefined => {
    if (cell.isDocument) {
      return syntax.isFamiliar
        ? buildSimpleBlocks(cell, syntax.markers)
        : undefined
    }

    if (/^[\t ]/.test(cell.value)) return
    const nodes = buildSimple(cell, syntax.markers)
    if (!nodes && syntax.isFamiliar) waiting.push({cell, index})
    return nodes
  })

  for (let start = 0; start < waiting.length; start += batchSize) {
    const batch = waiting.slice(start, start + batchSize)
    const parsed = parseBatch(
      batch.map(({cell}) => cell),
      parser
    )
    for (const [position, {index}] of batch.entries())
      results[index] = parsed?.[position]
  }

  return results
}

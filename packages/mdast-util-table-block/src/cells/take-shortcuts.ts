import type {RootContent} from 'mdast'
import type {CellText, Parser} from './parse-cell.js'
import {buildSimpleBlocks} from './build-simple-blocks.js'
import {buildSimple} from './build-simple.js'
import {parseBatch, type ParseLines} from './parse-batch.js'

/** What a host's parser does beyond CommonMark. */
export interface Syntax {
  /** Matches any text in which one of its extensions might find something. */
  markers: RegExp
  /** Whether its extensions are known: what opens their blocks, and that they keep to one. */
  isFamiliar: boolean
  /** A quicker way for one-line cells, if the parser has one. */
  parseLines?: ParseLines | undefined
}

/** A parser's time grows faster than its input, so a batch has about this many characters. */
const batchSize = 8000
/** A parser rewrites tabs and NUL before it starts, and drops a leading space. */
const needsCare = /^ |[\t\0]/
/** These would reach from one cell into another. */
const declaration = /\]:|^(?:export|import)/m

/**
 * Gives, for each cell that allows it, the very nodes that `parseCell`
 * would, for less. The gaps in the result are for `parseCell`.
 */
export function takeShortcuts(
  cells: CellText[],
  syntax: Syntax,
  parser: Parser
): Array<RootContent[] | undefined> {
  const lines = new Map<CellText, number>()
  const documents = new Map<CellText, number>()

  const results = cells.map((cell, index): RootContent[] | undefined => {
    const {isDocument, value} = cell
    if (isDocument ? !syntax.isFamiliar : needsCare.test(value)) return
    const nodes = (isDocument ? buildSimpleBlocks : buildSimple)(
      cell,
      syntax.markers
    )
    if (nodes || !syntax.isFamiliar) return nodes
    if (!isDocument) lines.set(cell, index)
    else if (!declaration.test(value)) documents.set(cell, index)
    return undefined
  })

  for (const waiting of [lines, documents]) {
    for (const batch of toBatches([...waiting.keys()])) {
      const parsed = parseBatch(batch, parser, syntax.parseLines)
      for (const [position, cell] of batch.entries())
        results[waiting.get(cell) ?? 0] = parsed?.[position]
    }
  }

  return results
}

/** Equal cells go in the same batch, and count once. */
function toBatches(cells: CellText[]): CellText[][] {
  const batches: CellText[][] = []
  const homes = new Map<string, CellText[]>()
  let batch: CellText[] = []
  let size = Infinity

  for (const cell of cells) {
    if (!homes.has(cell.value)) {
      if (size > batchSize) {
        batch = []
        batches.push(batch)
        size = 0
      }

      size += cell.value.length
      homes.set(cell.value, batch)
    }

    homes.get(cell.value)?.push(cell)
  }

  return batches
}

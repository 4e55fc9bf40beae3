import type {RootContent} from 'mdast'
import {buildSimpleBlocks} from './build-simple-blocks.js'
import {buildSimple} from './build-simple.js'
import {parseBatch} from './parse-batch.js'
import type {CellParser, CellText, Syntax} from './parse-cell.js'

/** By cell, what takes its nodes. It gets none if the batch failed. */
type Waiting = Map<CellText, (nodes: RootContent[] | undefined) => void>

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
  parser: CellParser
): Array<RootContent[] | undefined> {
  const lines: Waiting = new Map()
  const documents: Waiting = new Map()
  const results = cells.map((cell, index) =>
    (cell.isDocument ? startDocument : startLine)(cell, index)
  )

  for (const waiting of [lines, documents]) {
    for (const batch of toBatches([...waiting.keys()])) {
      const parsed = cells.length > 1 ? parseBatch(batch, parser) : undefined
      for (const [position, cell] of batch.entries())
        waiting.get(cell)?.(parsed?.[position])
    }
  }

  return results

  function startLine(cell: CellText, index: number): RootContent[] | undefined {
    if (needsCare.test(cell.value)) return
    const nodes = buildSimple(cell, syntax, parser.labels)
    if (!nodes && syntax.isFamiliar)
      lines.set(cell, (parsed) => (results[index] = parsed))
    return nodes
  }

  function startDocument(
    cell: CellText,
    index: number
  ): RootContent[] | undefined {
    if (!syntax.isFamiliar) return
    const blocks = buildSimpleBlocks(cell, syntax, parser.labels)
    if (!blocks && !declaration.test(cell.value))
      documents.set(cell, (parsed) => (results[index] = parsed))

    for (const [line, paragraph] of blocks?.unparsed ?? []) {
      lines.set(line, (children) => {
        if (children) Object.assign(paragraph, {children})
        else results[index] = undefined
      })
    }

    return blocks?.nodes
  }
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

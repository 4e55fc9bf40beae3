import type {RootContent} from 'mdast'
import {stubDefinitions} from '../tree/labels.js'
import {liftJsx} from './lift-jsx.js'
import {
  dropLead,
  dropStubs,
  inlineLead,
  preamble,
  shift,
  type CellText,
  type Parser
} from './parse-cell.js'
import {relocate} from './relocate.js'

/**
 * Parses one-line cells as the paragraphs of one document, since no inline
 * syntax reaches past a paragraph. Gives up on anything unforeseen.
 */
export function parseBatch(
  cells: CellText[],
  parser: Parser
): RootContent[][] | undefined {
  const stubs = cells
    .map(({value}) => stubDefinitions(value, parser.labels))
    .join('')
  let markdown = preamble(stubs)
  const locators = cells.map(({value, locate}, index) => {
    markdown += (index > 0 ? '\n\n' : '') + inlineLead
    const inBatch = shift(locate, markdown.length)
    markdown += value
    return inBatch
  })
  let nodes: RootContent[]

  try {
    nodes = dropStubs(parser.parse(markdown), stubs)
  } catch {
    // Parsed one by one, the cell at fault gets the error.
    return
  }

  if (nodes.length !== cells.length) return
  const results: RootContent[][] = []

  for (const [index, locate] of locators.entries()) {
    const node = nodes[index]
    const cell = cells[index]
    if (node?.type !== 'paragraph' || !cell) return
    relocate(node, locate)
    results.push(liftJsx(dropLead(node, cell), false))
  }

  return results
}

// Parses what was just written. Where the parser refuses it, there is no result.
import type {RootContent} from 'mdast'
import {CellError} from 'table-block/internal'
import {buildSimple} from '../cells/build-simple.js'
import {
  dropStubs,
  parseCell,
  preamble,
  type CellParser
} from '../cells/parse-cell.js'
import type {Syntax} from '../cells/take-shortcuts.js'
import {stubDefinitions} from '../tree/labels.js'

export interface Reader extends CellParser {
  syntax?: Syntax | undefined
}

export function readCell(
  value: string,
  isDocument: boolean,
  reader: Reader
): RootContent[] | undefined {
  const cell = {value, isDocument, locate: () => undefined}

  try {
    return (
      (reader.syntax &&
        buildSimple(cell, reader.syntax.markers, reader.labels)) ??
      parseCell(cell, reader)
    )
  } catch (error) {
    if (error instanceof CellError) return
    throw error
  }
}

export function readPipedCell(
  value: string,
  reader: Reader
): RootContent[] | undefined {
  if (!value.includes('|')) return readCell(value, false, reader)
  const stubs = stubDefinitions(value, reader.labels)

  try {
    const [table] = dropStubs(
      reader.parse(`${preamble(stubs)}| ${value} |\n| - |`),
      stubs
    )
    if (table?.type === 'table') return table.children[0]?.children[0]?.children
  } catch {
    // MDX refuses an expression with an escaped pipe in it.
    return
  }

  // The host does not know pipe tables.
  return readCell(value.replaceAll('\\|', '|'), false, reader)
}

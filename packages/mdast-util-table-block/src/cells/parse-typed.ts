import type {RootContent} from 'mdast'
import {CellError} from 'table-block/internal'
import {replaceAll, spellForMdx} from 'table-block/internal/basics'
import type {Replacement} from 'table-block/internal/basics'
import {parseCell, readsJsx} from './parse-cell.js'
import type {CellParser, CellText} from './parse-cell.js'

/** MDX takes these for an expression, and shows nothing. */
const emptyBraces = /\{\s*\}/

/** Parses a cell of a block, unless its nodes are `ready`. In MDX, what is no JSX and no expression is text. */
export function parseTyped(
  cell: CellText,
  parser: CellParser,
  ready: RootContent[] | undefined
): RootContent[] {
  try {
    if (!emptyBraces.test(cell.value) || !readsJsx(parser))
      return ready ?? parseCell(cell, parser)
  } catch (error) {
    if (!(error instanceof CellError) || !readsJsx(parser)) throw error
  }

  const replacements = spellForMdx(cell.value, (markdown) =>
    parses(markdown, parser)
  )
  const typed = (offset: number) => toTypedOffset(offset, replacements)
  return parseCell(
    {
      ...cell,
      value: replaceAll(cell.value, replacements),
      locate: (start, end) => cell.locate(typed(start), typed(end))
    },
    parser
  )
}

function parses(markdown: string, parser: CellParser): boolean {
  try {
    parser.parse(markdown)
    return true
  } catch {
    return false
  }
}

function toTypedOffset(offset: number, replacements: Replacement[]): number {
  let typed = offset

  for (const {start, end, text} of replacements) {
    if (typed <= start) break
    typed = Math.max(typed - text.length, start) + end - start
  }

  return typed
}

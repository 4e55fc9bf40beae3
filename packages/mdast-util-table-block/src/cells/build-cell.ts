import type {RootContent} from 'mdast'
import {buildSimpleBlocks} from './build-simple-blocks.js'
import {buildSimple} from './build-simple.js'
import {parseCell, type CellParser, type CellText} from './parse-cell.js'

/** Gives the very nodes that `parseCell` would, with no parser where the cell and the host's syntax allow it. */
export function buildCell(cell: CellText, parser: CellParser): RootContent[] {
  const {labels, syntax} = parser
  const build = cell.isDocument ? buildSimpleBlocks : buildSimple
  return (syntax && build(cell, syntax, labels)) ?? parseCell(cell, parser)
}

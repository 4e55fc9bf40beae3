import type {RootContent, Text} from 'mdast'
import {applyEdits, CellError, spellForMdx} from 'table-block/internal'
import type {TextEdit} from 'table-block/internal'
import {toParagraph} from '../tree/content.js'
import {setPosition} from '../tree/position.js'
import {replaceNodes} from '../tree/replace-nodes.js'
import {buildCell} from './build-cell.js'
import {parseCell, readsJsx} from './parse-cell.js'
import type {CellParser, CellText} from './parse-cell.js'

/** MDX takes these for expressions, which show nothing. */
const blankExpression = /\{\s*(?:false|null|true|undefined)?\s*\}/

/** Parses a cell of a block. In MDX, what is no JSX and no expression is text. */
export function parseTyped(cell: CellText, parser: CellParser): RootContent[] {
  const nodes = parseOrRespell(cell, parser)
  return blankExpression.test(cell.value)
    ? replaceNodes(nodes, showBlank)
    : nodes
}

function showBlank(node: RootContent): RootContent[] | undefined {
  const type: string = node.type
  const value = `{${'value' in node ? node.value : ''}}`
  if (!type.endsWith('Expression') || value.replace(blankExpression, '')) return
  const text = setPosition<Text>({type: 'text', value}, node.position)
  return [type === 'mdxFlowExpression' ? toParagraph([text]) : text]
}

function parseOrRespell(cell: CellText, parser: CellParser): RootContent[] {
  try {
    return buildCell(cell, parser)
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
      value: applyEdits(cell.value, replacements),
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

function toTypedOffset(offset: number, replacements: TextEdit[]): number {
  let typed = offset

  for (const {start, end, text} of replacements) {
    if (typed <= start) break
    typed = Math.max(typed - text.length, start) + end - start
  }

  return typed
}

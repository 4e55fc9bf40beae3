// Between a pair of comments, syncing replaces only what it could have written itself.
import type {RootContent, Table} from 'mdast'
import {findRuns, isDefinition} from 'mdast-util-table-block/internal/convert'
import type {Position, Tags} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import type {PageParser} from '../../page/create-parser.js'
import {linesOf, textOf} from '../../page/places.js'
import {isClosed} from './check-fence.js'
import {refuse} from './find-comments.js'
import {parseAbridged} from './parse-abridged.js'

/** Throws a message if the `text` below the comment at `place` is more than one table, and what its new `copy` could have around that. */
export function checkBetween(
  text: string,
  place: Position,
  copy: {text: string; data: string},
  {parser, tags}: {parser: PageParser; tags: Tags}
): void {
  const nodes = parseAbridged(text, parser).children
  const [first, second] = nodes
  const isBlock =
    first?.type === 'code' &&
    tags.languageOf(first.lang) &&
    isClosed(first, text)
  // A trusted value's definitions stand below its pipe table.
  const isFromData = (node: RootContent) =>
    isDefinition(node) &&
    copy.data.includes(textOf(node, text).replace(/(?<=\]:).*/s, ''))
  const line = isBlock
    ? second && linesOf(second).first
    : findStranger(
        nodes.filter((node) => !isFromData(node)),
        text,
        () => parseAbridged(copy.text, parser).children
      )
  if (line === undefined) return

  const point = {line: place.end.line + line - 1, column: 1}
  throw refuse(
    `${quote(text.split('\n')[line - 1]?.trim() ?? '')} is not a part of the table that the comment on line ${place.start.line} fills, and syncing would delete it. Move it out of the pair of comments, or add the comment that is missing.`,
    {start: point, end: point}
  )
}

/** The first line that syncing cannot have written. */
function findStranger(
  nodes: RootContent[],
  text: string,
  parseCopy: () => RootContent[]
): number | undefined {
  const [run] = findRuns(nodes)
  const table = nodes.find((node) => node.type === 'table')

  // The cells of an HTML table can hold pipe tables.
  if (table && !run?.nodes.includes(table)) {
    const at = nodes.indexOf(table)
    const extra =
      nodes.length > 1 &&
      findExtra(nodes.slice(0, at), nodes.slice(at + 1), parseCopy())
    const stranger = findLooseLine(table, text) ?? extra
    return stranger ? linesOf(stranger).first : undefined
  }

  const [first] = run?.nodes ?? []
  const outside = nodes.find((node) => !run?.nodes.includes(node))
  if (outside) return linesOf(outside).first
  if (!run || !first) return
  if (run.isClosed && run.parts.length === 1) return
  // Text right above or below an HTML table is a part of its node.
  if (!run.isClosed || !run.parts[0]?.isTable) return linesOf(first).first
  const [after] = run.parts[1]?.nodes ?? []
  const start =
    after && 'value' in after ? text.lastIndexOf(after.value.trim()) : 0
  return text.slice(0, start).split('\n').length
}

/** GFM takes any line right under a table for a row. */
function findLooseLine(table: Table, text: string): RootContent | undefined {
  const hasEdge = textOf(table, text).startsWith('|')
  return table.children.find((row) => {
    const line = textOf(row, text)
    return hasEdge ? !line.startsWith('|') : !line.includes('|')
  })
}

/** A pipe table has its caption above it. */
function findExtra(
  above: RootContent[],
  below: RootContent[],
  copy: RootContent[]
): RootContent | undefined {
  const at = copy.findIndex(({type}) => type === 'table')
  const caption = copy.slice(0, Math.max(at, 0)).map(shapeOf)
  return (
    above.find((node, index) => shapeOf(node) !== caption[index]) ?? below[0]
  )
}

function shapeOf(node: RootContent): string {
  const {first, last} = linesOf(node)
  return `${node.type} ${last - first}`
}

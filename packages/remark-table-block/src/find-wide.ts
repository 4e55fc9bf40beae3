import type {Root} from 'mdast'
import {createMessage} from 'mdast-util-table-block/internal'
import type {Target} from 'mdast-util-table-block/internal/convert'
import {createWidthOf} from 'table-block/internal'
import {SKIP, visit} from 'unist-util-visit'
import type {VFileMessage} from 'vfile-message'

/** Gives one message for each pipe table that has a line wider than `most` columns. */
export function findWideTables(
  tree: Root,
  source: string,
  most: number
): VFileMessage[] {
  const lines = source.split(/\r\n?|\n/)
  const messages: VFileMessage[] = []

  visit(tree, ({type, position}) => {
    if (type === 'tableBlock') return SKIP
    const width = type === 'table' ? measure(lines, position) : 0
    if (width <= most) return
    const reason = `This pipe table is ${width} columns wide, expected ${most} at most. Shorten it, or make it a table block: \`table-block convert --to block --lines ${position?.start.line} --write <file>\`.`
    messages.push(createMessage('warning', 'wide-table', reason, position))
  })

  return messages
}

/** Leaves out the pipe tables that have no line wider than `most`, if that is given. */
export function dropNarrow(
  targets: Target[],
  source: string,
  most: number | null | undefined
): Target[] {
  if (!most) return targets
  const lines = source.split(/\r\n?|\n/)
  return targets.filter(
    ({nodes, position}) =>
      nodes[0]?.type !== 'table' || measure(lines, position) > most
  )
}

/** The display width of a table's widest line. */
function measure(lines: string[], position: Root['position']): number {
  const widthOf = createWidthOf()
  return lines
    .slice((position?.start.line ?? 1) - 1, position?.end.line ?? 0)
    .reduce((widest, line) => Math.max(widest, widthOf(line)), 0)
}

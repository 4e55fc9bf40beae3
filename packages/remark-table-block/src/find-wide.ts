import type {Root} from 'mdast'
import {createMessage} from 'mdast-util-table-block/internal'
import type {Target} from 'mdast-util-table-block/internal/convert'
import stringWidth from 'string-width'
import type {Position} from 'table-block'
import {SKIP, visit} from 'unist-util-visit'
import type {VFileMessage} from 'vfile-message'

/** Gives one message for each pipe table that has a line wider than `most` columns. */
export function findWideTables(
  tree: Root,
  source: string,
  most: number
): VFileMessage[] {
  const measure = createMeasure(source)
  const messages: VFileMessage[] = []

  visit(tree, ({type, position}) => {
    if (type !== 'table' || !position)
      return type === 'tableBlock' ? SKIP : undefined
    const width = measure({position})

    if (width > most) {
      const reason = `This pipe table is ${width} columns wide, expected ${most} at most. Shorten it, or make it a table block: \`table-block convert --to block --lines ${position.start.line} --write <file>\`.`
      messages.push(createMessage('warning', 'wide-table', reason, position))
    }

    return SKIP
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
  const measure = createMeasure(source)
  return targets.filter(
    (target) => target.nodes[0]?.type !== 'table' || measure(target) > most
  )
}

/** Gives a function that finds the display width of a table's widest line in `source`. */
function createMeasure(
  source: string
): (table: {position?: Position | undefined}) => number {
  const lines = source.split(/\r\n?|\n/)
  return ({position}) =>
    lines
      .slice((position?.start.line ?? 1) - 1, position?.end.line ?? 0)
      .reduce((widest, line) => Math.max(widest, stringWidth(line)), 0)
}

import {describeText} from './edit/grid.js'
import type {Element} from './layout/element.js'
import {layOutTable} from './layout/lay-out-table.js'
import {Budget} from './options/limits.js'
import {BlockError} from './problems/problem.js'
import {shapeFence} from './shape/shape-fence.js'
import type {BlockText} from './shape/shape-fence.js'

/** Whether `other` shows the table that `block` does, and gives no more warnings. */
export function isSameBlock(block: BlockText, other: BlockText): boolean {
  const [before, after] = [block, other].map(read)
  return (
    before !== undefined &&
    before.table === after?.table &&
    after.warnings <= before.warnings
  )
}

function read(block: BlockText): {table: string; warnings: number} | undefined {
  let warnings = 0
  const doubt = () => (warnings += 1)
  // The caller has held the block to its page's limits.
  const budget = new Budget({cells: Infinity, depth: 100, size: Infinity})

  try {
    const {table} = shapeFence(block, {
      budget,
      observer: {cutShort: doubt},
      lineOf: () => 1,
      warn: doubt
    })
    return {
      table: JSON.stringify(
        describeElement(
          layOutTable(table, {depth: 1, isFromFile: false, isMarkdown: true})
        )
      ),
      warnings
    }
  } catch (error) {
    if (error instanceof BlockError) return
    throw error
  }
}

function describeElement({
  children,
  name,
  properties,
  rowIds,
  slot
}: Element): unknown[] {
  const {hasHardBreaks, kind, value = ''} = slot?.text ?? {}
  return [
    name,
    properties,
    rowIds,
    slot?.isMarkdown,
    hasHardBreaks,
    describeText(value, kind === 'document'),
    children.map(describeElement)
  ]
}

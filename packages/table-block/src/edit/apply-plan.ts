import {fitCell, fitHeadings} from '../languages/pipe/fit-cell.js'
import {rewritePipes} from '../languages/pipe/rewrite-pipes.js'
import type {Limits} from '../options/limits.js'
import {BlockError, quote} from '../problems/problem.js'
import type {TableText} from '../shape/shape-fence.js'
import {EditError} from './edit-error.js'
import {commentText} from './find-parts.js'
import {isSameGrid, toGrid, type Grid} from './grid.js'
import {readOutline, type Outline} from './outline.js'
import type {Plan} from './plan.js'
import {quoteCommas, repair} from './repair.js'
import {applyToBlock, composeEdits, tidyEdits} from './text-edit.js'
import type {Edited, TextEdit} from './text-edit.js'
import {unshare} from './unshare.js'
import {startEditing} from './write-parts.js'

/** A block on its way from one text to another. */
interface Step {
  /** The text at the start, from which the `edits` count. */
  original: string
  edits: TextEdit[]
  limits: Limits | null | undefined
  outline: Outline
}

/** Makes each change, reads the result again, and throws unless that is what its plan expects. */
export function applyPlans(
  block: TableText,
  planners: Array<(outline: Outline) => Plan | undefined>,
  limits?: Limits | null
): Edited {
  const {meta, value} = block
  if (planners.length === 0) return {value, meta, edits: []}

  try {
    const outline = readOutline(block, limits)
    let step: Step = {original: value, edits: [], limits, outline}
    for (const createPlan of planners) {
      const plan = createPlan(step.outline)
      if (plan) step = applyPlan(plan, step)
    }
    const result = step.outline.block
    const edits = tidyEdits(value, step.edits)
    return {value: result.value, meta: result.meta, edits}
  } catch (error) {
    if (!(error instanceof BlockError)) throw error
    const reason = `Mend the block’s error first. ${error.message}`
    throw new EditError('broken', reason, error.range)
  }
}

function applyPlan(plan: Plan, start: Step): Step {
  const expected = toGrid(start.outline)
  plan.expect(expected)
  if (start.outline.block.language === 'pipe')
    return verify(rewriteLines(expected, start))

  try {
    return verify(rewriteParts(plan, expected, start, false))
  } catch (error) {
    if (!(error instanceof EditError)) throw error
    return verify(rewriteParts(plan, expected, start, true))
  }

  function verify(step: Step): Step {
    const [before, after] = [start.outline, step.outline]
    if (after.broken.length > before.broken.length)
      throw leavesError(after.broken[0]?.error)
    const keepsComments =
      listComments(after, plan.removedComments) === listComments(before)
    if (keepsComments && isSameGrid(expected, toGrid(after))) return step
    throw new EditError(
      'unsupported',
      'This change would also change other cells or comments, so it is not made. Edit the block’s text.'
    )
  }
}

/** The lines of a pipe table line up with each other, so it is written from the grid that results. */
function rewriteLines(expected: Grid, start: Step): Step {
  const {block, columns: old} = start.outline
  const keys = expected.columns.map(({key}) => fit(key))
  const areOld = String(keys) === String(old.map(({key}) => key))
  const headings = areOld ? keys : fitHeadings(keys)

  for (const [index, column] of expected.columns.entries()) {
    column.key = headings[index] ?? ''
    column.cells = column.cells.map(fit)
  }

  return advance(start, rewritePipes(block.value, expected))
}

function fit(text: string): string {
  const fitted = fitCell(text)
  if (fitted !== undefined) return fitted
  const reason = text.includes('\n')
    ? `the lines of ${quote(text.trim())} in a cell. Write \`<br />\` for a line break, or use a block.`
    : `${quote(text.trim())}, since it takes the backslash before a \`|\` for its own. For a plain \`|\`, leave the backslash out. To show both, use a block.`
  throw new EditError('needs-block', `A pipe table cannot hold ${reason}`)
}

function rewriteParts(
  plan: Plan,
  expected: Grid,
  start: Step,
  isCautious: boolean
): Step {
  const before = start.outline
  const editingOf = ({outline}: Step) => startEditing(outline, isCautious)
  const quotes =
    isCautious || expected.shown > before.shown ? quoteCommas(before) : []
  const ready = advance(start, [...unshare(before, plan), ...quotes])
  let step = advance(ready, plan.write(editingOf(ready)))
  // An empty first record takes one round to become a record, and one to get its keys.
  for (let round = 0; round < 2; round++)
    step = advance(step, repair(expected, before, editingOf(step)))
  return step
}

function advance(step: Step, all: TextEdit[]): Step {
  const {block} = step.outline
  const {edits: own, meta, value} = applyToBlock(block, all)
  if (own.length === 0 && meta === block.meta) return step
  const edits = composeEdits(step.original, step.edits, own)

  try {
    const outline = readOutline({...block, meta, value}, step.limits)
    return {...step, outline, edits}
  } catch (error) {
    throw error instanceof BlockError ? leavesError(error) : error
  }
}

function leavesError(error: BlockError | undefined): EditError {
  return new EditError(
    error?.ruleId === 'span' ? 'span' : 'unsupported',
    `Make this change in the block’s text, since it would leave an error to mend. ${error?.message}`
  )
}

function listComments(outline: Outline, more: string[] = []): string {
  const own = outline.comments.map((comment) => commentText(comment, outline))
  return [...own, ...more].sort().join('\n')
}

import {languages} from '../languages/index.js'
import type {LineSyntax} from '../languages/syntax.js'
import type {Limits} from '../options/limits.js'
import {BlockError, quote, type Range} from '../problems/problem.js'
import type {TableText} from '../shape/shape-fence.js'
import {EditError} from './edit-error.js'
import {commentText} from './find-parts.js'
import {isSameGrid, toGrid, type Grid} from './grid.js'
import {readOutline, type Outline} from './outline.js'
import type {Plan, Rewrite} from './plan.js'
import {quoteCommas, repair} from './repair.js'
import {applyEdits, composeEdits, tidyEdits} from './text-edit.js'
import type {TextEdit} from './text-edit.js'
import {unshare} from './unshare.js'
import {startEditing} from './write-parts.js'

export interface Edited {
  value: string
  /** The words of the fence line, which may name a column too. */
  meta: string | null | undefined
  /** What leads from the old `value` to the new one, in order. Offsets are those in the old one. */
  edits: TextEdit[]
}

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
    return {value: result.value, meta: result.meta, edits: step.edits}
  } catch (error) {
    if (!(error instanceof BlockError)) throw error
    const reason = `Mend the block’s error first. ${error.message}`
    throw new EditError('broken', reason, error.range)
  }
}

function applyPlan(plan: Plan, start: Step): Step {
  const expected = toGrid(start.outline)
  plan.expect(expected)
  const syntax = languages[start.outline.block.language]
  if ('rewrite' in syntax) return rewriteLines(syntax, expected, start)
  let failure: EditError | undefined

  for (const isCautious of [false, true]) {
    try {
      return rewriteParts(plan, expected, start, isCautious)
    } catch (error) {
      if (!(error instanceof EditError)) throw error
      failure ??= error
    }
  }

  throw failure
}

function rewriteLines(syntax: LineSyntax, expected: Grid, start: Step): Step {
  const {block, columns: old} = start.outline
  const fit = (text: string) => {
    const fitted = syntax.fit(text)
    if (fitted !== undefined) return fitted
    throw new EditError(
      'needs-block',
      text.includes('\n')
        ? `${syntax.title} cannot hold the lines of ${quote(text.trim())} in a cell. Write \`<br />\` for a line break, or use a block.`
        : `${syntax.title} cannot hold ${quote(text.trim())}, since it takes the backslash before a \`|\` for its own. For a plain \`|\`, leave the backslash out. To show both, use a block.`
    )
  }

  const keys = expected.columns.map(({key}) => fit(key))
  const areOld = String(keys) === String(old.map(({key}) => key))
  const headings = areOld ? keys : syntax.fitHeadings(keys)
  const columns = expected.columns.map(({cells, from}, index) => {
    const key = headings[index] ?? ''
    return {key, heading: key, cells: cells.map(fit), from}
  })
  const wanted = {...expected, columns}
  const step = advance(start, {edits: syntax.rewrite(block.value, wanted)})
  if (isSameGrid(wanted, toGrid(step.outline))) return step
  throw changesOthers()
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
  const ready = advance(start, {edits: [...unshare(before, plan), ...quotes]})
  const rewrite = plan.write(editingOf(ready))
  let step = advance(ready, rewrite)
  // An empty first record takes one round to become a record, and one to get its keys.
  for (let round = 0; round < 2; round++)
    step = advance(step, {edits: repair(expected, before, editingOf(step))})

  const after = step.outline
  if (after.broken.length > before.broken.length)
    throw leavesError(after.broken[0]?.error)
  const keepsComments =
    listComments(after) === listComments(ready.outline, rewrite.removed)
  if (keepsComments && isSameGrid(expected, toGrid(after))) return step
  throw changesOthers()
}

function advance(step: Step, rewrite: Rewrite): Step {
  const {block} = step.outline
  const edits = tidyEdits(block.value, rewrite.edits)
  if (edits.length === 0 && rewrite.meta === undefined) return step
  const value = applyEdits(block.value, edits)
  const next = {...block, meta: rewrite.meta ?? block.meta, value}

  try {
    const outline = readOutline(next, step.limits)
    return {
      ...step,
      outline,
      edits: composeEdits(step.original, step.edits, edits)
    }
  } catch (error) {
    throw error instanceof BlockError ? leavesError(error) : error
  }
}

function changesOthers(): EditError {
  return new EditError(
    'unsupported',
    'This change would also change other cells or comments, so it is not made. Edit the block’s text.'
  )
}

function leavesError(error: BlockError | undefined): EditError {
  return new EditError(
    error?.ruleId === 'span' ? 'span' : 'unsupported',
    `Make this change in the block’s text, since it would leave an error to mend. ${error?.message}`
  )
}

function listComments(outline: Outline, removed?: Range[]): string {
  const gone = new Set(removed)
  return outline.comments
    .flatMap((comment) =>
      gone.has(comment) ? [] : commentText(comment, outline)
    )
    .toSorted()
    .join('\n')
}

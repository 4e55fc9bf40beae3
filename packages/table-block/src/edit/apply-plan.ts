import {languages} from '../languages/index.js'
import type {LineSyntax} from '../languages/syntax.js'
import type {Limits} from '../options/limits.js'
import {BlockError, quote} from '../problems/problem.js'
import type {TableText} from '../shape/shape-fence.js'
import {EditError} from './edit-error.js'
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
  outline: Outline
  edits: TextEdit[]
}

/** Makes a change, reads the result again, and throws unless that is what the plan expects. */
export function applyPlan(
  block: TableText,
  createPlan: (outline: Outline) => Plan | undefined,
  limits?: Limits | null
): Edited {
  const start: Step = {outline: read(block, 'broken'), edits: []}
  const plan = createPlan(start.outline)
  if (!plan) return {value: block.value, meta: block.meta, edits: []}
  const expected = toGrid(start.outline)
  plan.expect(expected)
  const syntax = languages[block.language]
  if ('rewrite' in syntax) return finish(rewriteLines(syntax))
  let failure: EditError | undefined

  for (const isCautious of [false, true]) {
    try {
      return finish(attempt(plan, expected, isCautious))
    } catch (error) {
      if (!(error instanceof EditError)) throw error
      failure ??= error
    }
  }

  throw failure

  function rewriteLines(own: LineSyntax): Step {
    const fit = (text: string) => {
      const fitted = own.fit(text)
      if (fitted !== undefined) return fitted
      throw new EditError(
        'needs-block',
        text.includes('\n')
          ? `${own.title} cannot hold the lines of ${quote(text.trim())} in a cell. Write \`<br />\` for a line break, or use a block.`
          : `${own.title} cannot hold ${quote(text.trim())}, since it takes the backslash before a \`|\` for its own. For a plain \`|\`, leave the backslash out. To show both, use a block.`
      )
    }

    const keys = expected.shown.map(({key}) => fit(key))
    const old = start.outline.columns.map(({key}) => key)
    const headings = String(keys) === String(old) ? keys : own.fitHeadings(keys)

    for (const [index, column] of expected.shown.entries()) {
      column.key = headings[index] ?? ''
      column.cells = column.cells.map(fit)
    }

    const columns = expected.shown.map(({cells, from, key}) => ({
      cells,
      from,
      heading: key
    }))
    const step = advance(start, {
      edits: own.rewrite(block.value, {columns, rows: expected.rows})
    })
    if (!isSameGrid(expected, toGrid(step.outline))) throw changesOthers()
    return step
  }

  function attempt(wanted: Plan, grid: Grid, isCautious: boolean): Step {
    const editingOf = ({outline}: Step) => startEditing(outline, isCautious)
    const getsColumn = grid.shown.length > start.outline.shown
    const quotes = isCautious || getsColumn ? quoteCommas(start.outline) : []
    const ready = advance(start, {
      edits: [...unshare(start.outline, wanted), ...quotes]
    })
    const rewrite = wanted.write(editingOf(ready))
    let step = advance(ready, rewrite)
    // An empty first record takes one round to become a record, and one to get its keys.
    for (let round = 0; round < 2; round++)
      step = advance(step, {
        edits: repair(grid, start.outline, editingOf(step))
      })

    const {broken} = step.outline
    if (broken.length > start.outline.broken.length)
      throw refuse(broken[0]?.error)
    if (
      !isSameGrid(grid, toGrid(step.outline)) ||
      commentsOf(step.outline, []) !==
        commentsOf(ready.outline, rewrite.removed ?? [])
    )
      throw changesOthers()
    return step
  }

  function advance({outline, edits: earlier}: Step, rewrite: Rewrite): Step {
    const {value, meta} = outline.block
    const edits = tidyEdits(value, rewrite.edits)
    if (edits.length === 0 && rewrite.meta === undefined)
      return {outline, edits: earlier}
    return {
      outline: read(
        {...block, meta: rewrite.meta ?? meta, value: applyEdits(value, edits)},
        'unsupported'
      ),
      edits: composeEdits(block.value, earlier, edits)
    }
  }

  function read(text: TableText, code: 'broken' | 'unsupported'): Outline {
    try {
      return readOutline(text, limits)
    } catch (error) {
      if (!(error instanceof BlockError)) throw error
      throw code === 'broken'
        ? new EditError(
            code,
            `Mend the block’s error first. ${error.message}`,
            error.range
          )
        : refuse(error)
    }
  }
}

function finish({outline: {block}, edits}: Step): Edited {
  return {value: block.value, meta: block.meta, edits}
}

function changesOthers(): EditError {
  return new EditError(
    'unsupported',
    'This change would also change other cells or comments, so it is not made. Edit the block’s text.'
  )
}

function refuse(error: BlockError | undefined): EditError {
  return new EditError(
    error?.ruleId === 'span' ? 'span' : 'unsupported',
    `Make this change in the block’s text, since it would leave an error to mend. ${error?.message}`
  )
}

function commentsOf(
  {comments, text}: Outline,
  removed: NonNullable<Rewrite['removed']>
): string {
  return comments
    .filter(
      (comment) =>
        !removed.some(
          ({start, end}) => start <= comment.start && comment.start < end
        )
    )
    .map(({start, end}) => text.slice(start, end).trimEnd())
    .toSorted()
    .join('\n')
}

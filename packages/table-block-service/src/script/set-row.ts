import {EditError} from 'table-block'
import type {Range, TextEdit} from 'table-block/internal'
import {
  applyEdits,
  createText,
  listWords,
  readPipeTable
} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {keepAsText} from 'table-block/internal/records'
import {checkText} from '../check/check-text.js'
import {warnAt} from '../editor/finding.js'
import type {PageProblem} from '../page/page-problem.js'
import {
  byKey,
  describeMiss,
  describeTexts,
  findRows,
  isSameButCase,
  type Texts
} from './find-rows.js'
import type {PickedTable, TableOptions} from './pick-table.js'
import {pickTable, refuseIn} from './pick-table.js'
import {changeWithoutOthers} from './skip-other-rows.js'

export interface SetOptions extends TableOptions {
  /** By column, the plain text of the cells that the row is found by. */
  row: Texts
  /** By column, the new Markdown. */
  cells?: Texts | undefined
  /** Append the row if there is none. */
  add?: boolean | undefined
  /** Delete the row. */
  delete?: boolean | undefined
}

export interface RowSet {
  text: string
  /** There are none if the row was like that already, or if there is an error. */
  edits: TextEdit[]
  /** The row was not there, and is now. */
  isAdded?: boolean
  problems: PageProblem[]
}

/** Throws a message if the page has to stay as it is. */
export function changeRow(text: string, options: SetOptions): RowSet {
  const change = (own: string) => changeInWhole(own, options)
  const [wanted = ''] = Object.values(options.row)
  return changeWithoutOthers(text, wanted, change) ?? change(text)
}

/** The plain way, which reads every row. */
export function changeInWhole(text: string, options: SetOptions): RowSet {
  const table = pickTable(text, options)
  const {block, contents, page} = table
  const refuse = (reason: string, range?: Range) =>
    refuseIn(table, reason, range)
  if (block.obstacle) throw refuse(block.obstacle)
  const rows = contents.rows.filter(({isFooter}) => !isFooter)
  const wanted = byKey(table, options.row)
  const cells = byKey(table, options.cells ?? {})
  const [row, other, ...more] = findRows(table, options.row)
  if (wanted.length === 0)
    throw refuse('Missing `row`, a column and the text that it has in the row.')

  if (row && other) {
    const lines = [row, other, ...more.slice(0, 8)].map(({start}) =>
      String(page.caretAt(block.toPage(start)).line + 1)
    )
    throw refuse(
      `${more.length + 2} rows have ${describeTexts(options.row)}, such as those on lines ${listWords(lines, 'and')}. Tell them apart with a second \`--row\`.`,
      other
    )
  }

  if (!row) checkAbsent(table, options)
  const index = row ? rows.indexOf(row) : rows.length
  if (row && !options.delete && isLong(table, row, index))
    throw refuse(
      `This row has more cells than the table has headings, so its cells may be under the wrong ones. ${block.fence.mark ? 'Put quotes around a cell that holds the separator' : 'Put a backslash before each `|` that is text, also in code'}, or add a heading.`,
      row
    )

  const edits = makeEdits()
  const after = applyEdits(text, edits)
  if (edits.length > 0) checkResult(after)
  const lost = row && options.delete ? row.comments : []
  const start = row ? block.toPage(row.start) : 0
  const problems = lost.map((comment) => {
    const reason = `The comment ${quote(comment)} goes with this row.`
    return warnAt(page, {start, end: start}, 'script', reason)
  })
  return {text: after, edits, isAdded: !row, problems}

  function makeEdits(): TextEdit[] {
    const record = Object.fromEntries([...wanted, ...cells].map(showTags))

    try {
      if (!row)
        return block.change({type: 'insertRow', at: index, cells: record})
      if (options.delete) return block.change({type: 'deleteRow', row: index})
      return block.change(
        cells.map(showTags).map(([column, value]) => ({
          type: 'setCell',
          row: index,
          column,
          text: value
        }))
      )
    } catch (error) {
      if (!(error instanceof EditError)) throw error
      const offer =
        error.code === 'needs-block'
          ? ` To make it one, run \`table-block convert --to block --lines ${block.line + 1} --write\` on this file.`
          : ''
      throw refuse(error.message + offer, error.range ?? row)
    }
  }

  /** A block shows a tag that nothing closes, as in `Promise<void>`. A pipe table would hide it. */
  function showTags([key, value]: [string, string]): [string, string] {
    const typed = createText(value, {start: 0, end: 0})
    return [key, block.fence.mark ? value : keepAsText(typed).value]
  }

  /** MDX refuses a whole page for one stray brace in a cell. */
  function checkResult(result: string): void {
    if (!options.mdx) return
    const errorsIn = (own: string) =>
      checkText(own, options).filter(({severity}) => severity === 'error')
    const [first, ...rest] = errorsIn(result)
    if (first && rest.length >= errorsIn(text).length)
      throw refuse(
        `With that value, MDX could not read the page. ${first.reason.replace(/\.?$/, '.')} Put a backslash before a \`<\` or \`{\` that is text.`,
        row
      )
  }
}

/** Throws unless a row that is not there is to be added. */
function checkAbsent(table: PickedTable, options: SetOptions): void {
  const [twin] = findRows(table, options.row, isSameButCase)
  if (options.add && !options.delete && !twin) return
  const advice = twin
    ? ' Spell it as that row does.'
    : options.delete
      ? ''
      : ' To append one, give `--add`.'
  throw refuseIn(table, describeMiss(table, options.row) + advice, twin)
}

/** In a pipe table, an empty cell too many is no warning, but shows the same slip. */
function isLong(
  {block, contents}: PickedTable,
  row: Range,
  index: number
): boolean {
  const {language, value} = block.text
  if (language === 'pipe')
    return (
      (readPipeTable(value)?.rows[index]?.cells.length ?? 0) >
      contents.columns.length
    )
  return contents.problems.some(
    ({ruleId, start}) =>
      ruleId === 'long-row' && row.start <= start && start <= row.end
  )
}

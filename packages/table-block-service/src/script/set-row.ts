import {EditError} from 'table-block'
import type {AnyChange, Range, TextEdit} from 'table-block/internal'
import {applyEdits, listWords, toPlainText} from 'table-block/internal'
import {quote, suggest} from 'table-block/internal/basics'
import {checkText} from '../check/check-text.js'
import {warnAt} from '../editor/finding.js'
import type {PageProblem} from '../page/page-problem.js'
import type {TableOptions} from './pick-table.js'
import {pickTable, refuseAt} from './pick-table.js'

export interface SetOptions extends TableOptions {
  /** By column, the plain text of the cells that the row is found by. */
  row: Readonly<Record<string, string>>
  /** By column, the new Markdown. */
  cells?: Readonly<Record<string, string>> | undefined
  /** Append the row if there is none. */
  add?: boolean | undefined
  /** Delete the row. */
  delete?: boolean | undefined
}

export interface RowSet {
  text: string
  /** There are none if the row was like that already, or if there is an error. */
  edits: TextEdit[]
  problems: PageProblem[]
}

/** Throws a message if the page has to stay as it is. */
export function changeRow(text: string, options: SetOptions): RowSet {
  const {block, contents, page} = pickTable(text, options)
  const refuse = (reason: string, range?: Range) =>
    refuseAt(
      page,
      range ? block.toPage(range.start) : page.lineAt(block.line).start,
      reason
    )
  if (block.obstacle) throw refuse(block.obstacle)
  const rows = contents.rows.filter(({isFooter}) => !isFooter)
  const keys = [
    ...contents.columns.map(({key}) => key),
    ...(rows[0]?.hidden.keys() ?? [])
  ]
  const wanted = byKey(options.row)
  const cells = byKey(options.cells ?? {})
  const described = listWords(
    Object.entries(options.row).map(([name, value]) =>
      quote(`${name}=${value}`)
    ),
    'and'
  )
  const [row, other, ...more] = rows.filter((one) =>
    wanted.every(([key, value]) => textsOf(one, key).includes(value.trim()))
  )
  if (wanted.length === 0)
    throw refuse('Missing `row`, a column and the text that it has in the row.')

  if (row && other) {
    const lines = [row, other, ...more.slice(0, 8)].map(({start}) =>
      String(page.caretAt(block.toPage(start)).line + 1)
    )
    throw refuse(
      `${more.length + 2} rows have ${described}, such as those on lines ${listWords(lines, 'and')}. Tell them apart with a second \`--row\`.`,
      other
    )
  }

  if (!row && (!options.add || options.delete))
    throw refuse(
      `No row has ${described}.${findNear()}${options.delete ? '' : ' To append one, give `--add`.'}`
    )

  const index = row ? rows.indexOf(row) : rows.length
  const edits = makeEdits(
    !row
      ? {
          type: 'insertRow',
          at: index,
          cells: Object.fromEntries([...wanted, ...cells])
        }
      : options.delete
        ? {type: 'deleteRow', row: index}
        : cells.map(([column, value]) => ({
            type: 'setCell',
            row: index,
            column,
            text: value
          }))
  )
  const after = applyEdits(text, edits)
  if (edits.length > 0) checkResult(after)
  const lost = row && options.delete ? row.comments : []
  const start = row ? block.toPage(row.start) : 0
  const problems = lost.map((comment) =>
    warnAt(
      page,
      {start, end: start},
      'script',
      `The comment ${quote(comment)} goes with this row.`
    )
  )
  return {text: after, edits, problems}

  /** A column goes by its key, or by the plain text of its heading. */
  function byKey(
    given: Readonly<Record<string, string>>
  ): Array<[key: string, value: string]> {
    return Object.entries(given).map(([name, value]) => {
      const key = keys.includes(name)
        ? name
        : contents.columns.find((column) => toPlainText(column.name) === name)
            ?.key
      if (key === undefined)
        throw refuse(
          `The table has no column ${quote(name)}: ${suggest(name, keys)}`
        )
      return [key, value]
    })
  }

  /** Else `--add` would make a twin of a row that is spelled a little differently. */
  function findNear(): string {
    const [[key, value] = ['', '']] = wanted
    const near = rows
      .flatMap((one) => textsOf(one, key).slice(1, 2))
      .find(
        (own) =>
          own !== value &&
          (own.includes(value) || own.toLowerCase() === value.toLowerCase())
      )
    return near ? ` One has ${quote(near)}.` : ''
  }

  /** A cell is found as it is typed too, and before its template. */
  function textsOf(one: (typeof rows)[number], key: string): string[] {
    const {markdown = '', text: typed = one.hidden.get(key) ?? markdown} =
      one.cells[keys.indexOf(key)] ?? {}
    return [typed, ...(markdown ? [markdown] : [])].flatMap((own) => [
      own.trim(),
      toPlainText(own)
    ])
  }

  function makeEdits(changes: AnyChange | AnyChange[]): TextEdit[] {
    try {
      return block.change(changes)
    } catch (error) {
      if (!(error instanceof EditError)) throw error
      const offer =
        error.code === 'needs-block'
          ? ` To make it one, run \`table-block convert --to block --lines ${block.line + 1} --write\` on this file.`
          : ''
      throw refuse(error.message + offer, error.range ?? row)
    }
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

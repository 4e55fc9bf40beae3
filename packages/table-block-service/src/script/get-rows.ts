import {exportText} from '../convert/export-text.js'
import {warnAt} from '../editor/finding.js'
import {findDefinitions} from '../page/definitions.js'
import type {PageProblem} from '../page/page-problem.js'
import {describeMiss, findRows, type Texts} from './find-rows.js'
import type {TableOptions} from './pick-table.js'
import {pickTable, refuseIn} from './pick-table.js'

export interface GetOptions extends TableOptions {
  /** Give only the rows that have these plain texts, by column. */
  row?: Texts | undefined
  /** Also give the text of such a file. */
  to?: 'csv' | 'tsv' | undefined
}

export interface Got {
  /** The Markdown of each cell, by its column's key. Absent if there is an error. */
  rows: Array<Record<string, string>> | undefined
  text?: string | undefined
  problems: PageProblem[]
}

export function readRows(text: string, options: GetOptions): Got {
  const table = pickTable(text, options)
  const {block, contents, page, tree} = table
  const {columns} = contents
  const {row: wanted = {}, to} = options
  const isWhole = Object.keys(wanted).length === 0
  const cells = findRows(table, wanted).map((row) =>
    row.cells.map((cell) => cell?.markdown ?? '')
  )
  if (cells.length === 0 && !isWhole)
    throw refuseIn(table, describeMiss(table, wanted))
  // Authors widen a column with no-break spaces in its heading.
  const trimmed = columns.map(({key}) => key.trim())
  const keys =
    new Set(trimmed).size === columns.length
      ? trimmed
      : columns.map(({key}) => key)
  const rows = cells.map((own) =>
    Object.fromEntries(keys.map((key, index) => [key, own[index] ?? '']))
  )
  const problems = contents.problems.map((problem) =>
    warnAt(page, block.toPageRange(problem), problem.ruleId, problem.reason)
  )
  if (!to) return {rows, problems}
  const line = block.line + 1
  if (block.fence.mark && isWhole)
    return {
      rows,
      ...exportText(text, {...options, to, lines: [{first: line, last: line}]})
    }

  // Only blocks are exported, so a pipe table, or a choice of rows, goes as one.
  const value = JSON.stringify([columns.map(({name}) => name.trim()), ...cells])
  const fence = `\`\`\`${page.tags.tagFor('json')}\n${value}\n\`\`\``
  const exported = exportText(
    [fence, ...findDefinitions(tree, text).values()].join('\n\n'),
    {...options, to, lines: [{first: 1, last: 1}]}
  )
  const error = exported.problems.find(({severity}) => severity === 'error')
  if (error) throw refuseIn(table, error.reason)
  return {rows, text: exported.text, problems}
}

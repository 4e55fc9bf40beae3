import {exportText} from '../convert/export-text.js'
import {warnAt} from '../editor/finding.js'
import type {PageProblem} from '../page/page-problem.js'
import type {TableOptions} from './pick-table.js'
import {pickTable, refuseAt} from './pick-table.js'

export interface GetOptions extends TableOptions {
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
  const {block, contents, page} = pickTable(text, options)
  const {columns} = contents
  const cells = contents.rows
    .filter(({isFooter}) => !isFooter)
    .map((row) => row.cells.map((cell) => cell?.markdown ?? ''))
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
  const {to} = options
  if (!to) return {rows, problems}
  const line = block.line + 1
  if (block.fence.mark)
    return {
      rows,
      ...exportText(text, {...options, to, lines: [{first: line, last: line}]})
    }

  // Only blocks are exported, so a pipe table goes as one.
  const value = JSON.stringify([columns.map(({name}) => name.trim()), ...cells])
  const fence = `\`\`\`${page.tags.tagFor('json')}\n${value}\n\`\`\`\n\n${page.findDefinitions(value)}`
  const exported = exportText(fence, {...options, to})
  const errors = exported.problems.filter(({severity}) => severity === 'error')
  const {start} = page.lineAt(block.line)
  if (errors[0]) throw refuseAt(page, start, errors[0].reason)
  return {rows, text: exported.text, problems}
}

import type {PageProblem} from 'table-block-service'
import {createWidthOf} from 'table-block/internal/width'
import {printable} from './streams.js'

const shownBefore = 60
const shownInAll = 120
const widthOf = createWidthOf()

/** Each problem of a `page` and of its data files, with the line that it is on. */
export function formatProblems(
  problems: PageProblem[],
  page: {path: string; text: string}
): string {
  const linesByText = new Map<string, string[]>()

  return problems
    .map(({file = page, line, column, severity, ruleId, reason}) => {
      const lines = linesByText.get(file.text) ?? file.text.split(/\r\n?|\n/)
      linesByText.set(file.text, lines)
      const place = [file.path, line, column].filter(Boolean).join(':')
      const title = `${place}: ${severity}: ${reason}${ruleId ? ` (${ruleId})` : ''}`
      const source = line && lines[line - 1]
      return `${printable(title)}\n${source ? excerpt(source, line, column ?? 1) : ''}`
    })
    .join('')
}

function excerpt(source: string, line: number, column: number): string {
  const start = Math.max(0, column - 1 - shownBefore)
  const end = start + shownInAll
  const before =
    (start > 0 ? '…' : '') + printable(source.slice(start, column - 1))
  const after =
    printable(source.slice(column - 1, end)) + (source.length > end ? '…' : '')
  const gutter = ' '.repeat(String(line).length)
  return `  ${line} | ${before}${after}\n  ${gutter} | ${' '.repeat(widthOf(before))}^\n`
}

export function countProblems(
  problems: Array<Pick<PageProblem, 'severity'>>,
  wanted: PageProblem['severity']
): number {
  return problems.filter(({severity}) => severity === wanted).length
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

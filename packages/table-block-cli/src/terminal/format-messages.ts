import stringWidth from 'string-width'
import type {PageProblem} from 'table-block-service/internal'
import {printable} from './streams.js'

/** The problems of one page, and of its data files. */
export interface PageReport {
  path: string | undefined
  decoded: {text: string} | undefined
  problems: PageProblem[]
}

const shownBefore = 60
const shownInAll = 120

/** Each problem, with the line that it is on. */
export function formatProblems({path, decoded, problems}: PageReport): string {
  const page = {path: path ?? '<stdin>', text: decoded?.text ?? ''}
  const linesByText = new Map<string, string[]>()

  return problems
    .map(({file = page, line, column, severity, ruleId, reason}) => {
      const lines = linesByText.get(file.text) ?? file.text.split(/\r\n?|\n/)
      linesByText.set(file.text, lines)
      const place = [file.path, line, column].filter(Boolean).join(':')
      const title = printable(
        `${place}: ${severity}: ${reason}${ruleId ? ` (${ruleId})` : ''}`
      )
      const source = line ? lines[line - 1] : undefined
      return `${title}\n${line && source ? excerpt(source, line, column ?? 1) : ''}`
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
  return `  ${line} | ${before}${after}\n  ${gutter} | ${' '.repeat(stringWidth(before))}^\n`
}

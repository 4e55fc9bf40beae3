import {originalOf} from 'table-block-service'
import {byPlace} from 'table-block/internal/basics'
import type {VFile} from 'vfile'

export interface FileProblem {
  file: string
  line: number | undefined
  column: number | undefined
  severity: 'error' | 'warning' | 'info'
  ruleId: string | undefined
  reason: string
}

export function problemsOf(file: VFile): FileProblem[] {
  return file.messages
    .map((message): FileProblem => {
      const {fatal, ruleId} = originalOf(message)
      const {line, column, reason} = message
      const severity = fatal ? 'error' : fatal === false ? 'warning' : 'info'
      return {
        file: file.path ?? '<stdin>',
        line,
        column,
        severity,
        ruleId,
        reason
      }
    })
    .toSorted(byPlace)
}

export function hasErrors(problems: FileProblem[]): boolean {
  return problems.some(({severity}) => severity === 'error')
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

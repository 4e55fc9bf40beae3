import type {PageProblem} from 'table-block-service'
import type {PageReport} from './format-messages.js'
import type {Output} from './streams.js'

export async function printProblems(
  report: PageReport,
  output: Output
): Promise<void> {
  if (report.problems.length === 0) return
  const {formatProblems} = await import('./format-messages.js')
  output.write(formatProblems(report))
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

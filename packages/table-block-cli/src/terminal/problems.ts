import type {PageProblem} from 'table-block-service'
import type {Output} from './streams.js'

/** The problems of one page, and of its data files. */
export interface PageReport {
  path: string | undefined
  decoded: {text: string} | undefined
  problems: PageProblem[]
}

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

import {listWords} from 'table-block/internal'
import type {PageProblem} from '../page/page-problem.js'
import {overlap, type Lines} from '../page/places.js'

/** Why a table was not converted. */
export interface Cause {
  /** Completes “3 tables …”. */
  reason: string
  /** The option with which it would be. */
  remedy: 'html' | 'lossy' | 'maxPipeWidth' | 'mdx' | undefined
}

const reasons: Record<string, string | undefined> = {
  'excess-cells': 'with cells beyond the heading row',
  'limit-cells': 'past the limit on cells',
  'mdx-only': 'that only MDX sees',
  template: 'with template tags',
  unconvertible: 'that would read differently'
}

/** The cause of the first problem on these lines that keeps a table from being converted. */
export function findCause(lines: Lines, problems: PageProblem[]): Cause {
  const own = problems.filter(
    ({line = 0, severity}) =>
      severity !== 'info' && overlap(lines, {first: line, last: line})
  )
  const stops = own.filter(
    ({ruleId = '', severity}) =>
      severity === 'error' || ruleId === 'lossy' || reasons[ruleId]
  )
  return toCause(stops.find(({remedy}) => !remedy) ?? stops[0])
}

export function toCause(problem: PageProblem | undefined): Cause {
  const {losses, remedy, ruleId = ''} = problem ?? {}
  if (!losses) return {reason: reasons[ruleId] ?? 'with an error', remedy}
  // Tables are counted by their reason, so it must not quote a cell.
  const names = losses.map((loss) =>
    loss.replace(/^(the markup|what) .*/, 'markup that would change')
  )
  return {reason: `with ${listWords(names, 'and')}`, remedy}
}

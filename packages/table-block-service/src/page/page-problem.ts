import {
  byPlace,
  isObject,
  type Position,
  type Problem
} from 'table-block/internal/basics'
import type {VFileMessage} from 'vfile-message'

/** An error, a warning or a note about a page, as plain data. */
export interface PageProblem extends Pick<
  Problem,
  'column' | 'fix' | 'line' | 'reason'
> {
  severity: 'error' | 'info' | 'warning'
  /** Absent where a parser or the system refused. */
  ruleId: string | undefined
  place: Position | undefined
  /** The option with which a table that was left would be converted. */
  remedy?: 'lossy' | 'mdx'
  /** With `lossy`: the names of what the new form cannot hold. */
  losses?: string[]
  /** The data file that it is in, if it is not in the page, with the place in the page that names it. */
  file?: {path: string; text: string; namedAt?: Position}
}

/** In the order of the text. */
export function toProblems(messages: readonly VFileMessage[]): PageProblem[] {
  return messages.map(toProblem).toSorted(byPlace)
}

/** Turns what was thrown into an error. `what` says what has failed, unless a message was thrown. */
export function toFailure(error: unknown, what: string): PageProblem {
  if (isObject(error) && 'reason' in error)
    return {...toProblem(error as unknown as VFileMessage), severity: 'error'}
  const reason = `${what}: ${error instanceof Error ? error.message.replace(/\.$/, '') : String(error)}.`
  return {
    severity: 'error',
    ruleId: undefined,
    reason,
    line: undefined,
    column: undefined,
    place: undefined
  }
}

function toProblem(message: VFileMessage): PageProblem {
  const {line, column, place, reason} = message
  const {fix, losses, remedy, tableBlock} = message as Pick<
    PageProblem,
    'fix' | 'losses' | 'remedy'
  > & {
    tableBlock?: Pick<VFileMessage, 'fatal' | 'ruleId'>
  }
  // The lint rule keeps these aside, since remark-lint overwrites them.
  const {fatal, ruleId} = tableBlock ?? message

  return {
    severity: fatal ? 'error' : fatal === false ? 'warning' : 'info',
    ruleId,
    reason,
    line,
    column,
    place: place && ('start' in place ? place : {start: place, end: place}),
    ...(fix && {fix}),
    ...(losses && {losses}),
    ...(remedy && {remedy})
  }
}

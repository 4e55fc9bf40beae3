import {
  byPlace,
  isObject,
  type Position,
  type Problem
} from 'table-block/internal/basics'
import {VFileMessage} from 'vfile-message'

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
  const message =
    isObject(error) && 'reason' in error
      ? (error as unknown as VFileMessage)
      : new VFileMessage(`${what}: ${messageOf(error).replace(/\.$/, '')}.`)
  return {...toProblem(message), severity: 'error'}
}

/** If `job` throws, gives `fallback` with that as its one problem. `what` says what has failed. */
export async function attempt<Result, Fallback>(
  job: () => Promise<Result> | Result,
  what: string,
  fallback: Fallback
) {
  try {
    return await job()
  } catch (error) {
    return {...fallback, problems: [toFailure(error, what)]}
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

type Extras = Pick<PageProblem, 'fix' | 'losses' | 'remedy'> & {
  /** The lint rule keeps these aside, since remark-lint overwrites them. */
  tableBlock?: Pick<VFileMessage, 'fatal' | 'ruleId'>
}

function toProblem(message: VFileMessage & Extras): PageProblem {
  const {column, fix, line, losses, place, reason, remedy} = message
  const {fatal, ruleId} = message.tableBlock ?? message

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

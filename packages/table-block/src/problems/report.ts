import type {Problem} from './problem.js'

/** `'message'`: attach messages to the file. `'log'`: also print them. `'throw'`: fail on any. */
export type Report = 'message' | 'log' | 'throw'

/** A problem, or the message that a host made of one. */
interface Reported extends Partial<Pick<Problem, 'line' | 'column'>> {
  fatal?: boolean | null | undefined
  reason: string
  ruleId?: string | undefined
}

/** Makes problems visible in hosts that never show those on a file. */
export function surfaceProblems(
  problems: readonly Reported[],
  path: string | undefined,
  report: Report,
  log: (line: string) => void = console.warn
): void {
  if (report === 'message') return
  // A misspelled key is only a guess, for which no build should fail.
  const fails = ({ruleId}: Reported) =>
    report === 'throw' && ruleId !== 'misspelled-key'
  const describe = ({line, column, fatal, reason, ruleId}: Reported) => {
    const place = [path ?? '<input>', line, column].filter(Boolean).join(':')
    return `${place}: ${fatal ? 'error' : 'warning'}: ${reason} (${ruleId})`
  }

  for (const problem of problems) if (!fails(problem)) log(describe(problem))
  const first = problems.find(fails)
  if (!first) return

  // Some hosts show only an error's text, so that has every place in it.
  const message = problems.filter(fails).map(describe).join('\n')
  throw Object.assign(
    first instanceof Error ? first : Object.assign(new Error(message), first),
    {fatal: true, message, stack: message}
  )
}

/** What stands above the code of a broken block, as prose and code in turn. */
export function describeError({
  line,
  reason
}: Problem): Array<{value: string; isCode: boolean}> {
  const text = `Table block error${line ? ` on line ${line}` : ''}: ${reason}`

  // A text with a backtick of its own is quoted in “…”.
  return [...text.matchAll(/`([^`]+)`|“([^”]*`[^”]*)”|[^][^`“]*/g)].map(
    ([whole, code, quoted]) => {
      const value = code ?? quoted
      return {value: value ?? whole, isCode: value !== undefined}
    }
  )
}

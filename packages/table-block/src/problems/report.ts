import type {Problem} from './problem.js'

/**
 * What becomes of problems. `'message'` attaches them to the file, and `'log'` also prints them.
 * `'fail-build'` also fails on an error, except in a dev server. `'throw'` fails on a warning too, and anywhere.
 */
export type Report = 'message' | 'log' | 'fail-build' | 'throw'

/** A problem, or the message that a host made of one. */
interface Reported extends Partial<Pick<Problem, 'line' | 'column'>> {
  fatal?: boolean | null | undefined
  reason: string
  ruleId?: string | undefined
}

/** These warnings only guess at what the author meant, so no build fails for them. */
const guesses = new Set<string | undefined>([
  'hash-comment',
  'misspelled-key',
  'tag',
  'undefined-name'
])

/** Whether a problem stops the host, where others are only printed. */
function isFailure({fatal, ruleId}: Reported, report: Report): boolean {
  if (report === 'throw') return !guesses.has(ruleId)
  return report === 'fail-build' && fatal === true && !isDevServer()
}

/** Eleventy has a variable of its own, and the other hosts set `NODE_ENV`. A browser has no `process`. */
function isDevServer(): boolean {
  const {ELEVENTY_RUN_MODE: mode, NODE_ENV} = globalThis.process?.env ?? {}
  return mode ? mode !== 'build' : NODE_ENV === 'development'
}

/** Makes problems visible in hosts that never show those on a file. */
export function surfaceProblems(
  problems: readonly Reported[],
  path: string | undefined,
  report: Report,
  log: (line: string) => void = console.warn
): void {
  if (report === 'message') return
  const fails = (problem: Reported) => isFailure(problem, report)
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

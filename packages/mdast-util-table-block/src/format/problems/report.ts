import type {VFileMessage} from 'vfile-message'
import {oneOf} from '../options/check-options.js'

/** `'message'`: attach messages to the file. `'log'`: also print them. `'throw'`: fail on any. */
export type Report = 'message' | 'log' | 'throw'

export const reportCheck = oneOf(['message', 'log', 'throw'])

/** Makes messages visible in hosts that never show those on a file. */
export function surfaceMessages(
  messages: VFileMessage[],
  path: string | undefined,
  report: Report,
  log: (line: string) => void = console.warn
): void {
  const [first] = messages
  if (!first || report === 'message') return
  const lines = messages.map(({line, column, fatal, reason, ruleId}) => {
    const place = [path ?? '<input>', line, column].filter(Boolean).join(':')
    return `${place}: ${fatal ? 'error' : 'warning'}: ${reason} (${ruleId})`
  })

  if (report === 'log') {
    for (const line of lines) log(line)
    return
  }

  // Some hosts show only an error's text, so that has every place in it.
  first.fatal = true
  first.message = lines.join('\n')
  first.stack = first.message
  throw first
}

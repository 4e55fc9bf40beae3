import type {Output} from './streams.js'

/** A shorter run ends before anyone wonders. */
const quietMilliseconds = 300

/** Gives a function that names a file on a terminal for as long as its work takes. Anywhere else it writes nothing. */
export function createProgress(output: Output, total: number) {
  const started = Date.now()
  let done = 0

  return <Result>(name: string, work: () => Promise<Result>) => {
    const line = `[${++done}/${total}] ${name}`
    if (!output.isTTY || Date.now() - started < quietMilliseconds) return work()
    output.write(line.slice(0, (output.columns || 80) - 1))
    return work().finally(() => output.write('\r\u001B[K'))
  }
}

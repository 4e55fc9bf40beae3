import process from 'node:process'

const signals = ['SIGHUP', 'SIGINT', 'SIGTERM'] as const
let holds = 0
let received: NodeJS.Signals | undefined

/** Puts off Ctrl+C and its like until the function that it gives is called, so that no file is left half-way. */
export function holdSignals(): () => void {
  holds++
  // The listener stays afterwards. Node drops a signal that is still on its way to one that is removed.
  for (const signal of signals)
    if (!process.listeners(signal).includes(hear)) process.on(signal, hear)

  return () => {
    holds--
    if (received) hear(received)
  }
}

function hear(signal: NodeJS.Signals): void {
  received = holds > 0 ? signal : undefined
  if (received) return
  process.off(signal, hear)
  process.kill(process.pid, signal)
}

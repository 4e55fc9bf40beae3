import type {Output} from './streams.js'

/** A shorter run ends before anyone wonders. */
const quietMilliseconds = 300

/** Keeps one line of progress on a terminal. Anywhere else it writes nothing. */
export class Progress {
  readonly #started = Date.now()
  #done = 0
  #isShown = false

  constructor(
    private readonly output: Output,
    private readonly total: number
  ) {}

  start(path: string): void {
    this.#done++
    if (!this.output.isTTY || Date.now() - this.#started < quietMilliseconds)
      return
    const line = `[${this.#done}/${this.total}] ${path}`
    this.output.write(
      `\r\u001B[K${line.slice(0, (this.output.columns || 80) - 1)}`
    )
    this.#isShown = true
  }

  /** Call before any other output. */
  clear(): void {
    if (this.#isShown) this.output.write('\r\u001B[K')
    this.#isShown = false
  }
}

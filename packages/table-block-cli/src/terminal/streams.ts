import {fstatSync, writeFileSync} from 'node:fs'
import process from 'node:process'
import {Writable, type Readable} from 'node:stream'

export type Output = Writable & {isTTY?: boolean; columns?: number}

export interface Streams {
  stdin: Readable & {isTTY?: boolean}
  stdout: Output
  stderr: Output
}

/** The process's own. A reader such as `head` may go away early, which is no failure, and stops no work. */
export function openStreams(onFailure: (error: Error) => void): Streams {
  const stdout = fstatSync(1).isFile() ? createFileOutput(1) : process.stdout
  stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') onFailure(error)
  })
  // With no place for messages, the exit code still tells.
  process.stderr.on('error', () => {})

  return {
    get stdin() {
      return process.stdin
    },
    stdout,
    stderr: process.stderr
  }
}

/** Node's own stream for a file writes once, and does not notice if only a part fitted. */
function createFileOutput(descriptor: number): Writable {
  return new Writable({
    write(chunk: Uint8Array, _encoding, done) {
      try {
        writeFileSync(descriptor, chunk)
        done()
      } catch (error) {
        done(error as Error)
      }
    }
  })
}

/** A document must not send escape codes to the terminal. */
export function printable(text: string): string {
  return text.replaceAll('\t', ' ').replaceAll(/\p{Cc}/gu, '\uFFFD')
}

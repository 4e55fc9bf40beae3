import type {Readable, Writable} from 'node:stream'

export type Output = Writable & {isTTY?: boolean; columns?: number}

export interface Streams {
  stdin: Readable & {isTTY?: boolean}
  stdout: Output
  stderr: Output
}

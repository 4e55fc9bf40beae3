import type {Buffer} from 'node:buffer'
import {readFile} from 'node:fs/promises'
import {buffer} from 'node:stream/consumers'
import {getSystemErrorMap} from 'node:util'
import {decode, type Decoded} from 'table-block-service'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {UsageError} from '../terminal/arguments.js'
import type {Streams} from '../terminal/streams.js'
import {findFiles} from './find-files.js'

export interface Document {
  file: VFile
  bytes: Buffer | undefined
  /** Absent if the file cannot be read; a message on `file` then says why. */
  decoded: Decoded | undefined
}

/** The files to work on. `undefined` stands for standard input. */
export async function findInputs(
  patterns: string[],
  {stdin, stderr}: Streams,
  onWarning?: () => void
): Promise<Array<string | undefined>> {
  if (patterns.length === 0 && stdin.isTTY) {
    throw new UsageError('Name a file, or pipe one to standard input.')
  }

  return patterns.length === 0 || patterns.join() === '-'
    ? [undefined]
    : findFiles(patterns, (text, isWarning) => {
        stderr.write(`table-block: ${isWarning ? 'warning: ' : ''}${text}\n`)
        if (isWarning) onWarning?.()
      })
}

export async function readDocument(
  path: string | undefined,
  {stdin}: Streams
): Promise<Document> {
  const file = new VFile(path === undefined ? '' : {path, value: ''})
  let bytes: Buffer | undefined

  try {
    bytes = await (path === undefined ? buffer(stdin) : readFile(path))
    const decoded = decode(bytes)
    file.value = decoded.text
    return {file, bytes, decoded}
  } catch (error) {
    addFailure(file, error, 'Cannot read the file')
    return {file, bytes, decoded: undefined}
  }
}

/** Turns what was thrown for one document into an error on it, so that the run goes on. */
export function addFailure(file: VFile, error: unknown, what: string): void {
  const message =
    error instanceof VFileMessage
      ? error
      : new VFileMessage(`${what}: ${causeOf(error)}.`)
  message.fatal = true
  if (!file.messages.includes(message)) file.messages.push(message)
}

export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  const known =
    'errno' in error ? getSystemErrorMap().get(Number(error.errno)) : undefined
  return known?.[1] ?? error.message
}

export function isMdxPath(path: string | undefined): boolean {
  return /\.mdx$/i.test(path ?? '')
}

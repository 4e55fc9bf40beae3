import type {Buffer} from 'node:buffer'
import {readFile} from 'node:fs/promises'
import {buffer} from 'node:stream/consumers'
import {getSystemErrorMap} from 'node:util'
import {
  decodePage,
  type Config,
  type Decoded,
  type PageProblem
} from 'table-block-service'
import {UsageError} from '../terminal/arguments.js'
import type {Streams} from '../terminal/streams.js'
import {findFiles} from './find-files.js'
import {writeWhole} from './write-whole.js'

export interface Document {
  /** Absent for standard input. */
  path: string | undefined
  bytes: Buffer | undefined
  /** Absent if the file cannot be read. A problem then says why. */
  decoded: Decoded | undefined
  problems: PageProblem[]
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
  try {
    const bytes = await (path === undefined ? buffer(stdin) : readFile(path))
    const result = decodePage(bytes)
    return 'text' in result
      ? {path, bytes, decoded: result, problems: []}
      : {path, bytes, decoded: undefined, problems: [result]}
  } catch (error) {
    const problems = [toFailure('Cannot read the file', error)]
    return {path, bytes: undefined, decoded: undefined, problems}
  }
}

/** Gives a document's file new text. If it cannot, the document gets a problem, so that the run goes on. */
export async function saveDocument(
  {path, bytes, decoded, problems}: Document,
  text: string
): Promise<boolean> {
  try {
    if (path && decoded) await writeWhole(path, decoded.encode(text), bytes)
    return true
  } catch (error) {
    problems.push(toFailure('The file is left as it is', error))
    return false
  }
}

function toFailure(what: string, error: unknown): PageProblem {
  const reason = `${what}: ${causeOf(error)}.`
  return {
    severity: 'error',
    ruleId: undefined,
    reason,
    line: undefined,
    column: undefined,
    place: undefined
  }
}

export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  const known =
    'errno' in error ? getSystemErrorMap().get(Number(error.errno)) : undefined
  return known?.[1] ?? error.message
}

/** A flag wins. Else the file's name says so, or the configuration. */
export function isMdx(
  path: string | undefined,
  flag: boolean | undefined,
  {mdx}: Config
): boolean {
  return flag ?? (isMdxPath(path) || Boolean(mdx))
}

export function isMdxPath(path: string | undefined): boolean {
  return /\.mdx$/i.test(path ?? '')
}

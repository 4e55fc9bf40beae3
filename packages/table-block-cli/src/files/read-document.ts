import type {Buffer} from 'node:buffer'
import {readFile} from 'node:fs/promises'
import {dirname, relative} from 'node:path'
import {buffer} from 'node:stream/consumers'
import {decodePage, findConfig} from 'table-block-service'
import type {Config, Decoded, PageProblem} from 'table-block-service'
import {toFailure} from 'table-block-service/internal/basics'
import {UsageError} from '../terminal/arguments.js'
import type {Streams} from '../terminal/streams.js'
import {findFiles} from './find-files.js'
import {causeOf, nodeFiles, toServicePath} from './node-files.js'
import {writeWhole} from './write-whole.js'

export interface Document {
  /** Absent for standard input. */
  path: string | undefined
  bytes: Buffer | undefined
  /** Absent if the file cannot be read. A problem then says why. */
  decoded: Decoded | undefined
  problems: PageProblem[]
  /** Those of its configuration file. Whether it is MDX is settled. */
  config: Config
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

/** Gives a function that reads a page, or standard input. For MDX, a flag wins over its name and its configuration. */
export function createReader(
  {stdin}: Streams,
  mdxFlag: boolean | undefined,
  onFolder?: (folder: string) => void
): (path: string | undefined) => Promise<Document> {
  const configOf = createConfigFinder(onFolder)

  return async (path) => {
    const document: Document = {
      path,
      bytes: undefined,
      decoded: undefined,
      problems: [],
      config: {}
    }

    try {
      document.bytes = await (path === undefined
        ? buffer(stdin)
        : readFile(path))
      const result = decodePage(document.bytes)
      if ('text' in result) document.decoded = result
      else document.problems.push(result)
    } catch (error) {
      document.problems.push(toFailure(causeOf(error), 'Cannot read the file'))
    }

    const config = await configOf(path)
    return {
      ...document,
      config: {...config, mdx: mdxFlag ?? (isMdxPath(path) || config.mdx)}
    }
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
    problems.push(toFailure(causeOf(error), 'The file is left as it is'))
    return false
  }
}

export function isMdxPath(path: string | undefined): boolean {
  return /\.mdx$/i.test(path ?? '')
}

/** Gives a function that finds the options for a page, or for standard input. A mistake in them ends the run. */
function createConfigFinder(
  onFolder?: (folder: string) => void
): (page: string | undefined) => Promise<Config> {
  const found = new Map<string, ReturnType<typeof findConfig>>()

  return async (page) => {
    const folder = toServicePath(dirname(page ?? '-'))
    const result = found.get(folder) ?? findConfig(folder, nodeFiles)
    found.set(folder, result)
    const {config, problems} = await result
    if (problems.length === 0) return config
    for (const {file} of problems) onFolder?.(dirname(file?.path ?? ''))
    throw new UsageError(
      problems
        .map(
          ({column, file, line, reason}) =>
            `${[relative('.', file?.path ?? ''), line, column].filter(Boolean).join(':')}: ${reason}`
        )
        .join('\n')
    )
  }
}

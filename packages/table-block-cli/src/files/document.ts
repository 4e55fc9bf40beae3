import {readFile} from 'node:fs/promises'
import {dirname, relative} from 'node:path'
import {buffer} from 'node:stream/consumers'
import {decodePage, findConfig, mergeConfig} from 'table-block-service'
import type {
  Config,
  Decoded,
  FoundConfig,
  PageProblem
} from 'table-block-service'
import {toFailure} from 'table-block-service/internal/basics'
import {UsageError} from '../terminal/arguments.js'
import {countProblems, formatProblems} from '../terminal/problems.js'
import type {Streams} from '../terminal/streams.js'
import {causeOf, nodeFiles, toServicePath} from './node-files.js'
import {writeWhole} from './write-whole.js'

/** By folder, what one run has found. */
export type Configs = Map<string, FoundConfig>

/** A page that a command works on, with the problems that it meets there. With no `path`, it is standard input. */
export class Document {
  problems: PageProblem[] = []
  bytes: Uint8Array | undefined
  /** Absent until it is read, and if it cannot be. */
  decoded: Decoded | undefined
  readonly name: string

  constructor(
    readonly path: string | undefined,
    private readonly streams: Streams,
    private readonly configs: Configs = new Map()
  ) {
    this.name = path ?? '<stdin>'
  }

  /** Reads the page, and does one of the service's jobs on it. `given` wins over its name and its configuration. */
  async run<Given extends Config, Result extends {problems: PageProblem[]}>(
    job: (text: string, options: Config & NoInfer<Given>) => Promise<Result>,
    given: Given
  ): Promise<Result | undefined> {
    const {path, streams} = this
    const reading = path === undefined ? buffer(streams.stdin) : readFile(path)
    this.bytes = await reading.catch((error: unknown) =>
      this.#fail(error, 'Cannot read the file')
    )
    const options = mergeConfig(await readConfig(path, this.configs), given)
    const decoded = this.bytes && decodePage(this.bytes)
    if (decoded && !('text' in decoded)) this.problems.push(decoded)
    if (!decoded || !('text' in decoded)) return
    this.decoded = decoded
    const result = await job(decoded.text, options)
    this.problems = result.problems
    return result
  }

  /** Gives the file new text. If it cannot, that is a problem, so that the run goes on. */
  save(text: string): boolean {
    const {bytes, decoded, path} = this
    try {
      if (path && decoded) writeWhole(path, decoded.encode(text), bytes)
      return true
    } catch (error) {
      this.#fail(error, 'The file is left as it is')
      return false
    }
  }

  /** Prints the problems, and gives the number of errors. */
  report(): number {
    const page = {path: this.name, text: this.decoded?.text ?? ''}
    this.streams.stderr.write(formatProblems(this.problems, page))
    return countProblems(this.problems, 'error')
  }

  #fail(error: unknown, what: string): undefined {
    this.problems.push(toFailure(causeOf(error), what))
  }
}

export function isMdxPath(path: string | undefined): boolean {
  return /\.mdx$/i.test(path ?? '')
}

/** A mistake in the configuration ends the run. */
export class ConfigError extends UsageError {
  constructor(
    readonly path: string,
    problems: PageProblem[]
  ) {
    const lines = problems.map(
      ({column, line, reason}) =>
        `${[relative('.', path), line, column].filter(Boolean).join(':')}: ${reason}`
    )
    super(lines.join('\n'))
  }
}

export async function readConfig(page: string | undefined, configs?: Configs) {
  const folder = toServicePath(dirname(page ?? '-'))
  const found = configs?.get(folder) ?? (await findConfig(folder, nodeFiles))
  const {config, problems} = found
  configs?.set(folder, found)
  if (problems[0]?.file) throw new ConfigError(problems[0].file.path, problems)
  return isMdxPath(page) ? {...config, mdx: true} : config
}

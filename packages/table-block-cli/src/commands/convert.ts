import {
  convertPage,
  exportPage,
  mergeConfig,
  type Cause,
  type Converted,
  type ExportOptions
} from 'table-block-service'
import {createConfigFinder} from '../files/find-config.js'
import {
  findInputs,
  isMdx,
  readDocument,
  saveDocument,
  type Document
} from '../files/read-document.js'
import {UsageError} from '../terminal/arguments.js'
import {formatCauses} from '../terminal/format-causes.js'
import {countProblems, plural, printProblems} from '../terminal/problems.js'
import {Progress} from '../terminal/progress.js'
import type {Streams} from '../terminal/streams.js'
import {parseConvert} from './parse-convert.js'

export async function convert(
  words: string[],
  streams: Streams
): Promise<number> {
  const {patterns, request, mode, mdx, sheet} = parseConvert(words)
  const paths = await findInputs(patterns, streams)
  const configOf = createConfigFinder()
  const isFilter = paths.includes(undefined)
  if (request.lines && paths.length > 1)
    throw new UsageError('`--lines` takes one file.')
  if (mode === 'write' && isFilter)
    throw new UsageError('`--write` needs a file.')
  if (sheet)
    return exportSheet(paths, {to: sheet, lines: request.lines, mdx}, streams)

  const progress = new Progress(streams.stderr, paths.length)
  const total = {tables: 0, files: 0, left: 0}
  const causes: Cause[] = []
  let hasFailed = false

  for (const path of paths) {
    progress.start(path ?? '')
    const document = await readDocument(path, streams)
    const {bytes, decoded, problems} = document
    const {
      text,
      edits: {length: count},
      left,
      causes: own
    } = await convertDocument(document)
    for (const cause of own) causes.push(cause)
    total.tables += count
    total.files += Math.sign(count)
    total.left += left
    hasFailed ||= countProblems(problems, 'error') > 0

    if (problems.length > 0 || count > 0 || mode === 'print') progress.clear()
    await printProblems(document, streams.stderr)

    if (mode !== 'print') {
      if (count > 0)
        streams.stderr.write(
          `${path ?? '<stdin>'}: ${plural(count, 'table')}\n`
        )
    } else if (paths.length > 1) {
      streams.stdout.write(`==> ${path} <==\n${text}\n`)
    } else {
      // An editor replaces its selection with this, so even unreadable input comes back.
      streams.stdout.write(decoded?.encode(text) ?? bytes ?? '')
    }
  }

  progress.clear()

  // Some editors paste standard error too.
  if (!isFilter || mode === 'check' || streams.stderr.isTTY) {
    const verb = mode === 'check' ? 'Would convert' : 'Converted'
    const rest = total.left > 0 ? `; ${total.left} left unconverted` : ''
    streams.stderr.write(
      `${formatCauses(causes)}${verb} ${plural(total.tables, 'table')} in ${total.files} of ${plural(paths.length, 'file')}${rest}.\n`
    )
  }

  return hasFailed || (mode === 'check' && total.tables > 0) ? 1 : 0

  async function convertDocument(
    document: Document
  ): Promise<Omit<Converted, 'problems'>> {
    const {path, decoded, problems} = document
    const unchanged = {
      text: decoded?.text ?? '',
      edits: [],
      left: 0,
      causes: []
    }
    if (!decoded) return unchanged
    const config = await configOf(path)
    // Who names the lines, or pipes a selection in, has chosen the tables.
    const isChosen = isFilter || request.lines
    const result = await convertPage(decoded.text, {
      ...mergeConfig(
        {...config, ...(isChosen && {maxPipeWidth: undefined})},
        request
      ),
      mdx: isMdx(path, mdx, config),
      selection: isFilter
    })
    for (const problem of result.problems) problems.push(problem)
    if (mode !== 'write' || result.edits.length === 0) return result
    return (await saveDocument(document, result.text)) ? result : unchanged
  }
}

async function exportSheet(
  paths: Array<string | undefined>,
  options: ExportOptions,
  streams: Streams
): Promise<number> {
  if (paths.length !== 1)
    throw new UsageError(`\`--to ${options.to}\` takes one file.`)
  const document = await readDocument(paths[0], streams)
  const config = await createConfigFinder()(document.path)
  const {text, problems = document.problems} = document.decoded
    ? await exportPage(document.decoded.text, {
        ...config,
        ...options,
        mdx: isMdx(document.path, options.mdx ?? undefined, config)
      })
    : {}
  await printProblems({...document, problems}, streams.stderr)
  streams.stdout.write(text ?? '')
  return text === undefined ? 1 : 0
}

import {convertPage, exportPage, mergeConfig} from 'table-block-service'
import type {Cause, Converted, ExportOptions} from 'table-block-service'
import {createReader, findInputs, saveDocument} from '../files/read-document.js'
import type {Document} from '../files/read-document.js'
import {UsageError} from '../terminal/arguments.js'
import {countProblems, plural, printProblems} from '../terminal/problems.js'
import {Progress} from '../terminal/progress.js'
import {printable, type Streams} from '../terminal/streams.js'
import {parseConvert} from './parse-convert.js'

export async function convert(
  words: string[],
  streams: Streams
): Promise<number> {
  const {patterns, request, mode, mdx, sheet} = parseConvert(words)
  const paths = await findInputs(patterns, streams)
  const read = createReader(streams, mdx)
  const isFilter = paths.includes(undefined)
  if (request.lines && paths.length > 1)
    throw new UsageError('`--lines` takes one file.')
  if (mode === 'write' && isFilter)
    throw new UsageError('`--write` needs a file.')
  if (sheet && paths.length !== 1)
    throw new UsageError(`\`--to ${sheet}\` takes one file.`)
  if (sheet)
    return exportSheet(
      await read(paths[0]),
      {to: sheet, lines: request.lines},
      streams
    )

  const progress = new Progress(streams.stderr, paths.length)
  const total = {tables: 0, files: 0, left: 0}
  const causes: Cause[] = []
  let hasFailed = false

  for (const path of paths) {
    progress.start(path ?? '')
    const document = await read(path)
    const {bytes, decoded, problems} = document
    const {text, edits, left, causes: own} = await convertDocument(document)
    const count = edits.length
    for (const cause of own) causes.push(cause)
    total.tables += count
    if (count > 0) total.files++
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
    const {config, decoded, problems} = document
    const unchanged = {
      text: decoded?.text ?? '',
      edits: [],
      left: 0,
      causes: []
    }
    if (!decoded) return unchanged

    // Who names the lines, or pipes a selection in, has chosen the tables.
    const isChosen = isFilter || request.lines
    const own = isChosen ? {...config, maxPipeWidth: undefined} : config
    const result = await convertPage(decoded.text, {
      ...mergeConfig(own, request),
      selection: isFilter
    })
    for (const problem of result.problems) problems.push(problem)
    if (mode !== 'write' || result.edits.length === 0) return result
    return (await saveDocument(document, result.text)) ? result : unchanged
  }
}

async function exportSheet(
  document: Document,
  options: ExportOptions,
  streams: Streams
): Promise<number> {
  const {config, decoded} = document
  const exported =
    decoded && (await exportPage(decoded.text, {...config, ...options}))
  const {problems} = exported ?? document
  await printProblems({...document, problems}, streams.stderr)
  streams.stdout.write(exported?.text ?? '')
  return exported?.text === undefined ? 1 : 0
}

const flags = {
  html: '--html',
  lossy: '--lossy',
  maxPipeWidth: 'a lower --max-pipe-width',
  mdx: '--mdx'
}

/** A line for each cause for which tables were left, the most common first. */
function formatCauses(causes: Cause[]): string {
  const groups = new Map<string, Cause & {count: number}>()

  for (const cause of causes) {
    const key = `${cause.reason} ${cause.remedy}`
    groups.set(key, {...cause, count: (groups.get(key)?.count ?? 0) + 1})
  }

  return [...groups.values()]
    .toSorted((a, b) => b.count - a.count)
    .map(({count, reason, remedy}) => {
      const them = count === 1 ? 'it' : 'them'
      const advice = remedy ? `: ${flags[remedy]} would take ${them}` : ''
      return `Left ${plural(count, 'table')} ${printable(reason)}${advice}.\n`
    })
    .join('')
}

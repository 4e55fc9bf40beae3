import {convertPage, exportPage, type Cause} from 'table-block-service'
import {Document, type Configs} from '../files/document.js'
import {findInputs} from '../files/find-files.js'
import {UsageError} from '../terminal/arguments.js'
import {plural} from '../terminal/problems.js'
import {createProgress} from '../terminal/progress.js'
import {printable, type Streams} from '../terminal/streams.js'
import {parseConvert} from './parse-convert.js'

const remedies = {
  html: '--html',
  lossy: '--lossy',
  maxPipeWidth: 'a lower --max-pipe-width',
  mdx: '--mdx'
}

export async function convert(words: string[], streams: Streams) {
  const {stderr, stdout} = streams
  const {patterns, request, mode, sheet} = parseConvert(words)
  const {lines, mdx} = request
  const paths = await findInputs(patterns, streams)
  const isFilter = paths.includes(undefined)
  if (lines && paths.length > 1)
    throw new UsageError('`--lines` takes one file.')
  if (mode === 'write' && isFilter)
    throw new UsageError('`--write` needs a file.')

  if (sheet) {
    if (paths.length !== 1)
      throw new UsageError(`\`--to ${sheet}\` takes one file.`)
    const document = new Document(paths[0], streams)
    const exported = await document.run(exportPage, {to: sheet, lines, mdx})
    document.report()
    stdout.write(exported?.text ?? '')
    return exported?.text === undefined ? 1 : 0
  }

  // Who names the lines, or pipes a selection in, has chosen the tables, whatever width is configured.
  if (isFilter || lines) request.maxPipeWidth ??= null
  const withProgress = createProgress(stderr, paths.length)
  const total = {tables: 0, files: 0, left: 0, errors: 0}
  const configs: Configs = new Map()
  const causes: Cause[][] = []

  for (const path of paths) {
    const document = new Document(path, streams, configs)
    let result = await withProgress(document.name, () =>
      document.run(convertPage, {...request, selection: isFilter})
    )
    if (mode === 'write' && result?.edits[0] && !document.save(result.text))
      result = undefined
    const {text = '', edits = [], left = 0} = result ?? {}
    causes.push(result?.causes ?? [])
    total.tables += edits.length
    total.files += edits.length > 0 ? 1 : 0
    total.left += left
    total.errors += document.report()

    if (mode !== 'print') {
      if (edits[0])
        stderr.write(`${document.name}: ${plural(edits.length, 'table')}\n`)
    } else if (paths.length > 1) {
      stdout.write(`==> ${path} <==\n${text}\n`)
    } else {
      // An editor replaces its selection with this, so even unreadable input comes back.
      stdout.write(document.decoded?.encode(text) ?? document.bytes ?? '')
    }
  }

  const verb = mode === 'check' ? 'Would convert' : 'Converted'
  const rest = total.left > 0 ? `; ${total.left} left unconverted` : ''
  // Some editors paste standard error too.
  if (!isFilter || mode === 'check' || stderr.isTTY)
    stderr.write(
      `${formatCauses(causes.flat())}${verb} ${plural(total.tables, 'table')} in ${total.files} of ${plural(paths.length, 'file')}${rest}.\n`
    )
  return total.errors > 0 || (mode === 'check' && total.tables > 0) ? 1 : 0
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
      const advice = remedy ? `: ${remedies[remedy]} would take ${them}` : ''
      return `Left ${plural(count, 'table')} ${printable(reason)}${advice}.\n`
    })
    .join('')
}

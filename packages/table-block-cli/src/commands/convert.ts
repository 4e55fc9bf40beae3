import {
  convertPage,
  type Converted,
  type ConvertOptions
} from 'table-block-service'
import {
  findInputs,
  isMdxPath,
  readDocument,
  saveDocument,
  type Document
} from '../files/read-document.js'
import {choose, parseArguments, UsageError} from '../terminal/arguments.js'
import {countProblems, plural, printProblems} from '../terminal/problems.js'
import {Progress} from '../terminal/progress.js'
import type {Streams} from '../terminal/streams.js'

export async function convert(
  words: string[],
  streams: Streams
): Promise<number> {
  const {patterns, request, mode, mdx} = parse(words)
  const paths = await findInputs(patterns, streams)
  const isFilter = paths.includes(undefined)
  if (request.lines && paths.length > 1)
    throw new UsageError('`--lines` takes one file.')
  if (mode === 'write' && isFilter)
    throw new UsageError('`--write` needs a file.')
  const progress = new Progress(streams.stderr, paths.length)
  const total = {tables: 0, files: 0, left: 0}
  let hasFailed = false

  for (const path of paths) {
    progress.start(path ?? '')
    const document = await readDocument(path, streams)
    const {bytes, decoded, problems} = document
    const {
      text,
      edits: {length: count},
      left
    } = await convertDocument(document)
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
      `${verb} ${plural(total.tables, 'table')} in ${total.files} of ${plural(paths.length, 'file')}${rest}.\n`
    )
  }

  return hasFailed || (mode === 'check' && total.tables > 0) ? 1 : 0

  async function convertDocument(
    document: Document
  ): Promise<Omit<Converted, 'problems'>> {
    const {path, decoded, problems} = document
    const unchanged = {text: decoded?.text ?? '', edits: [], left: 0}
    if (!decoded) return unchanged
    const result = await convertPage(decoded.text, {
      ...request,
      mdx: mdx ?? isMdxPath(path),
      selection: isFilter
    })
    for (const problem of result.problems) problems.push(problem)
    if (mode !== 'write' || result.edits.length === 0) return result
    return (await saveDocument(document, result.text)) ? result : unchanged
  }
}

function parse(words: string[]) {
  const {positionals, values} = parseArguments(words, {
    check: {type: 'boolean'},
    compact: {type: 'boolean'},
    html: {type: 'boolean'},
    language: {type: 'string'},
    lines: {type: 'string'},
    lossy: {type: 'boolean'},
    mdx: {type: 'boolean'},
    to: {type: 'string'},
    write: {type: 'boolean'}
  })
  if (values.write && values.check)
    throw new UsageError('Give `--write` or `--check`, not both.')

  const request: ConvertOptions = {
    to: choose('--to', values.to, ['block', 'table', 'html']),
    html: values.html,
    language: choose('--language', values.language ?? 'yaml', [
      'yaml',
      'json',
      'js'
    ]),
    lossy: values.lossy,
    compact: values.compact,
    lines: values.lines === undefined ? undefined : parseLines(values.lines)
  }
  if (request.html && request.to !== 'block')
    throw new UsageError(
      '`--html` goes with `--to block`. For the other way, use `--to html`.'
    )
  const mode = values.write ? 'write' : values.check ? 'check' : 'print'
  return {patterns: positionals, request, mode, mdx: values.mdx}
}

function parseLines(text: string): ConvertOptions['lines'] {
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(text) ?? []
  const lines = {first: Number(first), last: Number(last)}
  if (lines.first >= 1 && lines.first <= lines.last) return [lines]
  throw new UsageError(
    `Unexpected \`${text}\` for \`--lines\`, expected a line or a range, such as 10-40.`
  )
}

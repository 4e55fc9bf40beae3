import {convertText, type Converted, type Request} from 'table-block-service'
import {
  addFailure,
  findInputs,
  isMdxPath,
  readDocument,
  type Document
} from '../files/read-document.js'
import {writeWhole} from '../files/write-whole.js'
import {choose, parseArguments, UsageError} from '../terminal/arguments.js'
import {formatProblems} from '../terminal/format-messages.js'
import {hasErrors, plural, problemsOf} from '../terminal/problems.js'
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
    const {file, bytes, decoded} = document
    const {
      text,
      edits: {length: count},
      left
    } = await convertDocument(document, mdx ?? isMdxPath(path))
    const problems = problemsOf(file)
    total.tables += count
    total.files += Math.sign(count)
    total.left += left
    hasFailed ||= hasErrors(problems)

    if (problems.length > 0 || count > 0 || mode === 'print') progress.clear()
    streams.stderr.write(formatProblems(problems, String(file)))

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
    {file, bytes, decoded}: Document,
    isMdx: boolean
  ): Promise<Converted> {
    const unchanged = {text: String(file), edits: [], left: 0}
    if (!decoded) return unchanged

    try {
      const result = convertText(file, request, {isMdx, isSelection: isFilter})
      if (mode === 'write' && result.edits.length > 0)
        await writeWhole(file.path, decoded.encode(result.text), bytes)
      return result
    } catch (error) {
      addFailure(file, error, 'The file is left as it is')
      return unchanged
    }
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

  const request: Request = {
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

function parseLines(text: string): Request['lines'] {
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(text) ?? []
  const lines = {first: Number(first), last: Number(last)}
  if (lines.first >= 1 && lines.first <= lines.last) return [lines]
  throw new UsageError(
    `Unexpected \`${text}\` for \`--lines\`, expected a line or a range, such as 10-40.`
  )
}

import type {ConvertOptions} from 'table-block-service'
import {languageNames} from 'table-block/internal/basics'
import {
  choose,
  parseArguments,
  parseWidth,
  UsageError
} from '../terminal/arguments.js'

/** Reads the arguments of `convert`. With `sheet`, a block is exported. */
export function parseConvert(words: string[]) {
  const {positionals, values} = parseArguments(words, {
    bare: {type: 'boolean'},
    check: {type: 'boolean'},
    compact: {type: 'boolean'},
    from: {type: 'string', default: 'table'},
    html: {type: 'boolean'},
    language: {type: 'string'},
    lines: {type: 'string'},
    lossy: {type: 'boolean'},
    'max-pipe-width': {type: 'string'},
    mdx: {type: 'boolean'},
    to: {type: 'string'},
    write: {type: 'boolean'}
  })
  const {check, language, lines, write, ...flags} = values
  if (write && check)
    throw new UsageError('Give `--write` or `--check`, not both.')
  const from = choose('--from', flags.from, ['table', 'block'])
  if (from === 'block' && language) flags.to ??= 'block'
  const to = choose('--to', flags.to, ['block', 'table', 'html', 'csv', 'tsv'])
  const isSheet = to === 'csv' || to === 'tsv'
  const sheet = isSheet ? to : undefined
  const request: ConvertOptions = {
    ...flags,
    to: isSheet ? 'table' : to,
    from,
    language:
      language === undefined
        ? language
        : choose('--language', language, languageNames),
    lines: lines === undefined ? lines : parseLines(lines),
    maxPipeWidth: parseWidth(flags['max-pipe-width'])
  }

  if (request.html && to !== 'block')
    throw new UsageError(
      '`--html` goes with `--to block`. For the other way, use `--to html`.'
    )
  if (request.bare && (to !== 'block' || (language ?? 'yaml') !== 'yaml'))
    throw new UsageError('`--bare` goes with `--to block`, in YAML.')
  if (
    (request.html ?? request.maxPipeWidth) &&
    (to !== 'block' || from === 'block')
  )
    throw new UsageError(
      '`--html` and `--max-pipe-width` choose the tables that become blocks, so they go with `--to block` and no `--from block`.'
    )
  if (from === 'block' && to === 'block' && !language)
    throw new UsageError('`--from block --to block` needs `--language`.')
  if (sheet && (write ?? check))
    throw new UsageError(
      `\`--to ${sheet}\` prints a file of its own. To rewrite a block in the page, use \`--from block --language ${sheet}\`.`
    )
  const mode = write ? 'write' : check ? 'check' : 'print'
  return {patterns: positionals, request, mode, sheet}
}

function parseLines(text: string): ConvertOptions['lines'] {
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(text) ?? []
  const lines = {first: Number(first), last: Number(last)}
  if (lines.first >= 1 && lines.first <= lines.last) return [lines]
  throw new UsageError(
    `Unexpected \`${text}\` for \`--lines\`, expected a line or a range, such as 10-40.`
  )
}

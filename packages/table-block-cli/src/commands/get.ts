import {getRows} from 'table-block-service'
import {createReader, findInputs} from '../files/read-document.js'
import {
  choose,
  parseArguments,
  parsePairs,
  UsageError
} from '../terminal/arguments.js'
import {printProblems} from '../terminal/problems.js'
import type {Streams} from '../terminal/streams.js'

export async function get(words: string[], streams: Streams): Promise<number> {
  const {positionals, values} = parseArguments(words, {
    format: {type: 'string'},
    mdx: {type: 'boolean'},
    row: {type: 'string', multiple: true},
    table: {type: 'string'}
  })
  const format = choose('--format', values.format ?? 'json', [
    'json',
    'csv',
    'tsv'
  ])
  const row = parsePairs(values.row ?? [])
  const paths = await findInputs(positionals, streams)
  if (paths.length !== 1) throw new UsageError('`get` takes one file.')
  const document = await createReader(streams, values.mdx)(paths[0])
  const to = format === 'json' ? undefined : format
  const got =
    document.decoded &&
    (await getRows(document.decoded.text, {
      ...document.config,
      row,
      table: values.table,
      to
    }))
  await printProblems(
    {...document, problems: (got ?? document).problems},
    streams.stderr
  )
  const output = to
    ? got?.text
    : got?.rows && JSON.stringify(got.rows, undefined, 2) + '\n'
  streams.stdout.write(output ?? '')
  return output === undefined ? 1 : 0
}

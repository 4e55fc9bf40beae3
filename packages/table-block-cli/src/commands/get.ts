import {getRows} from 'table-block-service'
import {Document} from '../files/document.js'
import {findInputs} from '../files/find-files.js'
import {
  choose,
  parseArguments,
  parsePairs,
  UsageError
} from '../terminal/arguments.js'
import type {Streams} from '../terminal/streams.js'

export async function get(words: string[], streams: Streams) {
  const {positionals, values} = parseArguments(words, {
    format: {type: 'string', default: 'json'},
    mdx: {type: 'boolean'},
    row: {type: 'string', multiple: true},
    table: {type: 'string'}
  })
  const format = choose('--format', values.format, ['json', 'csv', 'tsv'])
  const to = format === 'json' ? undefined : format
  const row = parsePairs(values.row ?? [])
  const paths = await findInputs(positionals, streams)
  if (paths.length !== 1) throw new UsageError('`get` takes one file.')
  const document = new Document(paths[0], streams)
  const {rows, text} = (await document.run(getRows, {...values, row, to})) ?? {}
  document.report()
  const output = to ? text : rows && JSON.stringify(rows, undefined, 2) + '\n'
  streams.stdout.write(output ?? '')
  return output === undefined ? 1 : 0
}

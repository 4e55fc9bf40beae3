import {setRow} from 'table-block-service'
import {Document} from '../files/document.js'
import {findInputs} from '../files/find-files.js'
import {parseArguments, parsePairs, UsageError} from '../terminal/arguments.js'
import type {Streams} from '../terminal/streams.js'

export async function set(words: string[], streams: Streams) {
  const {positionals, values} = parseArguments(words, {
    add: {type: 'boolean'},
    delete: {type: 'boolean'},
    mdx: {type: 'boolean'},
    row: {type: 'string', multiple: true},
    table: {type: 'string'}
  })
  const [page, ...cells] = positionals
  const {add, row = []} = values
  const paths = page && page !== '-' ? await findInputs([page], streams) : []
  if (paths.length !== 1)
    throw new UsageError(
      '`set` takes one file, and then the cells, as in `Price=5`.'
    )
  if (row.length === 0)
    throw new UsageError(
      'Missing `--row`, which finds the row, as in `--row Name=timeout`.'
    )
  if (values.delete && (add || cells.length > 0))
    throw new UsageError('`--delete` takes no cells and no `--add`.')
  if (!values.delete && !add && cells.length === 0)
    throw new UsageError(
      'Missing what to do: a cell such as `Price=5`, `--add` or `--delete`.'
    )

  const request = {...values, cells: parsePairs(cells), row: parsePairs(row)}
  const document = new Document(paths[0], streams)
  const result = await document.run(setRow, request)
  if (result?.edits[0]) document.save(result.text)
  if (document.report() > 0) return 1
  const done = values.delete ? 'deleted' : result?.isAdded ? 'added' : 'changed'
  streams.stderr.write(
    `${paths[0]}: ${result?.edits[0] ? `${done} 1 row` : 'the row is like that already'}\n`
  )
  return 0
}

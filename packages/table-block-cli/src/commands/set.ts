import {setRow} from 'table-block-service'
import {createReader, findInputs, saveDocument} from '../files/read-document.js'
import {parseArguments, parsePairs, UsageError} from '../terminal/arguments.js'
import {countProblems, printProblems} from '../terminal/problems.js'
import type {Streams} from '../terminal/streams.js'

export async function set(words: string[], streams: Streams): Promise<number> {
  const {positionals, values} = parseArguments(words, {
    add: {type: 'boolean'},
    delete: {type: 'boolean'},
    mdx: {type: 'boolean'},
    row: {type: 'string', multiple: true},
    table: {type: 'string'}
  })
  const [page, ...cells] = positionals
  const {add, row = [], table} = values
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

  const request = {
    add,
    cells: parsePairs(cells),
    delete: values.delete,
    row: parsePairs(row),
    table
  }
  const document = await createReader(streams, values.mdx)(paths[0])
  const result =
    document.decoded &&
    (await setRow(document.decoded.text, {...document.config, ...request}))
  document.problems.push(...(result?.problems ?? []))
  if (result?.edits.length) await saveDocument(document, result.text)
  await printProblems(document, streams.stderr)
  if (countProblems(document.problems, 'error') > 0) return 1
  const done = values.delete ? 'deleted' : result?.isAdded ? 'added' : 'changed'
  streams.stderr.write(
    `${paths[0]}: ${result?.edits.length ? `${done} 1 row` : 'the row is like that already'}\n`
  )
  return 0
}

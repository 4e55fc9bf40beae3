import {setRow} from 'table-block-service'
import {quote} from 'table-block/internal/basics'
import {createReader, findInputs, saveDocument} from '../files/read-document.js'
import {parseArguments, UsageError} from '../terminal/arguments.js'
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
  streams.stderr.write(
    `${paths[0]}: ${result?.edits.length ? 'changed 1 row' : 'the row is like that already'}\n`
  )
  return 0
}

function parsePairs(words: string[]): Record<string, string> {
  const pairs = new Map<string, string>()

  for (const word of words) {
    const [, column, text = ''] = /^([^=]*)=(.*)$/s.exec(word) ?? []
    if (column === undefined)
      throw new UsageError(
        `Unexpected ${quote(word)}, expected \`Column=text\`. Put quotes around one that has spaces.`
      )
    if (pairs.has(column))
      throw new UsageError(`The column ${quote(column)} is given twice.`)
    pairs.set(column, text)
  }

  return Object.fromEntries(pairs)
}

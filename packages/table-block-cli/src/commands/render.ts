import {Buffer} from 'node:buffer'
import {stat} from 'node:fs/promises'
import {parse} from 'node:path'
import {renderPage} from 'table-block-service'
import {causeOf} from '../files/node-files.js'
import {createReader, findInputs, isMdxPath} from '../files/read-document.js'
import {writeWhole} from '../files/write-whole.js'
import {parseArguments, UsageError} from '../terminal/arguments.js'
import {countProblems, printProblems} from '../terminal/problems.js'
import type {Streams} from '../terminal/streams.js'
import {createPage} from './create-page.js'

export async function render(
  words: string[],
  streams: Streams
): Promise<number> {
  const {positionals, values} = parseArguments(words, {
    output: {type: 'string', short: 'o'},
    standalone: {type: 'boolean'}
  })
  const {output, standalone = false} = values
  const path = await findInput(positionals, output, streams)
  const document = await createReader(streams, false)(path)
  const rendered =
    document.decoded &&
    (await renderPage(document.decoded.text, {
      ...document.config,
      wrapper: standalone
    }))
  const {problems} = rendered ?? document
  await printProblems({...document, problems}, streams.stderr)
  if (rendered?.html === undefined) return 1
  const html = standalone
    ? await createPage(rendered, path && parse(path).name)
    : rendered.html && rendered.html + '\n'

  if (output === undefined || output === '-') {
    streams.stdout.write(html)
  } else {
    await writeWhole(output, Buffer.from(html)).catch((error: unknown) => {
      throw new UsageError(`Cannot write \`${output}\`: ${causeOf(error)}.`)
    })
  }

  return countProblems(problems, 'error') > 0 ? 1 : 0
}

async function findInput(
  paths: string[],
  output: string | undefined,
  streams: Streams
) {
  const [named] = paths
  const [from, to] = await Promise.all(
    [named, output].map(async (path) =>
      path ? stat(path).catch(() => undefined) : undefined
    )
  )
  const inputs = from?.isDirectory() ? [] : await findInputs(paths, streams)
  if (inputs.length !== 1) throw new UsageError('`render` takes one file.')

  if (isMdxPath(inputs[0])) {
    throw new UsageError(
      '`render` takes Markdown. MDX needs its site’s build; `check` and `convert` read it.'
    )
  }

  if (from && from.ino === to?.ino && from.dev === to.dev) {
    throw new UsageError('`--output` is the file that is read. Name another.')
  }

  return inputs[0]
}

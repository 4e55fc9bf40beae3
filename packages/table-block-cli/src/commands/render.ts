import {Buffer} from 'node:buffer'
import {stat} from 'node:fs/promises'
import rehypeStringify from 'rehype-stringify'
import rehypeTableBlock from 'rehype-table-block'
import remarkRehype from 'remark-rehype'
import remarkTableBlock from 'remark-table-block'
import {createParser} from 'table-block-service'
import {
  addFailure,
  causeOf,
  findInputs,
  isMdxPath,
  readDocument
} from '../files/read-document.js'
import {writeWhole} from '../files/write-whole.js'
import {parseArguments, UsageError} from '../terminal/arguments.js'
import {formatProblems} from '../terminal/format-messages.js'
import {hasErrors, problemsOf} from '../terminal/problems.js'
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
  const {file, decoded} = await readDocument(path, streams)
  const processor = createParser('GFM')
    .use(remarkTableBlock)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeTableBlock, {wrapper: standalone})
    .use(rehypeStringify, {allowDangerousHtml: true})
  let html: string | undefined

  try {
    if (decoded) {
      const mdast = processor.parse(file)
      const body = processor.stringify(processor.runSync(mdast, file))
      html = standalone
        ? await createPage(body, mdast, file.stem)
        : body && body + '\n'
    }
  } catch (error) {
    addFailure(file, error, 'Cannot render the file')
  }

  const problems = problemsOf(file)
  streams.stderr.write(formatProblems(problems, decoded?.text ?? ''))
  if (html === undefined) return 1

  if (output === undefined || output === '-') {
    streams.stdout.write(html)
  } else {
    await writeWhole(output, Buffer.from(html)).catch((error: unknown) => {
      throw new UsageError(`Cannot write \`${output}\`: ${causeOf(error)}.`)
    })
  }

  return hasErrors(problems) ? 1 : 0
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

import {Buffer} from 'node:buffer'
import {stat} from 'node:fs/promises'
import {parse} from 'node:path'
import {renderPage} from 'table-block-service'
import {Document, isMdxPath} from '../files/document.js'
import {findInputs, isFolder} from '../files/find-files.js'
import {causeOf} from '../files/node-files.js'
import {writeWhole} from '../files/write-whole.js'
import {parseArguments, UsageError} from '../terminal/arguments.js'
import type {Streams} from '../terminal/streams.js'
import {createPage} from './create-page.js'

export async function render(words: string[], streams: Streams) {
  const {positionals, values} = parseArguments(words, {
    output: {type: 'string', short: 'o', default: '-'},
    standalone: {type: 'boolean', default: false}
  })
  const {output, standalone} = values
  const paths = positionals.some(isFolder)
    ? []
    : await findInputs(positionals, streams)
  const [path] = paths
  if (paths.length !== 1) throw new UsageError('`render` takes one file.')
  if (isMdxPath(path))
    throw new UsageError(
      '`render` takes Markdown. MDX needs its site’s build; `check` and `convert` read it.'
    )
  const [from, to] = await Promise.all(
    [path ?? '', output].map((file) => stat(file).catch(() => undefined))
  )
  if (from && from.ino === to?.ino && from.dev === to.dev)
    throw new UsageError('`--output` is the file that is read. Name another.')

  const document = new Document(path, streams)
  const rendered = await document.run(renderPage, {
    mdx: false,
    wrapper: standalone
  })
  const errors = document.report()
  if (rendered?.html === undefined) return 1
  const html = standalone
    ? createPage(rendered, path && parse(path).name)
    : rendered.html && rendered.html + '\n'

  try {
    if (output === '-') streams.stdout.write(html)
    else writeWhole(output, Buffer.from(html))
  } catch (error) {
    throw new UsageError(`Cannot write \`${output}\`: ${causeOf(error)}.`)
  }

  return errors > 0 ? 1 : 0
}

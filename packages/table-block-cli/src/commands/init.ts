import {stat, writeFile} from 'node:fs/promises'
import path from 'node:path'
import {draftComments, syncPage} from 'table-block-service'
import {quote} from 'table-block/internal/basics'
import {causeOf, nodeFiles, toServicePath} from '../files/node-files.js'
import {createReader, isMdxPath, saveDocument} from '../files/read-document.js'
import {parseArguments, UsageError} from '../terminal/arguments.js'
import {countProblems, printProblems} from '../terminal/problems.js'
import type {Streams} from '../terminal/streams.js'

const commentWord = /^(encoding|flatten|path|skip)=(.+)/

export async function init(words: string[], streams: Streams): Promise<number> {
  const {positionals, values} = parseArguments(words, {
    into: {type: 'string'},
    mdx: {type: 'boolean'}
  })
  const [data, ...rest] = positionals
  const given = rest.map((word) => {
    const [, name = '', value] = commentWord.exec(word) ?? []
    return [name, value] as const
  })
  if (data === undefined || given.some(([name]) => !name))
    throw new UsageError(
      '`init` takes one data file, or one glob in quotes. After it may come `path=`, `flatten=`, `encoding=` and `skip=`.'
    )
  const {into: page} = values
  if (page !== undefined && !/\.(?:markdown|mdx?)$/i.test(page))
    throw new UsageError('`--into` takes a Markdown file.')

  const read = createReader(streams, values.mdx)
  const isNew = !page || !(await stat(page).catch(() => undefined))
  const document = isNew ? undefined : await read(page)
  const options = {
    ...document?.config,
    mdx: document?.config.mdx ?? values.mdx ?? isMdxPath(page),
    files: nodeFiles,
    folder: toServicePath('.'),
    path: toServicePath(page ?? 'README.md')
  }
  const src = path
    .relative(path.dirname(options.path), data)
    .replaceAll(path.sep, '/')
  const {
    leftOut = [],
    others,
    problems,
    text: pair
  } = await draftComments(src, {...options, words: Object.fromEntries(given)})
  // The page's other tables are not ours to touch, so the pair is filled by itself.
  const filled = pair && page ? await syncPage(pair, options) : undefined
  const all = [
    ...problems,
    ...(filled?.problems ?? []),
    ...(document?.problems ?? [])
  ]
  await printProblems(
    {path: data, decoded: undefined, problems: all},
    streams.stderr
  )
  if (!pair || countProblems(all, 'error') > 0) return 1

  if (!page || !filled) {
    streams.stdout.write(pair)
  } else if (document?.decoded) {
    const text = append(document.decoded.text, filled.text)
    if (!(await saveDocument(document, text))) {
      await printProblems(document, streams.stderr)
      return 1
    }
  } else {
    await writeFile(page, filled.text, {flag: 'wx'}).catch((error: unknown) => {
      throw new UsageError(`Cannot write \`${page}\`: ${causeOf(error)}.`)
    })
  }

  if (page) streams.stderr.write(`${page}: added a table from ${quote(src)}\n`)
  if (leftOut.length > 0)
    streams.stderr.write(
      `It leaves out ${list(leftOut)}. To show one, add it to \`headers\`.\n`
    )
  const paths = others.map((one) => `path=${/\s/.test(one) ? `"${one}"` : one}`)
  if (paths.length > 0)
    streams.stderr.write(`Other tables are at ${list(paths)}.\n`)
  return 0
}

/** These are to be pasted, so they are not cut short as values in messages are. */
function list(names: string[]): string {
  const shown = names
    .slice(0, 30)
    .map((name) => `\`${name.slice(0, 200).replaceAll(/\p{Cc}/gu, ' ')}\``)
  return (
    shown.join(', ') +
    (names.length > 30 ? ` and ${names.length - 30} more` : '')
  )
}

/** With a blank line between, and the page's own line endings. */
function append(page: string, text: string): string {
  const gap =
    !page || /\n\r?\n$/.test(page) ? '' : page.endsWith('\n') ? '\n' : '\n\n'
  return (
    page + (gap + text).replaceAll('\n', page.includes('\r\n') ? '\r\n' : '\n')
  )
}

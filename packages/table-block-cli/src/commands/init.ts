import {existsSync} from 'node:fs'
import {writeFile} from 'node:fs/promises'
import path from 'node:path'
import {draftComments, mergeConfig, syncPage} from 'table-block-service'
import {quote} from 'table-block/internal/basics'
import {Document, readConfig} from '../files/document.js'
import {accessFrom, causeOf} from '../files/node-files.js'
import {parseArguments, parsePairs, UsageError} from '../terminal/arguments.js'
import {countProblems, formatProblems} from '../terminal/problems.js'
import type {Streams} from '../terminal/streams.js'

const commentWord = /^(?:encoding|flatten|path|skip)=./

export async function init(words: string[], streams: Streams) {
  const {stderr, stdout} = streams
  const {positionals, values} = parseArguments(words, {
    into: {type: 'string'},
    mdx: {type: 'boolean'}
  })
  const [data, ...rest] = positionals
  const {into: page, mdx} = values
  if (data === undefined || !rest.every((word) => commentWord.test(word)))
    throw new UsageError(
      '`init` takes one data file, or one glob in quotes. After it may come `path=`, `flatten=`, `encoding=` and `skip=`.'
    )
  if (page !== undefined && !/\.(?:markdown|mdx?)$/i.test(page))
    throw new UsageError('`--into` takes a Markdown file.')

  const options = mergeConfig(page ? await readConfig(page) : {}, {
    ...accessFrom(page ?? 'README.md'),
    mdx,
    words: parsePairs(rest)
  })
  const src = path
    .relative(path.dirname(options.path), data)
    .replaceAll(path.sep, '/')
  const {leftOut = [], others, ...pair} = await draftComments(src, options)
  // The page's other tables are not ours to touch, so the pair is filled by itself.
  const {problems, text} =
    pair.text && page ? await syncPage(pair.text, options) : pair
  stderr.write(formatProblems(problems, {path: data, text: ''}))
  if (!text || countProblems(problems, 'error') > 0) return 1

  if (!page) {
    stdout.write(text)
  } else if (existsSync(page)) {
    const document = new Document(page, streams)
    const result = await document.run(async (old) => append(old, text), {})
    if (result) document.save(result.text)
    if (document.report() > 0) return 1
  } else {
    await writeFile(page, text, {flag: 'wx'}).catch((error: unknown) => {
      throw new UsageError(`Cannot write \`${page}\`: ${causeOf(error)}.`)
    })
  }

  const paths = others.map((one) => `path=${/\s/.test(one) ? `"${one}"` : one}`)
  if (page) stderr.write(`${page}: added a table from ${quote(src)}\n`)
  if (leftOut.length > 0)
    stderr.write(
      `It leaves out ${list(leftOut)}. To show one, add it to \`headers\`.\n`
    )
  if (paths.length > 0) stderr.write(`Other tables are at ${list(paths)}.\n`)
  return 0
}

/** These are to be pasted, so they are not cut short as values in messages are. */
function list(names: string[]): string {
  const shown = names
    .slice(0, 30)
    .map((name) => `\`${name.slice(0, 200).replaceAll(/\p{Cc}/gu, ' ')}\``)
  const more = names.length > 30 ? ` and ${names.length - 30} more` : ''
  return shown.join(', ') + more
}

/** With a blank line between, and the page's own line endings. */
function append(page: string, text: string) {
  const gap =
    !page || /\n\r?\n$/.test(page) ? '' : page.endsWith('\n') ? '\n' : '\n\n'
  const ending = page.includes('\r\n') ? '\r\n' : '\n'
  return {text: page + (gap + text).replaceAll('\n', ending), problems: []}
}

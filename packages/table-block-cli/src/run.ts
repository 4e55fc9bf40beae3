import {readFile} from 'node:fs/promises'
import {isObject, suggest} from 'mdast-util-table-block/internal/core'
import {check} from './commands/check.js'
import {convert} from './commands/convert.js'
import {render} from './commands/render.js'
import {sync} from './commands/sync.js'
import {UsageError} from './terminal/arguments.js'
import {help} from './terminal/help.js'
import type {Streams} from './terminal/streams.js'

const commands = new Map(Object.entries({render, check, convert, sync}))

/** Gives the exit code: 0, 1 for an error in a document, 2 for a wrong call. */
export async function run(words: string[], streams: Streams): Promise<number> {
  const [name, ...rest] = words
  const flags = words.includes('--')
    ? words.slice(0, words.indexOf('--'))
    : words

  if (name === 'help' || flags.includes('--help') || flags.includes('-h')) {
    streams.stdout.write(help)
    return 0
  }

  if (flags.includes('--version') || flags.includes('-v')) {
    streams.stdout.write(`${await readVersion()}\n`)
    return 0
  }

  try {
    if (name === undefined)
      throw new UsageError(
        'Missing command, expected `render`, `check`, `convert` or `sync`.'
      )
    const command = commands.get(name)
    if (!command)
      throw new UsageError(
        `Unknown command \`${name}\`, ${suggest(name, [...commands.keys()])}`
      )
    return await command(rest, streams)
  } catch (error) {
    if (!(error instanceof UsageError)) throw error
    streams.stderr.write(
      `table-block: ${error.message}\nSee \`table-block --help\`.\n`
    )
    return 2
  }
}

async function readVersion(): Promise<string> {
  const manifest: unknown = JSON.parse(
    await readFile(new URL('../package.json', import.meta.url), 'utf8')
  )
  return isObject(manifest) ? String(manifest.version) : ''
}

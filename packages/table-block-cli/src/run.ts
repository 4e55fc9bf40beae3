import {createRequire} from 'node:module'
import {suggest} from 'table-block/internal/basics'
import {UsageError} from './terminal/arguments.js'
import {help} from './terminal/help.js'
import type {Streams} from './terminal/streams.js'

/** Loading takes longer than most runs, so only the one that is called is loaded. */
const commands = new Map(
  Object.entries({
    render: async () => (await import('./commands/render.js')).render,
    check: async () => (await import('./commands/check.js')).check,
    convert: async () => (await import('./commands/convert.js')).convert,
    get: async () => (await import('./commands/get.js')).get,
    init: async () => (await import('./commands/init.js')).init,
    lsp: async () => (await import('./commands/lsp.js')).lsp,
    set: async () => (await import('./commands/set.js')).set,
    sync: async () => (await import('./commands/sync.js')).sync
  })
)

/** Gives the exit code: 0, 1 for an error in a document, 2 for a wrong call. */
export async function run(words: string[], streams: Streams): Promise<number> {
  const [name, ...rest] = words
  const flags = words.slice(0, [...words, '--'].indexOf('--'))

  if (name === 'help' || flags.includes('--help') || flags.includes('-h')) {
    streams.stdout.write(help)
    return 0
  }

  if (flags.includes('--version') || flags.includes('-v')) {
    const manifest: unknown = createRequire(import.meta.url)('../package.json')
    streams.stdout.write(`${(manifest as {version: string}).version}\n`)
    return 0
  }

  try {
    const command = await commands.get(name ?? '')?.()
    if (command) return await command(rest, streams)
    throw new UsageError(
      name === undefined
        ? 'Missing command, expected `render`, `check`, `convert`, `init`, `sync`, `get`, `set` or `lsp`.'
        : `Unknown command \`${name}\`, ${suggest(name, [...commands.keys()])}`
    )
  } catch (error) {
    if (!(error instanceof UsageError)) throw error
    const advice = 'See `table-block --help`.'
    streams.stderr.write(`table-block: ${error.message}\n${advice}\n`)
    return 2
  }
}

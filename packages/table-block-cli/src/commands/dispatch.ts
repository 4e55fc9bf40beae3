import {suggest} from 'table-block/internal/basics'
import {UsageError} from '../terminal/arguments.js'
import type {Streams} from '../terminal/streams.js'

const commands = new Map(
  Object.entries({
    render: async () => (await import('./render.js')).render,
    check: async () => (await import('./check.js')).check,
    convert: async () => (await import('./convert.js')).convert,
    get: async () => (await import('./get.js')).get,
    init: async () => (await import('./init.js')).init,
    lsp: async () => (await import('./lsp.js')).lsp,
    set: async () => (await import('./set.js')).set,
    sync: async () => (await import('./sync.js')).sync
  })
)

export async function dispatch(
  [name, ...rest]: string[],
  streams: Streams
): Promise<number> {
  try {
    if (name === undefined)
      throw new UsageError(
        'Missing command, expected `render`, `check`, `convert`, `init`, `sync`, `get`, `set` or `lsp`.'
      )
    const load = commands.get(name)
    if (!load)
      throw new UsageError(
        `Unknown command \`${name}\`, ${suggest(name, [...commands.keys()])}`
      )
    const command = await load()
    return await command(rest, streams)
  } catch (error) {
    if (!(error instanceof UsageError)) throw error
    streams.stderr.write(
      `table-block: ${error.message}\nSee \`table-block --help\`.\n`
    )
    return 2
  }
}

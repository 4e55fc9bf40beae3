import {readFile} from 'node:fs/promises'
import {help} from './terminal/help.js'
import type {Streams} from './terminal/streams.js'

/** Gives the exit code: 0, 1 for an error in a document, 2 for a wrong call. */
export async function run(words: string[], streams: Streams): Promise<number> {
  const flags = words.includes('--')
    ? words.slice(0, words.indexOf('--'))
    : words

  if (words[0] === 'help' || flags.includes('--help') || flags.includes('-h')) {
    streams.stdout.write(help)
    return 0
  }

  if (flags.includes('--version') || flags.includes('-v')) {
    const manifest = await readFile(
      new URL('../package.json', import.meta.url),
      'utf8'
    )
    streams.stdout.write(
      `${(JSON.parse(manifest) as {version: string}).version}\n`
    )
    return 0
  }

  // Loading takes longer than most runs, so nothing is loaded before it is needed.
  const {dispatch} = await import('./commands/dispatch.js')
  return dispatch(words, streams)
}

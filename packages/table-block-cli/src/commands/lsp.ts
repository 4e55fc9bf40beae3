import {connect} from '../lsp/connect.js'
import {serve} from '../lsp/serve.js'
import {parseArguments, UsageError} from '../terminal/arguments.js'

/** Runs until the client says to exit, or goes away. */
export function lsp(words: string[]): Promise<number> {
  // Clients pass these out of habit. The library itself reads the second.
  const {positionals} = parseArguments(words, {
    stdio: {type: 'boolean'},
    clientProcessId: {type: 'string'}
  })
  if (positionals.length > 0)
    throw new UsageError(
      '`lsp` takes no file. An editor starts it, and talks to it.'
    )
  serve(connect())
  return new Promise(() => {})
}

import process from 'node:process'
import * as lsp from 'vscode-languageserver/node'

const refusal = {
  code: lsp.ErrorCodes.InvalidRequest,
  message: 'The server has been shut down.'
}

/** After `shutdown`, the protocol wants each request refused, which the library leaves to us. */
export function connect(): lsp.Connection {
  const reader = new lsp.StreamMessageReader(process.stdin)
  const writer = new lsp.StreamMessageWriter(process.stdout)
  let isShutDown = false
  process.stdin.on('close', () => process.exit(isShutDown ? 0 : 1))

  const messageStrategy: lsp.MessageStrategy = {
    handleMessage(message, next) {
      if (!lsp.Message.isRequest(message)) return next(message)
      const response = {jsonrpc: '2.0', id: message.id, error: refusal}
      if (isShutDown) return writer.write(response)
      isShutDown = message.method === 'shutdown'
      return next(message)
    }
  }
  return lsp.createConnection(reader, writer, {messageStrategy})
}

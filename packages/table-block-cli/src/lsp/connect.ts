import process from 'node:process'
import type {Readable, Writable} from 'node:stream'
import {
  createConnection,
  ErrorCodes,
  Message,
  StreamMessageReader,
  StreamMessageWriter,
  type Connection,
  type ResponseMessage
} from 'vscode-languageserver/node'

/** After `shutdown`, the protocol wants each request refused, which the library leaves to us. */
export function connect(input: Readable, output: Writable): Connection {
  const writer = new StreamMessageWriter(output)
  let isShutDown = false
  input.on('close', () => process.exit(isShutDown ? 0 : 1))

  return createConnection(new StreamMessageReader(input), writer, {
    messageStrategy: {
      handleMessage(message, next) {
        if (!Message.isRequest(message)) return next(message)

        if (isShutDown) {
          const error = {
            code: ErrorCodes.InvalidRequest,
            message: 'The server has been shut down.'
          }
          const response: ResponseMessage = {
            jsonrpc: '2.0',
            id: message.id,
            error
          }
          return writer.write(response)
        }

        isShutDown = message.method === 'shutdown'
        return next(message)
      }
    }
  })
}

// A client that speaks the protocol to a command, with nothing of the server's own library.
import {Buffer} from 'node:buffer'
import {spawn} from 'node:child_process'
import {EventEmitter, once} from 'node:events'
import {TextDocument} from 'vscode-languageserver-textdocument'

export async function startServer(
  [command, ...words],
  {settings, ...parameters}
) {
  const child = spawn(command, words, {stdio: ['pipe', 'pipe', 'inherit']})
  const events = new EventEmitter()
  const documents = new Map()
  let received = Buffer.alloc(0)
  let count = 0

  child.on(
    'exit',
    (code) =>
      code !== 0 &&
      events.emit('error', new Error(`The server ended with ${code}`))
  )
  child.stdout.on('data', (chunk) => {
    received = Buffer.concat([received, chunk])

    for (;;) {
      const [head, length] =
        /^Content-Length: (\d+)\r\n\r\n/.exec(received.subarray(0, 50)) ?? []
      if (!head || received.length < head.length + Number(length)) return
      const message = JSON.parse(
        received.subarray(head.length, head.length + Number(length))
      )
      received = received.subarray(head.length + Number(length))
      if (message.method === 'client/registerCapability') {
        client.registered.push(
          ...message.params.registrations.map(({method}) => method)
        )
        send({id: message.id, result: null})
      }
      if (message.method === 'workspace/configuration')
        send({id: message.id, result: [settings]})
      if (message.method === 'workspace/applyEdit') {
        client.apply(message.params.edit)
        send({id: message.id, result: {applied: true}})
      }
      events.emit(
        message.method
          ? `${message.method} ${message.params.uri ?? ''}`
          : String(message.id),
        message
      )
    }
  })

  function send(message) {
    const body = JSON.stringify({jsonrpc: '2.0', ...message})
    child.stdin.write(
      `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`
    )
  }

  const client = {
    registered: [],
    notify: (method, params) => send({method, params}),
    async request(method, params) {
      const id = ++count
      send({id, method, params})
      const [{error, result}] = await once(events, String(id))
      if (error)
        throw Object.assign(new Error(error.message), {code: error.code})
      return result
    },
    /** A request about a place in a page. */
    ask: (method, uri, line, character, more = {}) => {
      const position = {line, character}
      return client.request(`textDocument/${method}`, {
        textDocument: {uri},
        position,
        range: {start: position, end: position},
        context: {diagnostics: []},
        ...more
      })
    },
    open(uri, text, languageId = 'markdown') {
      documents.set(uri, TextDocument.create(uri, languageId, 1, text))
      client.notify('textDocument/didOpen', {
        textDocument: {uri, languageId, version: 1, text}
      })
    },
    apply({changes}) {
      for (const [uri, edits] of Object.entries(changes)) {
        const document = documents.get(uri)
        const contentChanges = edits
          .toReversed()
          .map(({newText, range}) => ({range, text: newText}))
        TextDocument.update(document, contentChanges, document.version + 1)
        client.notify('textDocument/didChange', {
          textDocument: {uri, version: document.version},
          contentChanges
        })
      }
    },
    textOf: (uri) => documents.get(uri).getText(),
    nextDiagnostics: async (uri) =>
      (await once(events, `textDocument/publishDiagnostics ${uri}`))[0].params
        .diagnostics,
    async stop() {
      await client.request('shutdown')
      client.notify('exit')
      return (await once(child, 'exit'))[0]
    }
  }

  const {capabilities} = await client.request('initialize', {
    processId: null,
    rootUri: null,
    ...parameters
  })
  client.notify('initialized', {})
  return Object.assign(client, {capabilities})
}

// The language server. It only translates between the protocol and the service.
import {dataFiles} from 'table-block-service/internal'
import {isObject} from 'table-block/internal/basics'
import * as lsp from 'vscode-languageserver/node'
import {applyCommand, serveCodeActions} from './code-actions.js'
import {Pages} from './pages.js'
import {toCompletions, toRange, toWorkspaceEdit} from './to-protocol.js'

const section = 'table-block'

export function serve(connection: lsp.Connection): void {
  const pages = new Pages(connection)

  connection.onInitialize((given) => {
    const {capabilities: client, rootUri, workspaceFolders} = given
    const {codeAction, rename} = client.textDocument ?? {}
    pages.roots =
      workspaceFolders?.map(({uri}) => uri) ?? (rootUri ? [rootUri] : [])
    pages.configure(given.initializationOptions)
    followSettings(connection, pages, client)
    serveQuestions(connection, pages, client)
    serveCodeActions(connection, pages, client)

    const capabilities: lsp.ServerCapabilities = {
      textDocumentSync: {
        openClose: true,
        change: lsp.TextDocumentSyncKind.Incremental,
        save: true
      },
      codeActionProvider: !codeAction?.codeActionLiteralSupport || {
        resolveProvider: true
      },
      completionProvider: {triggerCharacters: ['=']},
      documentOnTypeFormattingProvider: {firstTriggerCharacter: '\n'},
      executeCommandProvider: {commands: [applyCommand]},
      foldingRangeProvider: true,
      hoverProvider: true,
      renameProvider: rename?.prepareSupport ? {prepareProvider: true} : true
    }
    return {capabilities, serverInfo: {name: 'table-block'}}
  })
  connection.listen()
}

function followSettings(
  connection: lsp.Connection,
  pages: Pages,
  {workspace}: lsp.ClientCapabilities
): void {
  const log = (error: unknown) => connection.console.error(String(error))
  const watchers = [{globPattern: dataFiles}]

  connection.onInitialized(() => {
    if (workspace?.didChangeWatchedFiles?.dynamicRegistration)
      connection.client
        .register(lsp.DidChangeWatchedFilesNotification.type, {watchers})
        .catch(log)
    if (workspace?.didChangeConfiguration?.dynamicRegistration)
      connection.client
        .register(lsp.DidChangeConfigurationNotification.type, {section})
        .catch(log)
    askForSettings()
  })
  connection.onDidChangeConfiguration(({settings}) => {
    const own = isObject(settings) && settings[section]
    if (own) pages.configure(own)
    else askForSettings()
  })
  connection.onDidChangeWatchedFiles(() => pages.reload())

  /** Some clients send no settings, and only answer. */
  function askForSettings(): void {
    if (!workspace?.configuration) return
    pages.awaitsSettings = true
    connection.workspace
      .getConfiguration(section)
      .then((own) => pages.configure(own), log)
  }
}

function serveQuestions(
  connection: lsp.Connection,
  pages: Pages,
  client: lsp.ClientCapabilities
): void {
  connection.onCompletion(async ({position, textDocument}) => {
    const {page} = await pages.get(textDocument.uri)
    return toCompletions(
      await page.completeAll(position),
      page,
      position.line,
      client
    )
  })

  connection.onHover(async ({position, textDocument}) => {
    const {page} = await pages.get(textDocument.uri)
    const found = page.hover(position)
    if (!found) return null
    const {markdown: value} = found
    const isRich =
      client.textDocument?.hover?.contentFormat?.includes('markdown')
    return {
      contents: isRich ? {kind: 'markdown', value} : value,
      range: toRange(page, found)
    }
  })

  connection.onPrepareRename(async ({position, textDocument}) => {
    const {page} = await pages.get(textDocument.uri)
    const found = page.findKeyAt(position)
    return found ? {range: toRange(page, found), placeholder: found.key} : null
  })

  connection.onRenameRequest(async ({newName, position, textDocument}) => {
    const now = await pages.get(textDocument.uri)
    const rename = () => now.page.renameColumn(position, newName)
    // Outside a table, another server may have something to rename.
    const block = now.page.blockAt(now.page.offsetAt(position))
    return block ? toWorkspaceEdit(now, rename, client) : null
  })

  connection.onFoldingRanges(async ({textDocument}) => {
    const {page} = await pages.get(textDocument.uri)
    return page
      .findFolds()
      .map(({first, last}) => lsp.FoldingRange.create(first, last))
  })

  connection.onDocumentOnTypeFormatting(async ({position, textDocument}) => {
    const {page} = await pages.get(textDocument.uri)
    const {line} = position
    const indent = line > 0 ? page.findIndent(line - 1) : undefined
    const margin = indent?.includes('>') ? /^[\t >]*/ : /^[\t ]*/
    const [old = ''] = margin.exec(page.lineAt(line).text) ?? []
    if (indent === undefined || indent === old) return []
    return [
      {range: lsp.Range.create(line, 0, line, old.length), newText: indent}
    ]
  })
}

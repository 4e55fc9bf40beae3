// The language server. It only translates between the protocol and the service.
import {Copies} from 'table-block-service/internal'
import {isObject} from 'table-block/internal/basics'
import {
  CompletionItemKind,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  InsertTextFormat,
  InsertTextMode,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type CompletionItem,
  type Connection
} from 'vscode-languageserver/node'
import {applyCommand, orRefuse, serveCodeActions} from './code-actions.js'
import {Pages} from './pages.js'
import {flattenSnippet, toRange, toWorkspaceEdit} from './to-protocol.js'

const section = 'table-block'

const kinds = {
  block: CompletionItemKind.Snippet,
  column: CompletionItemKind.Field,
  option: CompletionItemKind.Property,
  record: CompletionItemKind.Snippet,
  value: CompletionItemKind.EnumMember
}

export function serve(connection: Connection): void {
  const pages = new Pages(connection)
  let client: ClientCapabilities = {}

  connection.onInitialize(
    ({capabilities, initializationOptions, rootUri, workspaceFolders}) => {
      client = capabilities
      pages.roots =
        workspaceFolders?.map(({uri}) => uri) ?? (rootUri ? [rootUri] : [])
      if (initializationOptions) pages.configure(initializationOptions)
      return {
        serverInfo: {name: 'table-block'},
        capabilities: {
          textDocumentSync: {
            openClose: true,
            change: TextDocumentSyncKind.Incremental,
            save: true
          },
          codeActionProvider: client.textDocument?.codeAction
            ?.codeActionLiteralSupport
            ? {resolveProvider: true}
            : true,
          completionProvider: {triggerCharacters: ['=']},
          documentOnTypeFormattingProvider: {firstTriggerCharacter: '\n'},
          executeCommandProvider: {commands: [applyCommand]},
          foldingRangeProvider: true,
          hoverProvider: true,
          renameProvider: client.textDocument?.rename?.prepareSupport
            ? {prepareProvider: true}
            : true
        }
      }
    }
  )

  connection.onInitialized(() => {
    const {didChangeConfiguration, didChangeWatchedFiles} =
      client.workspace ?? {}
    if (didChangeWatchedFiles?.dynamicRegistration)
      connection.client
        .register(DidChangeWatchedFilesNotification.type, {
          watchers: [{globPattern: Copies.dataFiles}]
        })
        .catch(log)
    if (didChangeConfiguration?.dynamicRegistration)
      connection.client
        .register(DidChangeConfigurationNotification.type, {section})
        .catch(log)
    askForSettings()
  })

  connection.onDidChangeConfiguration(({settings}) => {
    const own = isObject(settings) && settings[section]
    if (own) pages.configure(own)
    else askForSettings()
  })
  connection.onDidChangeWatchedFiles(() => pages.reload())
  serveCodeActions(connection, pages, () => client)

  connection.onCompletion(
    async ({position: {line, character}, textDocument}) => {
      const {copies, page} = await pages.get(textDocument.uri)
      const data = await copies?.findWords({line, character})
      const {snippetSupport, insertTextModeSupport} =
        client.textDocument?.completion?.completionItem ?? {}
      const keepsIndent =
        !snippetSupport ||
        insertTextModeSupport?.valueSet.includes(InsertTextMode.asIs)

      return page
        .complete({line, character}, data)
        .map(
          (
            {description, end, filter, kind, label, snippet, start},
            index
          ): CompletionItem => {
            // Other clients start each line of a snippet with the indentation that stands before it.
            const [indent] = keepsIndent
              ? ['']
              : (/^[\t ]*/.exec(page.lineAt(line).text.slice(0, start)) ?? [''])
            const text = snippet.replaceAll('\n' + indent, '\n')
            return {
              label,
              kind: kinds[kind],
              detail: description,
              filterText: filter ?? label,
              // Columns stay in the table's order.
              sortText: String(index).padStart(4, '0'),
              insertTextFormat: snippetSupport
                ? InsertTextFormat.Snippet
                : InsertTextFormat.PlainText,
              ...(keepsIndent && {insertTextMode: InsertTextMode.asIs}),
              textEdit: {
                range: {
                  start: {line, character: start},
                  end: {line, character: end}
                },
                newText: snippetSupport ? text : flattenSnippet(text)
              }
            }
          }
        )
    }
  )

  connection.onHover(async ({position, textDocument}) => {
    const {page} = await pages.get(textDocument.uri)
    const found = page.hover(position)
    const takesMarkdown =
      client.textDocument?.hover?.contentFormat?.includes('markdown')
    return found
      ? {
          contents: takesMarkdown
            ? {kind: 'markdown', value: found.markdown}
            : found.markdown,
          range: toRange(page, found)
        }
      : null
  })

  connection.onPrepareRename(async ({position, textDocument}) => {
    const {page} = await pages.get(textDocument.uri)
    const found = page.findKeyAt(position)
    return found ? {range: toRange(page, found), placeholder: found.key} : null
  })

  connection.onRenameRequest(
    async ({newName, position, textDocument: {uri}}) => {
      const {page, version} = await pages.get(uri)
      // Outside a table, another server may have something to rename.
      if (!page.blockAt(page.offsetAt(position))) return null
      return toWorkspaceEdit(
        uri,
        {page, version},
        await orRefuse(() => page.renameColumn(position, newName)),
        client
      )
    }
  )

  connection.onFoldingRanges(async ({textDocument}) =>
    (await pages.get(textDocument.uri)).page
      .findFolds()
      .map(({first, last}) => ({startLine: first, endLine: last}))
  )

  connection.onDocumentOnTypeFormatting(
    async ({position: {line}, textDocument}) => {
      const {page} = await pages.get(textDocument.uri)
      const indent = line > 0 ? page.findIndent(line - 1) : undefined
      const [old = ''] =
        (indent?.includes('>') ? /^[\t >]*/ : /^[\t ]*/).exec(
          page.lineAt(line).text
        ) ?? []
      return indent === undefined || indent === old
        ? []
        : [
            {
              range: {
                start: {line, character: 0},
                end: {line, character: old.length}
              },
              newText: indent
            }
          ]
    }
  )

  connection.listen()

  /** Some clients send no settings, and only answer. */
  function askForSettings(): void {
    if (client.workspace?.configuration)
      connection.workspace
        .getConfiguration(section)
        .then((own: unknown) => own && pages.configure(own))
        .catch(log)
  }

  function log(error: unknown): void {
    connection.console.error(String(error))
  }
}

// The grid is a custom editor for the page's own document, so that undo and saving are the editor's.
import {commands, Disposable, Uri, ViewColumn, window, workspace} from 'vscode'
import type {Webview} from 'vscode'
import {getPage, section} from '../editor/settings.js'
import {GridSession} from './grid-session.js'
import type {ToExtension} from './messages.js'

const viewType = `${section}.grid`

export function registerGrid(extension: Uri): Disposable[] {
  /** By document: where the cursor was when its grid was asked for. */
  const cursors = new Map<string, number>()

  return [
    commands.registerCommand(`${section}.editAsGrid`, async () => {
      if (!window.activeTextEditor) return
      const {document, selection} = window.activeTextEditor

      if ((await getPage(document)).listTables().length === 0) {
        void window.showWarningMessage(
          'This page has no block and no pipe table.'
        )
        return
      }

      cursors.set(String(document.uri), document.offsetAt(selection.active))
      await commands.executeCommand(
        'vscode.openWith',
        document.uri,
        viewType,
        ViewColumn.Beside
      )
    }),
    window.registerCustomEditorProvider(
      viewType,
      {
        resolveCustomTextEditor(document, panel) {
          const {webview} = panel
          const session = new GridSession(
            document,
            cursors.get(String(document.uri)) ?? 0,
            (message) => void webview.postMessage(message)
          )
          const listeners = Disposable.from(
            webview.onDidReceiveMessage((message: ToExtension) =>
              session.receive(message)
            ),
            workspace.onDidChangeTextDocument((event) => {
              if (event.document !== document) return
              session.track(event)
              // An undo may change a table that is not in view.
              session.refresh(
                event.reason
                  ? event.contentChanges.at(-1)?.rangeOffset
                  : undefined
              )
            }),
            window.onDidChangeTextEditorSelection(
              ({kind, selections: [selection], textEditor}) => {
                // With no kind, it is an edit that has moved the cursor, and not the user.
                if (kind && selection && textEditor.document === document)
                  session.refresh(document.offsetAt(selection.active))
              }
            )
          )

          panel.onDidDispose(() => void listeners.dispose())
          webview.options = {
            enableScripts: true,
            localResourceRoots: [Uri.joinPath(extension, 'dist')]
          }
          webview.html = createPage(webview, extension)
        }
      },
      {webviewOptions: {retainContextWhenHidden: true}}
    )
  ]
}

function createPage(webview: Webview, extension: Uri): string {
  const url = (name: string) =>
    String(webview.asWebviewUri(Uri.joinPath(extension, 'dist', name)))

  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="content-security-policy" content="default-src 'none'; script-src ${webview.cspSource}; style-src ${webview.cspSource}">
<title>Table Block grid</title>
<link rel="stylesheet" href="${url('grid.css')}">
<body><script src="${url('grid.js')}"></script></body>
</html>`
}

// The grid is a custom editor for the page's own document, so that undo and saving are the editor's.
import {commands, Disposable, Uri, ViewColumn, window, workspace} from 'vscode'
import type {TextDocument, TextEditor, Webview, WebviewPanel} from 'vscode'
import {registerCommand, section} from '../editor/documents.js'
import {getPage} from '../editor/pages.js'
import {GridSession} from './grid-session.js'

const viewType = `${section}.grid`
/** By document: where the cursor was when its grid was asked for. */
const cursors = new Map<string, number>()

export function registerGrid(extension: Uri): Disposable[] {
  const folder = Uri.joinPath(extension, 'dist')
  return [
    registerCommand('editAsGrid', editAsGrid),
    window.registerCustomEditorProvider(
      viewType,
      {
        resolveCustomTextEditor: (document, panel) =>
          open(document, panel, folder)
      },
      {webviewOptions: {retainContextWhenHidden: true}}
    )
  ]
}

async function editAsGrid({document, selection}: TextEditor): Promise<unknown> {
  const {uri} = document
  if ((await getPage(document)).listTables().length === 0)
    return void window.showWarningMessage(
      'This page has no block and no pipe table.'
    )
  cursors.set(String(uri), document.offsetAt(selection.active))
  return commands.executeCommand(
    'vscode.openWith',
    uri,
    viewType,
    ViewColumn.Beside
  )
}

function open(document: TextDocument, panel: WebviewPanel, folder: Uri): void {
  const {webview} = panel
  const offset = cursors.get(String(document.uri)) ?? 0
  const session = new GridSession(document, offset, webview)
  const listeners = Disposable.from(
    webview.onDidReceiveMessage(session.receive.bind(session)),
    workspace.onDidChangeTextDocument((event) => {
      if (event.document === document) session.track(event)
    }),
    window.onDidChangeTextEditorSelection(({kind, selections, textEditor}) => {
      // With no kind, it is an edit that has moved the cursor, and not the user.
      if (kind && selections[0] && textEditor.document === document)
        session.refresh(document.offsetAt(selections[0].active))
    })
  )

  panel.onDidDispose(() => void listeners.dispose())
  webview.options = {enableScripts: true, localResourceRoots: [folder]}
  webview.html = createPage(webview, folder)
}

function createPage(webview: Webview, folder: Uri): string {
  const url = (name: string) =>
    String(webview.asWebviewUri(Uri.joinPath(folder, name)))

  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="content-security-policy" content="default-src 'none'; script-src ${webview.cspSource}; style-src ${webview.cspSource}">
<title>Table Block grid</title>
<link rel="stylesheet" href="${url('grid.css')}">
<body><script src="${url('grid.js')}"></script></body>
</html>`
}

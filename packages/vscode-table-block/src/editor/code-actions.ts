import type {EditorPage} from 'table-block-service/internal'
import * as vscode from 'vscode'
import {findCommand} from './convert.js'
import {isChecked} from './diagnostics.js'
import {
  section,
  selector,
  toDiagnostic,
  toSelected,
  toWorkspaceEdit
} from './documents.js'
import {getPage} from './pages.js'

const {QuickFix, RefactorRewrite} = vscode.CodeActionKind

export function registerCodeActions(): vscode.Disposable {
  return vscode.languages.registerCodeActionsProvider(
    selector,
    {provideCodeActions},
    {providedCodeActionKinds: [QuickFix, RefactorRewrite]}
  )
}

async function provideCodeActions(
  document: vscode.TextDocument,
  range: vscode.Range,
  {diagnostics, triggerKind}: vscode.CodeActionContext
): Promise<vscode.CodeAction[]> {
  const page = await getPage(document)
  // The editor also asks by itself at each move of the cursor, which must not check a long page.
  const isAsked = triggerKind === vscode.CodeActionTriggerKind.Invoke
  const wantsFixes = isChecked(document) && (isAsked || diagnostics.length > 0)
  const lines = {first: range.start.line, last: range.end.line}
  const mends = wantsFixes ? await page.listMends(lines) : []
  const changes = isAsked ? page.listChanges(toSelected(range)) : []

  return [
    ...mends.map(({edits, finding, title}) => ({
      title,
      kind: QuickFix,
      diagnostics: [toDiagnostic(finding)],
      edit: toWorkspaceEdit(document, edits),
      isPreferred: true
    })),
    ...[...listCommands(page, lines.first), ...changes].map(
      ({name, title}) => ({
        title,
        kind: RefactorRewrite,
        command: {title, command: `${section}.${name}`}
      })
    )
  ]
}

function listCommands(page: EditorPage, line: number) {
  const form = page.findFormAt(line)
  const offers = page
    .listConversions(line)
    .map(({request, title}) => ({name: findCommand(request), title}))
  if (form === 'block' || form === 'pipes')
    offers.push({name: 'editAsGrid', title: 'Edit as grid'})
  if (form === 'copy' && vscode.workspace.isTrusted)
    offers.push({name: 'syncFile', title: 'Sync tables from data files'})
  return offers
}

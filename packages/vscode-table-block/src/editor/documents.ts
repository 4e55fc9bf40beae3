// Between the service's results and the editor's documents.
import {EditError, type TextEdit} from 'table-block'
import type {PageProblem} from 'table-block-service'
import * as vscode from 'vscode'

export const section = 'markdown-table-block'
export const selector: vscode.DocumentSelector = ['markdown', 'mdx']

/** A command for the active editor. A change that is refused is a warning. */
export function registerCommand(
  name: string,
  run: (editor: vscode.TextEditor) => Promise<unknown>
) {
  return vscode.commands.registerCommand(`${section}.${name}`, async () => {
    try {
      if (vscode.window.activeTextEditor)
        await run(vscode.window.activeTextEditor)
    } catch (error) {
      if (!(error instanceof EditError)) throw error
      void vscode.window.showWarningMessage(error.message)
    }
  })
}

export function toDiagnostic({place, reason, ruleId, severity}: PageProblem) {
  const toPosition = ({line, column} = {line: 1, column: 1}) =>
    new vscode.Position(line - 1, column - 1)
  const diagnostic = new vscode.Diagnostic(
    new vscode.Range(toPosition(place?.start), toPosition(place?.end)),
    reason,
    vscode.DiagnosticSeverity[severity === 'error' ? 'Error' : 'Warning']
  )
  return Object.assign(diagnostic, {code: ruleId, source: 'table-block'})
}

export function rangeIn(
  document: vscode.TextDocument,
  {start, end}: {start: number; end: number}
) {
  return new vscode.Range(document.positionAt(start), document.positionAt(end))
}

export function toWorkspaceEdit(
  document: vscode.TextDocument,
  edits: TextEdit[]
) {
  const result = new vscode.WorkspaceEdit()
  for (const edit of edits)
    result.replace(document.uri, rangeIn(document, edit), edit.text)
  return result
}

/** As one step to undo. */
export async function applyEdits(
  document: vscode.TextDocument,
  edits: TextEdit[]
) {
  const edit = toWorkspaceEdit(document, edits)
  if (edits.length > 0 && !(await vscode.workspace.applyEdit(edit)))
    throw new Error('The file cannot be changed.')
}

export function toSelected({start: {line, character}, end}: vscode.Range) {
  return {line, character, end}
}

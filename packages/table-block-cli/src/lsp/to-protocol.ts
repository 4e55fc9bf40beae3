import type {TextEdit} from 'table-block'
import type {PageProblem} from 'table-block-service'
import type {EditorPage} from 'table-block-service/internal'
import {
  DiagnosticSeverity,
  type Diagnostic,
  type Range,
  type WorkspaceEdit
} from 'vscode-languageserver/node'

export function toRange(
  page: EditorPage,
  {start, end}: {start: number; end: number}
): Range {
  return {start: page.caretAt(start), end: page.caretAt(end)}
}

/** `changes` is the form that every client takes. */
export function toWorkspaceEdit(
  uri: string,
  page: EditorPage,
  edits: TextEdit[]
): WorkspaceEdit {
  return {
    changes: {
      [uri]: edits.map((edit) => ({
        range: toRange(page, edit),
        newText: edit.text
      }))
    }
  }
}

export function toDiagnostic({
  place,
  reason,
  ruleId,
  severity
}: PageProblem): Diagnostic {
  const toPosition = ({line, column} = {line: 1, column: 1}) => ({
    line: line - 1,
    character: column - 1
  })
  return {
    range: {start: toPosition(place?.start), end: toPosition(place?.end)},
    severity:
      severity === 'error'
        ? DiagnosticSeverity.Error
        : DiagnosticSeverity.Warning,
    ...(ruleId && {code: ruleId}),
    source: 'table-block',
    message: reason
  }
}

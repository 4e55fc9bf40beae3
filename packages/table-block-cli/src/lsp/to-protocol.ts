import type {TextEdit} from 'table-block'
import type {PageProblem} from 'table-block-service'
import type {EditorPage} from 'table-block-service/internal'
import {
  DiagnosticSeverity,
  type ClientCapabilities,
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

/** `changes` is the form that every client takes. With a version, one can refuse edits that come too late. */
export function toWorkspaceEdit(
  uri: string,
  {page, version}: {page: EditorPage; version: number},
  given: TextEdit[],
  client: ClientCapabilities
): WorkspaceEdit {
  const edits = given.map((edit) => ({
    range: toRange(page, edit),
    newText: edit.text
  }))
  return client.workspace?.workspaceEdit?.documentChanges
    ? {documentChanges: [{textDocument: {uri, version}, edits}]}
    : {changes: {[uri]: edits}}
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

/** What a snippet gives with nothing filled in, for an editor that has none. */
export function flattenSnippet(snippet: string): string {
  const defaults = new Map<string, string>()
  return snippet.replaceAll(
    /\\([$\\}])|\$(\d+)|\$\{(\d+)[:|]([^,|}]*)[^}]*\}/g,
    (_, escaped?: string, plain = '', named?: string, text = '') => {
      if (named) defaults.set(named, String(text))
      return escaped ?? defaults.get(named ?? String(plain)) ?? ''
    }
  )
}

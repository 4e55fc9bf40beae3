import {EditError, type TextEdit} from 'table-block'
import type {PageProblem} from 'table-block-service'
import {respellSnippet} from 'table-block-service/internal'
import type {EditorPage, Suggestion} from 'table-block-service/internal'
import * as lsp from 'vscode-languageserver/node'

/** A page as the client had it at one time. */
export interface Version {
  page: EditorPage
  uri: string
  version: number
}

const kinds = {
  block: lsp.CompletionItemKind.Snippet,
  column: lsp.CompletionItemKind.Field,
  option: lsp.CompletionItemKind.Property,
  record: lsp.CompletionItemKind.Snippet,
  value: lsp.CompletionItemKind.EnumMember
}

export function toRange(page: EditorPage, range: {start: number; end: number}) {
  return {start: page.caretAt(range.start), end: page.caretAt(range.end)}
}

/** A change that is refused becomes an answer that the client shows. */
export async function toWorkspaceEdit(
  {page, uri, version}: Version,
  getEdits: () => Promise<TextEdit[]> | TextEdit[],
  client: lsp.ClientCapabilities
): Promise<lsp.WorkspaceEdit> {
  try {
    const edits = (await getEdits()).map((edit) =>
      lsp.TextEdit.replace(toRange(page, edit), edit.text)
    )
    // `changes` is the form that every client takes. With a version, one can refuse edits that come too late.
    return client.workspace?.workspaceEdit?.documentChanges
      ? {documentChanges: [{textDocument: {uri, version}, edits}]}
      : {changes: {[uri]: edits}}
  } catch (error) {
    if (!(error instanceof EditError)) throw error
    throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.message)
  }
}

export function toDiagnostic(problem: PageProblem): lsp.Diagnostic {
  const {place, reason, ruleId, severity} = problem
  const toPosition = ({line, column} = {line: 1, column: 1}) =>
    lsp.Position.create(line - 1, column - 1)
  return lsp.Diagnostic.create(
    {start: toPosition(place?.start), end: toPosition(place?.end)},
    reason,
    lsp.DiagnosticSeverity[severity === 'error' ? 'Error' : 'Warning'],
    ruleId,
    'table-block'
  )
}

export function toCompletions(
  suggestions: Suggestion[],
  page: EditorPage,
  line: number,
  client: lsp.ClientCapabilities
): lsp.CompletionItem[] {
  const {snippetSupport, insertTextModeSupport} =
    client.textDocument?.completion?.completionItem ?? {}
  const {asIs} = lsp.InsertTextMode
  const keepsIndent =
    !snippetSupport || insertTextModeSupport?.valueSet.includes(asIs)

  return suggestions.map((one, index) => {
    // Other clients start each line of a snippet with the indentation that stands before it.
    const before = keepsIndent ? '' : page.lineAt(line).text.slice(0, one.start)
    const snippet = one.snippet.replaceAll(
      '\n' + /^[\t ]*/.exec(before)?.[0],
      '\n'
    )
    return {
      label: one.label,
      kind: kinds[one.kind],
      detail: one.description,
      filterText: one.filter ?? one.label,
      // Columns stay in the table's order.
      sortText: String(index).padStart(4, '0'),
      insertTextFormat:
        lsp.InsertTextFormat[snippetSupport ? 'Snippet' : 'PlainText'],
      ...(keepsIndent && {insertTextMode: asIs}),
      textEdit: lsp.TextEdit.replace(
        lsp.Range.create(line, one.start, line, one.end),
        snippetSupport ? snippet : respellSnippet(snippet, (_, text) => text)
      )
    }
  })
}

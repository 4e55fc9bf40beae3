import type {Position, TextEdit} from 'table-block'
import {
  Range,
  workspace,
  WorkspaceEdit,
  type DocumentSelector,
  type TextDocument
} from 'vscode'

export const selector: DocumentSelector = ['markdown', 'mdx']

export function toRange({start, end}: Position): Range {
  return new Range(
    start.line - 1,
    start.column - 1,
    end.line - 1,
    end.column - 1
  )
}

export function rangeIn(
  document: TextDocument,
  {start, end}: {start: number; end: number}
): Range {
  return new Range(document.positionAt(start), document.positionAt(end))
}

export function toWorkspaceEdit(
  document: TextDocument,
  edits: TextEdit[]
): WorkspaceEdit {
  const result = new WorkspaceEdit()
  for (const edit of edits)
    result.replace(document.uri, rangeIn(document, edit), edit.text)
  return result
}

/** As one step to undo. */
export async function applyEdits(
  document: TextDocument,
  edits: TextEdit[]
): Promise<void> {
  if (
    edits.length > 0 &&
    !(await workspace.applyEdit(toWorkspaceEdit(document, edits)))
  )
    throw new Error('The file cannot be changed.')
}

export function toSelected({start: {line, character}, end}: Range) {
  return {line, character, end}
}

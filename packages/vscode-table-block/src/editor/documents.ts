import type {Position, TextEdit} from 'table-block/internal'
import {
  Range,
  workspace,
  WorkspaceEdit,
  type DocumentSelector,
  type TextDocument
} from 'vscode'

export const selector: DocumentSelector = ['markdown', 'mdx']

export function kindOf({languageId, uri}: TextDocument): {mdx: boolean} {
  return {mdx: languageId === 'mdx' || /\.mdx$/i.test(uri.path)}
}

export function toRange({start, end}: Position): Range {
  return new Range(
    start.line - 1,
    start.column - 1,
    end.line - 1,
    end.column - 1
  )
}

/** As one step to undo. */
export async function applyEdits(
  document: TextDocument,
  edits: TextEdit[]
): Promise<void> {
  const edit = new WorkspaceEdit()

  for (const {start, end, text} of edits)
    edit.replace(
      document.uri,
      new Range(document.positionAt(start), document.positionAt(end)),
      text
    )

  if (edits.length > 0 && !(await workspace.applyEdit(edit)))
    throw new Error('The file cannot be changed.')
}

// What the editor asks about a block's keys and records.
import * as vscode from 'vscode'
import {rangeIn, selector, toWorkspaceEdit} from './documents.js'
import {getPage} from './pages.js'

const kinds = {
  column: vscode.CompletionItemKind.Field,
  option: vscode.CompletionItemKind.Property,
  record: vscode.CompletionItemKind.Snippet,
  value: vscode.CompletionItemKind.EnumMember
}

const provider: vscode.CompletionItemProvider &
  vscode.FoldingRangeProvider &
  vscode.HoverProvider &
  vscode.RenameProvider = {
  async provideCompletionItems(document, position) {
    const {line} = position
    const found = await (await getPage(document)).completeAll(position)
    // New blocks are snippets of the editor's own.
    return found.flatMap((one, index) =>
      one.kind === 'block'
        ? []
        : {
            label: one.label,
            kind: kinds[one.kind],
            documentation: new vscode.MarkdownString(one.description),
            filterText: one.filter ?? one.label,
            insertText: new vscode.SnippetString(one.snippet),
            keepWhitespace: true,
            range: new vscode.Range(line, one.start, line, one.end),
            // Columns stay in the table's order.
            sortText: String(index).padStart(4, '0')
          }
    )
  },
  async provideFoldingRanges(document) {
    const folds = (await getPage(document)).findFolds()
    return folds.map(({first, last}) => new vscode.FoldingRange(first, last))
  },
  async provideHover(document, position) {
    const found = (await getPage(document)).hover(position)
    return found && new vscode.Hover(found.markdown, rangeIn(document, found))
  },
  async prepareRename(document, position) {
    const found = (await getPage(document)).findKeyAt(position)
    return found && {range: rangeIn(document, found), placeholder: found.key}
  },
  async provideRenameEdits(document, position, to) {
    const page = await getPage(document)
    const edits = page.findKeyAt(position) && page.renameColumn(position, to)
    return edits && toWorkspaceEdit(document, edits)
  }
}

export function registerStructure(): vscode.Disposable[] {
  return [
    vscode.languages.registerCompletionItemProvider(selector, provider, '='),
    vscode.languages.registerFoldingRangeProvider(selector, provider),
    vscode.languages.registerHoverProvider(selector, provider),
    vscode.languages.registerRenameProvider(selector, provider)
  ]
}

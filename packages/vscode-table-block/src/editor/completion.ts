import {complete} from 'table-block-service/internal'
import {
  CompletionItem,
  CompletionItemKind,
  languages,
  MarkdownString,
  Range,
  SnippetString,
  type Disposable
} from 'vscode'
import {selector} from './documents.js'
import {getSettings} from './settings.js'

const kinds = {
  column: CompletionItemKind.Field,
  option: CompletionItemKind.Property,
  record: CompletionItemKind.Snippet,
  value: CompletionItemKind.EnumMember
}

export function registerCompletion(): Disposable {
  return languages.registerCompletionItemProvider(
    selector,
    {
      provideCompletionItems: (document, {line, character}) =>
        complete(document, line, character, getSettings().tags).map(
          ({description, end, filter, kind, label, snippet, start}, index) =>
            Object.assign(new CompletionItem(label, kinds[kind]), {
              documentation: new MarkdownString(description),
              filterText: filter ?? label,
              insertText: new SnippetString(snippet),
              keepWhitespace: true,
              range: new Range(line, start, line, end),
              // Columns stay in the table's order.
              sortText: String(index).padStart(4, '0')
            })
        )
    },
    '='
  )
}

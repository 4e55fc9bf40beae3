import {complete} from 'table-block-service/internal'
import {createTags} from 'table-block/internal'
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
import {getConfig} from './settings.js'

const kinds = {
  block: CompletionItemKind.Snippet,
  column: CompletionItemKind.Field,
  option: CompletionItemKind.Property,
  record: CompletionItemKind.Snippet,
  value: CompletionItemKind.EnumMember
}

export function registerCompletion(): Disposable {
  return languages.registerCompletionItemProvider(
    selector,
    {
      provideCompletionItems: async (document, {line, character}) =>
        // New blocks are snippets of the editor's own.
        complete(
          document,
          line,
          character,
          createTags(await getConfig(document))
        )
          .filter(({kind}) => kind !== 'block')
          .map(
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

// What the editor asks about a block's keys and records.
import {
  CompletionItem,
  CompletionItemKind,
  FoldingRange,
  Hover,
  languages,
  MarkdownString,
  Range,
  SnippetString,
  type Disposable
} from 'vscode'
import {CopyFinder} from './copies.js'
import {rangeIn, selector, toWorkspaceEdit} from './documents.js'
import {getPage} from './settings.js'

export function registerStructure(): Disposable[] {
  return [
    languages.registerHoverProvider(selector, {
      async provideHover(document, position) {
        const found = (await getPage(document)).hover(position)
        return (
          found &&
          new Hover(
            new MarkdownString(found.markdown),
            rangeIn(document, found)
          )
        )
      }
    }),
    languages.registerRenameProvider(selector, {
      async prepareRename(document, position) {
        const found = (await getPage(document)).findKeyAt(position)
        return (
          found && {range: rangeIn(document, found), placeholder: found.key}
        )
      },
      async provideRenameEdits(document, position, to) {
        const page = await getPage(document)
        return (
          page.findKeyAt(position) &&
          toWorkspaceEdit(document, page.renameColumn(position, to))
        )
      }
    }),
    languages.registerFoldingRangeProvider(selector, {
      provideFoldingRanges: async (document) =>
        (await getPage(document))
          .findFolds()
          .map(({first, last}) => new FoldingRange(first, last))
    })
  ]
}

const kinds = {
  block: CompletionItemKind.Snippet,
  column: CompletionItemKind.Field,
  option: CompletionItemKind.Property,
  record: CompletionItemKind.Snippet,
  value: CompletionItemKind.EnumMember
}

export function registerCompletion(copies: CopyFinder): Disposable {
  return languages.registerCompletionItemProvider(
    selector,
    {
      async provideCompletionItems(document, {line, character}) {
        const page = await getPage(document)
        const data = await copies
          .get(document, page)
          ?.findWords({line, character})
        // New blocks are snippets of the editor's own.
        return page
          .complete({line, character}, data)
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
      }
    },
    '='
  )
}

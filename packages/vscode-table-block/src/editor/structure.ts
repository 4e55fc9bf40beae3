// What the editor asks about a block's keys and records.
import {
  findFolds,
  findKeyAt,
  hover,
  renameColumn
} from 'table-block-service/internal'
import {
  FoldingRange,
  Hover,
  languages,
  MarkdownString,
  type Disposable
} from 'vscode'
import {rangeIn, selector, toWorkspaceEdit} from './documents.js'
import {getPage} from './get-page.js'

export function registerStructure(): Disposable[] {
  return [
    languages.registerHoverProvider(selector, {
      async provideHover(document, position) {
        const found = hover(await getPage(document), position)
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
        const found = findKeyAt(await getPage(document), position)
        return (
          found && {range: rangeIn(document, found), placeholder: found.key}
        )
      },
      async provideRenameEdits(document, position, to) {
        const page = await getPage(document)
        return (
          findKeyAt(page, position) &&
          toWorkspaceEdit(document, renameColumn(page, position, to))
        )
      }
    }),
    languages.registerFoldingRangeProvider(selector, {
      provideFoldingRanges: async (document) =>
        findFolds(await getPage(document)).map(
          ({first, last}) => new FoldingRange(first, last)
        )
    })
  ]
}

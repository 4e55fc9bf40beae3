import {findFence, pasteCells} from 'table-block-service/internal'
import {
  DocumentDropOrPasteEditKind,
  DocumentPasteEdit,
  languages,
  type Disposable
} from 'vscode'
import {selector} from './documents.js'
import {getSettings} from './settings.js'

const kind = DocumentDropOrPasteEditKind.Empty.append('markdown', 'tableBlock')

export function registerPaste(): Disposable {
  return languages.registerDocumentPasteEditProvider(
    selector,
    {
      async provideDocumentPasteEdits(document, [range], data) {
        const cells = await data.get('text/plain')?.asString()
        if (
          !range ||
          !cells?.includes('\t') ||
          findFence(document, range.start.line, getSettings().tags)
        )
          return
        const before = document
          .lineAt(range.start)
          .text.slice(0, range.start.character)
        const after = document.lineAt(range.end).text.slice(range.end.character)

        return pasteCells(cells, {before, after}, getSettings().format).map(
          ({language, text}) =>
            // An ordinary paste stays one of text.
            Object.assign(
              new DocumentPasteEdit(
                text,
                `Insert Table Block (${language.toUpperCase()})`,
                kind.append(language)
              ),
              {
                yieldTo: [DocumentDropOrPasteEditKind.Text]
              }
            )
        )
      }
    },
    {pasteMimeTypes: ['text/plain'], providedPasteEditKinds: [kind]}
  )
}

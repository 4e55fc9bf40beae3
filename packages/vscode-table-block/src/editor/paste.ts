import {DocumentDropOrPasteEditKind, DocumentPasteEdit, languages} from 'vscode'
import type {Disposable} from 'vscode'
import {selector, toWorkspaceEdit} from './documents.js'
import {getPage} from './settings.js'

const parentKind = DocumentDropOrPasteEditKind.Empty.append(
  'markdown',
  'tableBlock'
)
const titles = {
  rows: 'Insert as Records',
  tsv: 'Insert Table Block (TSV)',
  yaml: 'Insert Table Block (YAML)'
}

export function registerPaste(): Disposable {
  return languages.registerDocumentPasteEditProvider(
    selector,
    {
      async provideDocumentPasteEdits(document, [range, other], data) {
        if (!range || other) return
        const [text, html] = await Promise.all(
          ['text/plain', 'text/html'].map(async (type) =>
            data.get(type)?.asString()
          )
        )
        const offsets = {
          start: document.offsetAt(range.start),
          end: document.offsetAt(range.end)
        }

        return (await getPage(document))
          .listPastes(offsets, {html, text})
          .map(({edits, kind}) =>
            // The editor would indent inserted text once more, as it does a snippet. It leaves a further edit alone.
            Object.assign(
              new DocumentPasteEdit('', titles[kind], parentKind.append(kind)),
              {
                additionalEdit: toWorkspaceEdit(document, edits),
                // Outside a block, an ordinary paste stays one of text.
                yieldTo:
                  kind === 'rows' ? [] : [DocumentDropOrPasteEditKind.Text]
              }
            )
          )
      }
    },
    {
      pasteMimeTypes: ['text/plain', 'text/html'],
      providedPasteEditKinds: [parentKind]
    }
  )
}

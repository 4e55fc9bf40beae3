import * as vscode from 'vscode'
import {selector, toWorkspaceEdit} from './documents.js'
import {getPage} from './pages.js'

const {Empty, Text} = vscode.DocumentDropOrPasteEditKind
const parentKind = Empty.append('markdown', 'tableBlock')
const pasteMimeTypes = ['text/plain', 'text/html']
const titles = {
  rows: 'Insert as Records',
  tsv: 'Insert Table Block (TSV)',
  yaml: 'Insert Table Block (YAML)'
}

export function registerPaste(): vscode.Disposable {
  return vscode.languages.registerDocumentPasteEditProvider(
    selector,
    {provideDocumentPasteEdits},
    {pasteMimeTypes, providedPasteEditKinds: [parentKind]}
  )
}

async function provideDocumentPasteEdits(
  document: vscode.TextDocument,
  [range, other]: readonly vscode.Range[],
  data: vscode.DataTransfer
): Promise<vscode.DocumentPasteEdit[]> {
  if (!range || other) return []
  const texts = pasteMimeTypes.map(async (type) => data.get(type)?.asString())
  const [text, html] = await Promise.all(texts)
  const page = await getPage(document)
  const [start, end] = [page.offsetAt(range.start), page.offsetAt(range.end)]

  return page.listPastes({start, end}, {html, text}).map(({edits, kind}) => ({
    title: titles[kind],
    kind: parentKind.append(kind),
    // The editor would indent inserted text once more, as it does a snippet. It leaves a further edit alone.
    insertText: '',
    additionalEdit: toWorkspaceEdit(document, edits),
    // Outside a block, an ordinary paste stays one of text.
    yieldTo: kind === 'rows' ? [] : [Text]
  }))
}

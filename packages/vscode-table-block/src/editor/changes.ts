// The commands for rows and columns.
import {changeNames, type ChangeName} from 'table-block-service/internal'
import {Selection, SnippetString, window} from 'vscode'
import type {Disposable, TextEditor} from 'vscode'
import {applyEdits, rangeIn, registerCommand, toSelected} from './documents.js'
import {getPage} from './pages.js'

export function registerChanges(): Disposable[] {
  return [
    ...changeNames.map((name) =>
      registerCommand(name, (editor) => change(editor, name))
    ),
    registerCommand('addRecord', addRecord)
  ]
}

async function addRecord(editor: TextEditor): Promise<void> {
  const {document} = editor
  const edit = (await getPage(document)).addRecord(editor.selection.active)
  await editor.insertSnippet(
    new SnippetString(edit.text),
    rangeIn(document, edit)
  )
}

async function change(editor: TextEditor, name: ChangeName): Promise<void> {
  const {document} = editor
  const key = name.startsWith('insertColumn')
    ? await window.showInputBox({prompt: 'The key of the new column'})
    : ''
  if (key === undefined) return
  const page = await getPage(document)
  const selected = toSelected(editor.selection)
  const {comments, cursor, edits} = page.makeChange(selected, name, key)
  await applyEdits(document, edits)
  if (comments.length > 0)
    void window.showInformationMessage(`Also deleted: ${comments.join(', ')}`)
  if (cursor === undefined) return
  const position = document.positionAt(cursor)
  editor.selection = new Selection(position, position)
  editor.revealRange(editor.selection)
}

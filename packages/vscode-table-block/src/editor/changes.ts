// The commands for rows and columns.
import {EditError} from 'table-block'
import {changeNames, type ChangeName} from 'table-block-service/internal'
import {commands, Selection, SnippetString, window} from 'vscode'
import type {Disposable, TextEditor} from 'vscode'
import {applyEdits, rangeIn, toSelected} from './documents.js'
import {getPage, section} from './settings.js'

export function registerChanges(): Disposable[] {
  return [
    ...changeNames.map((name) =>
      register(name, (editor) => change(editor, name))
    ),
    register('addRecord', async (editor) => {
      const edit = (await getPage(editor.document)).addRecord(
        editor.selection.active
      )
      await editor.insertSnippet(
        new SnippetString(edit.text),
        rangeIn(editor.document, edit)
      )
    })
  ]
}

function register(
  name: string,
  run: (editor: TextEditor) => Promise<void>
): Disposable {
  return commands.registerCommand(`${section}.${name}`, async () => {
    try {
      if (window.activeTextEditor) await run(window.activeTextEditor)
    } catch (error) {
      if (!(error instanceof EditError)) throw error
      void window.showWarningMessage(error.message)
    }
  })
}

async function change(editor: TextEditor, name: ChangeName): Promise<void> {
  const {document} = editor
  const key = name.startsWith('insertColumn')
    ? await window.showInputBox({prompt: 'The key of the new column'})
    : ''
  if (key === undefined) return
  const {comments, cursor, edits} = (await getPage(document)).makeChange(
    toSelected(editor.selection),
    name,
    key
  )
  await applyEdits(document, edits)
  if (comments.length > 0)
    void window.showInformationMessage(`Also deleted: ${comments.join(', ')}`)
  if (cursor === undefined) return
  editor.selection = new Selection(
    document.positionAt(cursor),
    document.positionAt(cursor)
  )
  editor.revealRange(editor.selection)
}

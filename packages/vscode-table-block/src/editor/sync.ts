import {syncText, type LoadData} from 'table-block-service'
import {VFile} from 'vfile'
import {
  commands,
  window,
  workspace,
  type Disposable,
  type TextDocument,
  type Uri
} from 'vscode'
import {applyEdits, kindOf} from './documents.js'
import {getSettings, section} from './settings.js'

export type CreateLoader = (page: Uri) => LoadData

export const syncCommand = `${section}.syncFile`

export function registerSync(createLoader: CreateLoader): Disposable {
  return commands.registerCommand(syncCommand, async () => {
    const document = window.activeTextEditor?.document
    if (!workspace.isTrusted)
      throw new Error(
        'Syncing reads data files, so it needs a trusted workspace.'
      )
    if (document?.isUntitled)
      throw new Error(
        'Save this file first, since the paths of data files are relative to it.'
      )
    if (document) await sync(document, createLoader(document.uri))
  })
}

async function sync(document: TextDocument, load: LoadData): Promise<void> {
  const {version} = document
  const file = new VFile({
    path: workspace.asRelativePath(document.uri),
    value: document.getText()
  })
  const {count, data, stale} = await syncText(
    file,
    kindOf(document),
    load,
    getSettings().format
  )
  if (document.version !== version)
    throw new Error(
      'The file changed while its data was read. Run the command again.'
    )
  await applyEdits(document, stale)

  const problems = [file, ...data].flatMap(({messages, path}) =>
    messages.map(({line, reason}) => `${path}:${line}: ${reason}`)
  )
  for (const problem of problems.slice(0, 3))
    void window.showWarningMessage(problem)
  if (problems.length > 0) return
  void window.showInformationMessage(
    count > 0
      ? `Tables updated: ${stale.length} of ${count}.`
      : 'No table here names a data file with `src`.'
  )
}

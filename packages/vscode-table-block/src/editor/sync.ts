import {syncPage} from 'table-block-service'
import {
  commands,
  Uri,
  window,
  workspace,
  type Disposable,
  type TextDocument
} from 'vscode'
import {applyEdits} from './documents.js'
import {createFiles, type Resolve} from './editor-files.js'
import {getConfig, section} from './settings.js'

export const syncCommand = `${section}.syncFile`

export function registerSync(resolve: Resolve | undefined): Disposable {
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
    if (document) await sync(document, resolve)
  })
}

async function sync(
  document: TextDocument,
  resolve: Resolve | undefined
): Promise<void> {
  const config = await getConfig(document)
  const {version} = document
  const {uri} = document
  const root = workspace.getWorkspaceFolder(uri)?.uri ?? Uri.joinPath(uri, '..')
  const {count, edits, problems} = await syncPage(document.getText(), {
    ...config,
    files: createFiles(root, resolve),
    folder: root.path,
    path: uri.path
  })
  if (document.version !== version)
    throw new Error(
      'The file changed while its data was read. Run the command again.'
    )
  await applyEdits(document, edits)

  for (const {file, line, reason} of problems.slice(0, 3))
    void window.showWarningMessage(
      `${file?.path ?? workspace.asRelativePath(uri)}:${line ?? 1}: ${reason}`
    )
  if (problems.length > 0) return
  void window.showInformationMessage(
    count > 0
      ? `Tables updated: ${edits.length} of ${count}.`
      : 'No table here names a data file with `src`.'
  )
}

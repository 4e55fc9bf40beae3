import {syncPage} from 'table-block-service'
import {
  commands,
  window,
  workspace,
  type Disposable,
  type TextDocument
} from 'vscode'
import {CopyFinder} from './copies.js'
import {applyEdits} from './documents.js'
import {getConfig, section} from './settings.js'

export function registerSync(copies: CopyFinder): Disposable {
  return commands.registerCommand(`${section}.syncFile`, async () => {
    const document = window.activeTextEditor?.document
    if (!workspace.isTrusted)
      throw new Error(
        'Syncing reads data files, so it needs a trusted workspace.'
      )
    if (document?.isUntitled)
      throw new Error(
        'Save this file first, since the paths of data files are relative to it.'
      )
    if (document) await sync(document, copies)
  })
}

async function sync(document: TextDocument, copies: CopyFinder): Promise<void> {
  const config = await getConfig(document)
  const {uri, version} = document

  const {count, edits, problems} = await syncPage(document.getText(), {
    ...config,
    ...copies.accessOf(document)
  })
  if (document.version !== version)
    throw new Error(
      'The file changed while its data was read. Run the command again.'
    )
  await applyEdits(document, edits)

  const faults = problems.filter(({severity}) => severity !== 'info')

  for (const {file, line, reason} of faults.slice(0, 3))
    void window.showWarningMessage(
      `${file?.path ?? workspace.asRelativePath(uri)}:${line ?? 1}: ${reason}`
    )
  if (faults.length > 0) return
  void window.showInformationMessage(
    count > 0
      ? `Tables updated: ${edits.length} of ${count}.`
      : 'No table here names a data file with `src`.'
  )
}

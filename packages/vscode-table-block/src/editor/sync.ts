import {syncPage} from 'table-block-service'
import {window, workspace, type TextEditor} from 'vscode'
import {applyEdits} from './documents.js'
import {accessOf} from './pages.js'
import {getConfig} from './settings.js'

export async function syncFile({document}: TextEditor): Promise<void> {
  if (!workspace.isTrusted)
    throw new Error(
      'Syncing reads data files, so it needs a trusted workspace.'
    )
  if (document.isUntitled)
    throw new Error(
      'Save this file first, since the paths of data files are relative to it.'
    )
  const options = {...(await getConfig(document)), ...accessOf(document)}
  const {uri, version} = document
  const {count, edits, problems} = await syncPage(document.getText(), options)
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

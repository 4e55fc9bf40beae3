import {createDataLoader} from 'table-block-cli/internal/read-data'
import {Uri, workspace, type ExtensionContext} from 'vscode'
import {loadThroughEditor} from './editor/load-data.js'
import {start} from './start.js'

export function activate(context: ExtensionContext) {
  return start(context, (page) => {
    if (page.scheme !== 'file') return loadThroughEditor(page)
    const root =
      workspace.getWorkspaceFolder(page)?.uri ?? Uri.joinPath(page, '..')
    return createDataLoader(page.fsPath, root.fsPath)
  })
}

import type {LoadData} from 'table-block-service'
import {defaultSizeLimit, quote} from 'table-block/internal'
import {FileType, Uri, workspace} from 'vscode'

/** For the web, and for virtual files. The editor cannot say where a link leads, so none is followed. */
export function loadThroughEditor(page: Uri): LoadData {
  return async (src) => {
    const refuse = (cause: string) =>
      new Error(`Cannot read ${quote(src)}: ${cause}.`)
    const root = workspace
      .getWorkspaceFolder(page)
      ?.uri.path.replace(/\/?$/, '/')
    const uri = Uri.joinPath(page, '..', src)
    if (!root || !uri.path.startsWith(root))
      throw refuse('it is outside the workspace folder')

    for (
      let part = uri;
      part.path.length > root.length;
      part = Uri.joinPath(part, '..')
    ) {
      const {size, type} = await workspace.fs.stat(part)
      if (type & FileType.SymbolicLink)
        throw refuse('links are not followed here')
      if (size > defaultSizeLimit) throw refuse('it passes the size limit')
    }

    return {
      path: workspace.asRelativePath(uri),
      bytes: await workspace.fs.readFile(uri)
    }
  }
}

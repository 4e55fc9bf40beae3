import type {Files} from 'table-block-service'
import {Disposable, FileType, workspace, type Uri} from 'vscode'

/** Only a desktop can say where a link leads. It sets this, and elsewhere no link is followed. */
export const disk: Partial<Pick<Files, 'resolve'>> = {}

/** The editor's file system, as the service takes it. */
export function createFiles(root: Uri): Files {
  const stat = async (path: string) => workspace.fs.stat(root.with({path}))

  return {
    resolve: (root.scheme === 'file' && disk.resolve) || refuseLinks,
    async stat(path) {
      const {size, type} = await stat(path)
      return {isFile: Boolean(type & FileType.File), size}
    },
    read: async (path) => workspace.fs.readFile(root.with({path})),
    list: async (path) =>
      (await workspace.fs.readDirectory(root.with({path}))).map(
        ([name, type]) => ({name, isFolder: type === FileType.Directory})
      )
  }

  async function refuseLinks(path: string): Promise<string> {
    const folder = root.path.replace(/\/?$/, '/')
    if (!(path + '/').startsWith(folder))
      throw new Error('it is outside the workspace folder')
    if (path.length <= folder.length) return path
    if ((await stat(path)).type & FileType.SymbolicLink)
      throw new Error('links are not followed here')
    await refuseLinks(path.replace(/\/[^/]*$/, ''))
    return path
  }
}

/** Not every file system can be watched, so saving a file that `isWanted` counts too. */
export function watchFiles(
  glob: string,
  onChange: () => void,
  isWanted: (uri: Uri) => boolean = () => true
): Disposable {
  const watcher = workspace.createFileSystemWatcher(glob)
  return Disposable.from(
    watcher,
    watcher.onDidCreate(onChange),
    watcher.onDidChange(onChange),
    watcher.onDidDelete(onChange),
    workspace.onDidSaveTextDocument(({uri}) => isWanted(uri) && onChange())
  )
}

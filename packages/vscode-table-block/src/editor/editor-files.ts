import type {Files} from 'table-block-service'
import {FileType, type Uri, workspace} from 'vscode'

/** The real path of a file on this machine. */
export type Resolve = (path: string) => Promise<string>

/** The editor's file system, as the service takes it. Only `resolve` can say where a link leads, so without it none is followed. */
export function createFiles(root: Uri, resolve: Resolve | undefined): Files {
  const stat = async (path: string) => workspace.fs.stat(root.with({path}))

  return {
    resolve: resolve && root.scheme === 'file' ? resolve : refuseLinks,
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

    for (
      let part = path;
      part.length > folder.length;
      part = part.replace(/\/[^/]*$/, '')
    ) {
      if ((await stat(part)).type & FileType.SymbolicLink)
        throw new Error('links are not followed here')
    }

    return path
  }
}

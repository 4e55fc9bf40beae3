import type {SyncOptions} from 'table-block-service'
import {Copies, EditorPage} from 'table-block-service/internal'
import {Disposable, Uri, workspace, type TextDocument} from 'vscode'
import type {Resolve} from './editor-files.js'
import {createFiles} from './editor-files.js'

/** Reads the data files of pages, and forgets what it has read when one may have changed. */
export class CopyFinder {
  #found = new WeakMap<EditorPage, Copies>()

  constructor(private readonly resolve: Resolve | undefined) {}

  /** Nothing outside the page's workspace folder is read, unless its git work tree reaches further. */
  accessOf({
    uri
  }: TextDocument): Pick<SyncOptions, 'files' | 'folder' | 'path'> {
    const root =
      workspace.getWorkspaceFolder(uri)?.uri ?? Uri.joinPath(uri, '..')
    return {
      files: createFiles(root, this.resolve),
      folder: root.path,
      path: uri.path
    }
  }

  /** Gives nothing where no file may be read. */
  get(document: TextDocument, page: EditorPage): Copies | undefined {
    if (!workspace.isTrusted || document.isUntitled) return
    const copies =
      this.#found.get(page) ?? new Copies(page, this.accessOf(document))
    this.#found.set(page, copies)
    return copies
  }

  watch(onChange: () => void): Disposable {
    const watcher = workspace.createFileSystemWatcher(Copies.dataFiles)
    const forget = () => {
      this.#found = new WeakMap()
      onChange()
    }

    return Disposable.from(
      watcher,
      watcher.onDidCreate(forget),
      watcher.onDidChange(forget),
      watcher.onDidDelete(forget),
      // Not every file system can be watched.
      workspace.onDidSaveTextDocument(forget),
      workspace.onDidGrantWorkspaceTrust(forget)
    )
  }
}

// The service's page for each document, with the way to its data files.
import {EditorPage} from 'table-block-service/internal'
import {Uri, workspace, type TextDocument} from 'vscode'
import {createFiles} from './editor-files.js'
import {getConfig} from './settings.js'

const pages = new WeakMap<TextDocument, {version: number; page: EditorPage}>()

/** The document as it is once its options are read. */
export async function getPage(document: TextDocument): Promise<EditorPage> {
  const config = await getConfig(document)
  const {isUntitled, version} = document
  const last = pages.get(document)
  if (last?.version === version && last.page.options === config)
    return last.page
  const access =
    workspace.isTrusted && !isUntitled ? accessOf(document) : undefined
  const page = new EditorPage(document.getText(), config, last?.page, access)
  pages.set(document, {version, page})
  return page
}

export function forgetDataFiles(): void {
  for (const one of workspace.textDocuments) pages.get(one)?.page.forgetFiles()
}

/** Nothing outside the page's workspace folder is read, unless its git work tree reaches further. */
export function accessOf({uri}: TextDocument) {
  const root = workspace.getWorkspaceFolder(uri)?.uri ?? Uri.joinPath(uri, '..')
  return {files: createFiles(root), folder: root.path, path: uri.path}
}

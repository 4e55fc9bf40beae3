import {realpath} from 'node:fs/promises'
import {Uri} from 'vscode'
import {disk} from './editor/editor-files.js'

export {activate} from './start.js'

disk.resolve = async (path) =>
  Uri.file(await realpath(Uri.file(path).fsPath)).path

import {realpath} from 'node:fs/promises'
import {Uri, type ExtensionContext} from 'vscode'
import {start} from './start.js'

export function activate(context: ExtensionContext) {
  return start(
    context,
    async (path) => Uri.file(await realpath(Uri.file(path).fsPath)).path
  )
}

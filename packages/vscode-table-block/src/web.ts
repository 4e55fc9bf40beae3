import type {ExtensionContext} from 'vscode'
import {loadThroughEditor} from './editor/load-data.js'
import {start} from './start.js'

export function activate(context: ExtensionContext) {
  return start(context, loadThroughEditor)
}

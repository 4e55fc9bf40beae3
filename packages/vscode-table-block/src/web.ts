import type {ExtensionContext} from 'vscode'
import {start} from './start.js'

export function activate(context: ExtensionContext) {
  return start(context, undefined)
}

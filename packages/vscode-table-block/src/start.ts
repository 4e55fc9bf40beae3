import {dataFiles, enterRules} from 'table-block-service/internal'
import {IndentAction, languages, window, type ExtensionContext} from 'vscode'
import {registerChanges} from './editor/changes.js'
import {registerCodeActions} from './editor/code-actions.js'
import {registerConverting} from './editor/convert.js'
import {checkAll, registerDiagnostics} from './editor/diagnostics.js'
import {registerCommand} from './editor/documents.js'
import {watchFiles} from './editor/editor-files.js'
import {forgetDataFiles} from './editor/pages.js'
import {registerPaste} from './editor/paste.js'
import {watchConfig} from './editor/settings.js'
import {registerStructure} from './editor/structure.js'
import {syncFile} from './editor/sync.js'
import {registerGrid} from './grid/register-grid.js'
import {Preview} from './preview.js'

export function activate(context: ExtensionContext) {
  const preview = new Preview()

  context.subscriptions.push(
    ...registerChanges(),
    registerCodeActions(),
    registerCommand('syncFile', syncFile),
    ...registerConverting(),
    registerDiagnostics(),
    ...registerGrid(context.extensionUri),
    registerPaste(),
    ...registerStructure(),
    // The grammar gives the text of a YAML block this language.
    languages.setLanguageConfiguration('table-block-yaml', {
      comments: {lineComment: '#'},
      onEnterRules: enterRules.map(([beforeText, spaces]) => ({
        beforeText,
        action: {
          indentAction: IndentAction.None,
          appendText: ' '.repeat(spaces)
        }
      }))
    }),
    window.onDidChangeActiveTextEditor(() => preview.update()),
    watchConfig(async () => {
      checkAll()
      await preview.update()
    }),
    watchFiles(dataFiles, () => {
      forgetDataFiles()
      checkAll()
    })
  )
  void preview.update()
  return {extendMarkdownIt: preview.extend.bind(preview)}
}

import {EditorPage} from 'table-block-service/internal'
import {IndentAction, languages, window, type ExtensionContext} from 'vscode'
import {registerChanges} from './editor/changes.js'
import {registerCodeActions} from './editor/code-actions.js'
import {registerConverting} from './editor/convert.js'
import {CopyFinder} from './editor/copies.js'
import {Diagnostics} from './editor/diagnostics.js'
import type {Resolve} from './editor/editor-files.js'
import {registerPaste} from './editor/paste.js'
import {watchConfig} from './editor/settings.js'
import {registerCompletion, registerStructure} from './editor/structure.js'
import {registerSync} from './editor/sync.js'
import {registerGrid} from './grid/register-grid.js'
import {Preview} from './preview.js'

export function start(context: ExtensionContext, resolve: Resolve | undefined) {
  const copies = new CopyFinder(resolve)
  const diagnostics = new Diagnostics(copies)
  const preview = new Preview()

  context.subscriptions.push(
    diagnostics,
    ...registerChanges(),
    copies.watch(() => diagnostics.checkAll()),
    registerCodeActions(diagnostics, copies),
    registerCompletion(copies),
    ...registerConverting(),
    ...registerGrid(context.extensionUri),
    registerPaste(),
    ...registerStructure(),
    registerSync(copies),
    // The grammar gives the text of a YAML block this language.
    languages.setLanguageConfiguration('table-block-yaml', {
      comments: {lineComment: '#'},
      onEnterRules: EditorPage.enterRules.map(([beforeText, spaces]) => ({
        beforeText,
        action: {
          indentAction: IndentAction.None,
          appendText: ' '.repeat(spaces)
        }
      }))
    }),
    window.onDidChangeActiveTextEditor(() => preview.update()),
    watchConfig(async () => {
      diagnostics.checkAll()
      await preview.update()
    })
  )
  void preview.update()

  return {
    extendMarkdownIt(md: Parameters<Preview['extend']>[0]) {
      preview.extend(md)
      return md
    }
  }
}

import markdownItTableBlock from 'markdown-it-table-block'
import {commands, type ExtensionContext} from 'vscode'
import {registerCodeActions} from './editor/code-actions.js'
import {registerCompletion} from './editor/completion.js'
import {registerConverting} from './editor/convert.js'
import {Diagnostics} from './editor/diagnostics.js'
import type {Resolve} from './editor/editor-files.js'
import {registerPaste} from './editor/paste.js'
import {getSettings, watchSettings} from './editor/settings.js'
import {registerSync} from './editor/sync.js'

export function start(context: ExtensionContext, resolve: Resolve | undefined) {
  const diagnostics = new Diagnostics()

  context.subscriptions.push(
    diagnostics,
    registerCodeActions(diagnostics),
    registerCompletion(),
    ...registerConverting(),
    registerPaste(),
    registerSync(resolve),
    watchSettings(async () => {
      diagnostics.checkAll()
      await commands.executeCommand('markdown.api.reloadPlugins')
      // Reloading keeps the tokens that the old settings made. Refreshing drops them.
      await commands.executeCommand('markdown.preview.refresh')
    })
  )

  return {
    extendMarkdownIt(md: Parameters<typeof markdownItTableBlock>[0]) {
      markdownItTableBlock(md, {...getSettings().format, report: 'message'})
      return md
    }
  }
}

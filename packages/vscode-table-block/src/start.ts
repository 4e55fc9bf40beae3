import markdownItTableBlock from 'markdown-it-table-block'
import {commands, type ExtensionContext} from 'vscode'
import {registerCodeActions} from './editor/code-actions.js'
import {registerCompletion} from './editor/completion.js'
import {registerConverting} from './editor/convert.js'
import {Diagnostics} from './editor/diagnostics.js'
import {registerPaste} from './editor/paste.js'
import {getSettings, watchSettings} from './editor/settings.js'
import {registerSync, type CreateLoader} from './editor/sync.js'

export function start(context: ExtensionContext, createLoader: CreateLoader) {
  const diagnostics = new Diagnostics()

  context.subscriptions.push(
    diagnostics,
    registerCodeActions(diagnostics),
    registerCompletion(),
    ...registerConverting(),
    registerPaste(),
    registerSync(createLoader),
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

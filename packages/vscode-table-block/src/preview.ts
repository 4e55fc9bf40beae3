import markdownItTableBlock from 'markdown-it-table-block'
import type {Config} from 'table-block-service'
import {commands, languages, window, type TextDocument} from 'vscode'
import {selector} from './editor/documents.js'
import {getConfig, getSettings} from './editor/settings.js'

/** The preview has one parser for all pages, so that gets the options of the page that was last in an editor. */
export class Preview {
  #options = pick(getSettings())
  #document: TextDocument | undefined

  extend(md: Parameters<typeof markdownItTableBlock>[0]) {
    markdownItTableBlock(md, {
      ...this.#options,
      recover: true,
      report: 'message'
    })
    return md
  }

  async update(): Promise<void> {
    const {document = this.#document} =
      [window.activeTextEditor, ...window.visibleTextEditors].find(
        (editor) => editor && languages.match(selector, editor.document)
      ) ?? {}
    this.#document = document
    const options = pick(document ? await getConfig(document) : getSettings())
    if (JSON.stringify(options) === JSON.stringify(this.#options)) return
    this.#options = options
    await commands.executeCommand('markdown.api.reloadPlugins')
    // Reloading keeps the tokens that the old options made. Refreshing drops them.
    await commands.executeCommand('markdown.preview.refresh')
  }
}

function pick({defaultLanguage, languageMappings, limits}: Config) {
  return {defaultLanguage, languageMappings, limits}
}

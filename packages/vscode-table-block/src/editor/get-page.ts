import {EditorPage} from 'table-block-service/internal'
import type {TextDocument} from 'vscode'
import {getConfig} from './settings.js'

const pages = new WeakMap<TextDocument, {version: number; page: EditorPage}>()

/** The document as it is once its options are read. */
export async function getPage(document: TextDocument): Promise<EditorPage> {
  const config = await getConfig(document)
  const last = pages.get(document)
  if (last?.version === document.version && last.page.options === config)
    return last.page
  const page = new EditorPage(document.getText(), config)
  pages.set(document, {version: document.version, page})
  return page
}

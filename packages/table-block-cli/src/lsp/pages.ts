import path from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {findConfig, mergeConfig, type Config} from 'table-block-service'
import {
  checkConfig,
  Checker,
  configName,
  Copies,
  EditorPage
} from 'table-block-service/internal'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {TextDocuments, type Connection} from 'vscode-languageserver/node'
import {nodeFiles, toServicePath} from '../files/node-files.js'
import {isMdxPath} from '../files/document.js'
import {toDiagnostic} from './to-protocol.js'

/** How long typing has to stop before a page is checked. */
const pause = 100

interface OpenPage {
  checker: Checker
  config?: Promise<Config> | undefined
  page?: EditorPage
  copies?: Copies | undefined
  timer?: ReturnType<typeof setTimeout>
}

/** The pages that a client has open, with their options and their diagnostics. */
export class Pages {
  readonly #documents = new TextDocuments(TextDocument)
  readonly #open = new Map<string, OpenPage>()
  /** By folder, the URI of a configuration file whose mistakes are on show. */
  readonly #faulty = new Map<string, string>()
  #settings: Config = {}
  /** The client's workspace folders. With no git work tree, data is read only inside the one that a page is in. */
  roots: string[] = []

  constructor(private readonly connection: Connection) {
    this.#documents.onDidChangeContent(({document}) =>
      this.#schedule(document.uri)
    )
    this.#documents.onDidSave(() => this.reload())
    this.#documents.onDidClose(({document: {uri}}) => {
      clearTimeout(this.#open.get(uri)?.timer)
      this.#open.delete(uri)
      void connection.sendDiagnostics({uri, diagnostics: []})
    })
    this.#documents.listen(connection)
  }

  /** A client's settings win over the configuration file. */
  configure(settings: unknown): void {
    try {
      checkConfig(settings)
      this.#settings = settings
    } catch (error) {
      void this.connection.sendNotification('window/showMessage', {
        type: 2,
        message: `table-block: The settings are ignored. ${String(error instanceof Error ? error.message : error)}`
      })
    }
    this.reload()
  }

  reload(): void {
    for (const [uri, open] of this.#open) {
      open.config = undefined
      this.#schedule(uri)
    }
  }

  /** The page as it is now. One that is not open is empty. */
  async get(uri: string): Promise<{
    page: EditorPage
    checker: Checker
    copies: Copies | undefined
    version: number
  }> {
    const open = this.#open.get(uri) ?? {checker: new Checker()}
    // A later change must not get in while the options are read, since the request is about this text.
    const document = this.#documents.get(uri)
    const [text, version] = [document?.getText() ?? '', document?.version ?? 0]
    const config = await (open.config ??= this.#readConfig(uri))

    if (open.page?.text !== text || open.page.options !== config) {
      const own = toPath(uri)
      const folder = this.roots
        .map(toPath)
        .find((root) => own?.startsWith(root + '/'))
      open.page = new EditorPage(text, config)
      open.copies =
        own === undefined
          ? own
          : new Copies(open.page, {
              files: nodeFiles,
              folder: folder ?? path.dirname(own),
              path: own
            })
    }

    return {
      page: open.page,
      checker: open.checker,
      copies: open.copies,
      version
    }
  }

  async #readConfig(uri: string): Promise<Config> {
    const file = toPath(uri)
    const folder = file && path.dirname(file)
    const {config = {}, problems = []} = folder
      ? await findConfig(folder, nodeFiles)
      : {}
    const [first] = problems
    const before = this.#faulty.get(folder ?? '')

    if (first?.file) {
      const own = pathToFileURL(first.file.path).href
      this.#faulty.set(folder ?? '', own)
      void this.connection.sendDiagnostics({
        uri: own,
        diagnostics: problems.map(toDiagnostic)
      })
      if (!before)
        void this.connection.sendNotification('window/showMessage', {
          type: 1,
          message: `${configName}:${first.line ?? 1}: ${first.reason}`
        })
    } else if (before) {
      this.#faulty.delete(folder ?? '')
      void this.connection.sendDiagnostics({uri: before, diagnostics: []})
    }

    const isMdxFile =
      isMdxPath(uri) || /mdx/.test(this.#documents.get(uri)?.languageId ?? '')
    return {
      ...mergeConfig(config, this.#settings),
      ...(isMdxFile && {mdx: true})
    }
  }

  #schedule(uri: string): void {
    const open = this.#open.get(uri) ?? {checker: new Checker()}
    this.#open.set(uri, open)
    clearTimeout(open.timer)
    open.timer = setTimeout(
      () =>
        void this.#check(uri).catch((error: unknown) =>
          this.connection.console.error(String(error))
        ),
      pause
    )
  }

  async #check(uri: string): Promise<void> {
    const {checker, copies, page, version} = await this.get(uri)
    const more = (await copies?.check()) ?? []
    if (this.#documents.get(uri)?.version === version)
      await this.connection.sendDiagnostics({
        uri,
        version,
        diagnostics: [...checker.check(page), ...more].map(toDiagnostic)
      })
  }
}

/** Gives nothing for a page that is no file here, such as one on another host. */
function toPath(uri: string): string | undefined {
  try {
    return toServicePath(fileURLToPath(uri))
  } catch {
    return undefined
  }
}

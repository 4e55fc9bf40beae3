import path from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {findConfig, mergeConfig, type Config} from 'table-block-service'
import {checkConfig, configName, EditorPage} from 'table-block-service/internal'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {MessageType, TextDocuments} from 'vscode-languageserver/node'
import type {Connection} from 'vscode-languageserver/node'
import {isMdxPath} from '../files/document.js'
import {accessFrom, nodeFiles, toServicePath} from '../files/node-files.js'
import {toDiagnostic, type Version} from './to-protocol.js'

/** How long typing has to stop before a page is checked. */
const pause = 100

interface OpenPage {
  config?: Promise<Config> | undefined
  page?: EditorPage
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
  /** Else a page is checked as soon as it is opened. */
  awaitsSettings = false

  constructor(private readonly connection: Connection) {
    this.#documents.onDidChangeContent(({document: {uri}}) =>
      this.#schedule(
        uri,
        this.#open.has(uri) || this.awaitsSettings ? pause : 0
      )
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
      const given = settings ?? this.#settings
      checkConfig(given)
      this.#settings = given
    } catch (error) {
      const reason = `The settings are ignored. ${(error as Error).message}`
      this.#show(MessageType.Warning, `table-block: ${reason}`)
    }

    this.awaitsSettings = false
    this.reload(0)
  }

  reload(wait = pause): void {
    for (const [uri, open] of this.#open) {
      open.config = undefined
      this.#schedule(uri, wait)
    }
  }

  /** The page as it is now. One that is not open is empty. */
  async get(uri: string): Promise<Version> {
    const open = this.#open.get(uri) ?? {}
    // A later change must not get in while the options are read, since the request is about this text.
    const document = this.#documents.get(uri)
    const [text, version] = [document?.getText() ?? '', document?.version ?? 0]
    const config = await (open.config ??= this.#readConfig(uri))

    if (open.page?.text !== text || open.page.options !== config) {
      const file = toPath(uri)
      const root = this.roots
        .map(toPath)
        .find((one) => file?.startsWith(one + '/'))
      const access = file
        ? accessFrom(file, root ?? path.dirname(file))
        : undefined
      open.page = new EditorPage(text, config, open.page, access)
    }

    return {page: open.page, uri, version}
  }

  async #readConfig(uri: string): Promise<Config> {
    const file = toPath(uri)
    const config = file ? await this.#findConfig(path.dirname(file)) : {}
    const {languageId = ''} = this.#documents.get(uri) ?? {}
    const isMdx = isMdxPath(uri) || languageId.includes('mdx')
    return {...mergeConfig(config, this.#settings), ...(isMdx && {mdx: true})}
  }

  async #findConfig(folder: string): Promise<Config> {
    const {config, problems} = await findConfig(folder, nodeFiles)
    const {file, line = 1, reason} = problems[0] ?? {}
    const before = this.#faulty.get(folder)
    const uri = file ? pathToFileURL(file.path).href : before
    if (!uri) return config

    if (file) this.#faulty.set(folder, uri)
    else this.#faulty.delete(folder)
    const diagnostics = problems.map(toDiagnostic)
    void this.connection.sendDiagnostics({uri, diagnostics})
    if (!before)
      this.#show(MessageType.Error, `${configName}:${line}: ${reason}`)
    return config
  }

  #show(type: MessageType, message: string): void {
    void this.connection.sendNotification('window/showMessage', {type, message})
  }

  #schedule(uri: string, wait: number): void {
    const open = this.#open.get(uri) ?? {}
    const log = (error: unknown) => this.connection.console.error(String(error))
    this.#open.set(uri, open)
    clearTimeout(open.timer)
    open.timer = setTimeout(() => {
      // A request may have taken up the whole pause. Its answer is to go out first.
      open.timer = setTimeout(() => void this.#check(uri).catch(log), 10)
    }, wait)
  }

  async #check(uri: string): Promise<void> {
    const {page, version} = await this.get(uri)
    const diagnostics = (await page.checkAll()).map(toDiagnostic)
    if (this.#documents.get(uri)?.version === version)
      await this.connection.sendDiagnostics({uri, version, diagnostics})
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

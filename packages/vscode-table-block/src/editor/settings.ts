import {findConfig, mergeConfig, type Config} from 'table-block-service'
import {checkConfig, configName, EditorPage} from 'table-block-service/internal'
import {
  Diagnostic,
  Disposable,
  languages,
  Range,
  Uri,
  window,
  workspace,
  type TextDocument
} from 'vscode'
import {toRange} from './documents.js'
import {createFiles} from './editor-files.js'

export const section = 'markdown-table-block'

const configs = new Map<string, Promise<Config>>()
const mistakes = languages.createDiagnosticCollection('table-block-config')
let settings: Config | undefined

/** The options for a page: those of its configuration file, and over them the settings that a user has set. */
export function getConfig({languageId, uri}: TextDocument): Promise<Config> {
  const folder = Uri.joinPath(uri, '..')
  const isMdx = languageId === 'mdx' || /\.mdx$/i.test(uri.path)
  const key = `${folder.toString()} ${isMdx}`
  const config =
    configs.get(key) ??
    readFile(folder).then((found) => ({
      ...mergeConfig(found, getSettings()),
      ...(isMdx && {mdx: true})
    }))
  configs.set(key, config)
  return config
}

export function getSettings(): Config {
  return (settings ??= readSettings())
}

export function watchConfig(onChange: () => unknown): Disposable {
  const watcher = workspace.createFileSystemWatcher(`**/${configName}`)
  const reload = () => {
    settings = undefined
    configs.clear()
    mistakes.clear()
    onChange()
  }

  return Disposable.from(
    mistakes,
    watcher,
    watcher.onDidCreate(reload),
    watcher.onDidChange(reload),
    watcher.onDidDelete(reload),
    // Not every file system can be watched.
    workspace.onDidSaveTextDocument(
      ({uri}) => uri.path.endsWith('/' + configName) && reload()
    ),
    workspace.onDidChangeConfiguration(
      (event) => event.affectsConfiguration(section) && reload()
    )
  )
}

async function readFile(folder: Uri): Promise<Config> {
  if (folder.scheme === 'untitled') return {}
  const {config, problems} = await findConfig(
    folder.path,
    createFiles(folder, undefined)
  )
  const [first] = problems

  if (first?.file) {
    mistakes.set(
      folder.with({path: first.file.path}),
      problems.map(
        ({place, reason}) =>
          new Diagnostic(place ? toRange(place) : new Range(0, 0, 0, 0), reason)
      )
    )
    void window.showWarningMessage(
      `${configName}:${first.line ?? 1}: ${first.reason}`
    )
  }

  return config
}

function readSettings(): Config {
  const configuration = workspace.getConfiguration(section)
  const given = Object.fromEntries(
    ['defaultLanguage', 'languageMappings', 'standardYaml'].map((name) => {
      const {globalValue, workspaceValue} = configuration.inspect(name) ?? {}
      // A default must not win over the file. A remote's own value shows only in the result.
      const value: unknown = configuration.get(name)
      const isSet =
        (globalValue ?? workspaceValue) !== undefined ||
        JSON.stringify(value) !==
          JSON.stringify(configuration.inspect(name)?.defaultValue)
      return [name, isSet ? value : undefined]
    })
  )

  try {
    checkConfig(given)
    return given
  } catch (error) {
    void window.showWarningMessage(
      `${section}: ${error instanceof Error ? error.message : String(error)}. The settings are ignored.`
    )
    return {}
  }
}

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

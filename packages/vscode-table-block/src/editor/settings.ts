import {findConfig, mergeConfig, type Config} from 'table-block-service'
import {checkConfig, configName} from 'table-block-service/internal'
import {Disposable, languages, Uri, window, workspace} from 'vscode'
import type {TextDocument} from 'vscode'
import {section, toDiagnostic} from './documents.js'
import {createFiles, watchFiles} from './editor-files.js'

const configs = new Map<string, Promise<Config>>()
const mistakes = languages.createDiagnosticCollection('table-block-config')
let settings: Config | undefined

/** The options for a page: those of its configuration file, and over them the settings that a user has set. */
export function getConfig({languageId, uri}: TextDocument): Promise<Config> {
  const folder = Uri.joinPath(uri, '..')
  const isMdx = languageId === 'mdx' || /\.mdx$/i.test(uri.path)
  const key = `${folder.toString()} ${isMdx}`
  const merge = (found: Config) =>
    mergeConfig(found, {...getSettings(), ...(isMdx && {mdx: true})})
  const config = configs.get(key) ?? readFile(folder).then(merge)
  configs.set(key, config)
  return config
}

export function getSettings(): Config {
  return (settings ??= readSettings())
}

export function watchConfig(onChange: () => unknown): Disposable {
  const reload = () => {
    settings = undefined
    configs.clear()
    mistakes.clear()
    onChange()
  }

  return Disposable.from(
    mistakes,
    watchFiles(`**/${configName}`, reload, ({path}) =>
      path.endsWith('/' + configName)
    ),
    workspace.onDidChangeConfiguration(
      (event) => event.affectsConfiguration(section) && reload()
    ),
    // A new configuration makes new pages, which may now read data files.
    workspace.onDidGrantWorkspaceTrust(reload)
  )
}

async function readFile(folder: Uri): Promise<Config> {
  if (folder.scheme === 'untitled') return {}
  const {config, problems} = await findConfig(folder.path, createFiles(folder))
  const {file, line = 1, reason} = problems[0] ?? {}

  if (file) {
    mistakes.set(folder.with({path: file.path}), problems.map(toDiagnostic))
    void window.showWarningMessage(`${configName}:${line}: ${reason}`)
  }

  return config
}

function readSettings(): Config {
  const configuration = workspace.getConfiguration(section)
  const given: Record<string, unknown> = {}

  for (const name of ['defaultLanguage', 'languageMappings', 'standardYaml']) {
    const {defaultValue, globalValue, workspaceValue} =
      configuration.inspect(name) ?? {}
    const value: unknown = configuration.get(name)
    // A default must not win over the file. A remote's own value shows only in the result.
    const isSet =
      (globalValue ?? workspaceValue) !== undefined ||
      JSON.stringify(value) !== JSON.stringify(defaultValue)
    if (isSet) given[name] = value
  }

  try {
    checkConfig(given)
    return given
  } catch (error) {
    const reason = `${(error as Error).message}. The settings are ignored.`
    void window.showWarningMessage(`${section}: ${reason}`)
    return {}
  }
}

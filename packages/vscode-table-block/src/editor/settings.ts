import {
  checkFormatOptions,
  createTags,
  type TagOptions,
  type Tags
} from 'table-block/internal'
import {window, workspace, type Disposable} from 'vscode'

export const section = 'markdown-table-block'

interface Settings {
  format: TagOptions
  standardYaml: boolean
  tags: Tags
}

let current: Settings | undefined

export function getSettings(): Settings {
  return (current ??= readSettings())
}

export function watchSettings(onChange: () => unknown): Disposable {
  return workspace.onDidChangeConfiguration((event) => {
    if (!event.affectsConfiguration(section)) return
    current = undefined
    onChange()
  })
}

function readSettings(): Settings {
  const configuration = workspace.getConfiguration(section)
  let format: TagOptions = {
    defaultLanguage: configuration.get('defaultLanguage'),
    languageMappings: configuration.get('languageMappings')
  }

  try {
    checkFormatOptions(section, format, {})
  } catch (error) {
    void window.showWarningMessage(
      `${error instanceof Error ? error.message : String(error)}. The default tags apply.`
    )
    format = {}
  }

  return {
    format,
    standardYaml: configuration.get('standardYaml') === true,
    tags: createTags(format)
  }
}

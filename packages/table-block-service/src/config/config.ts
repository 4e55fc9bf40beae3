import type {Language} from 'table-block'
import {joinPath, type Files} from '../data/files.js'
import {formatOf, type PageOptions} from '../page/page-options.js'
import type {PageProblem} from '../page/page-problem.js'

export const configName = 'table-block.config.json'

/** The options that the command, the language server and the extension share. */
export interface Config extends PageOptions {
  standardYaml?: boolean | null | undefined
  maxPipeWidth?: number | null | undefined
  language?: Language | null | undefined
  bare?: boolean | null | undefined
  compact?: boolean | null | undefined
}

export interface FoundConfig {
  /** Empty if there is no file, or if that has a mistake. */
  config: Config
  /** Each has the `file` that it is in. */
  problems: PageProblem[]
}

/** Reads the nearest `table-block.config.json` in `folder` or above it. */
export async function findConfig(
  folder: string,
  files: Pick<Files, 'read' | 'stat'>
): Promise<FoundConfig> {
  const path = joinPath(folder, configName)
  const parent = joinPath(folder, '..')
  const found = await files.stat(path).catch(() => undefined)
  if (!found?.isFile)
    return parent === folder
      ? {config: {}, problems: []}
      : findConfig(parent, files)
  const {readConfig} = await import('./read-config.js')
  return readConfig(path, await files.read(path))
}

/** Those of `given` that are set win. */
export function mergeConfig<Given extends Config>(
  config: Config,
  given: Given
): Config & Given {
  return {
    ...given,
    ...config,
    ...Object.fromEntries(
      Object.entries(given).filter(([, value]) => value !== undefined)
    )
  }
}

/** For converting a table that the author has picked, however narrow it is. */
export function optionsForChosen({
  bare,
  compact,
  language,
  mdx,
  ...others
}: Config): Config {
  return {...formatOf(others), bare, compact, language, mdx}
}

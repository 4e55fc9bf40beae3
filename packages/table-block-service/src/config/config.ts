import type {ConvertRequest} from 'mdast-util-table-block/internal/convert'
import type {StyleOptions} from 'table-block/internal'
import type {PageOptions} from '../page/page-options.js'
import type {PageProblem} from '../page/page-problem.js'

export const configName = 'table-block.config.json'

/** The options that the command, the language server and the extension share. */
export interface Config
  extends
    PageOptions,
    Pick<ConvertRequest, 'bare' | 'compact' | 'language' | 'maxPipeWidth'>,
    Pick<StyleOptions, 'allTables' | 'defaults'> {
  standardYaml?: boolean | null | undefined
}

export interface FoundConfig {
  /** Empty if there is no file, or if that has a mistake. */
  config: Config
  /** Each has the `file` that it is in. */
  problems: PageProblem[]
}

/** Those of `given` that are set win. */
export function mergeConfig<Given extends Config>(
  config: Config,
  given: Given
): Config & Given {
  const set = Object.entries(given).filter(([, value]) => value !== undefined)
  return {...given, ...config, ...Object.fromEntries(set)}
}

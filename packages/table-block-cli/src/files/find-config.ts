import path from 'node:path'
import {findConfig, type Config} from 'table-block-service'
import {UsageError} from '../terminal/arguments.js'
import {nodeFiles, toServicePath} from './node-files.js'

/** Gives a function that finds the options for a page, or for standard input. A mistake in them ends the run. */
export function createConfigFinder(
  onFolder?: (folder: string) => void
): (page: string | undefined) => Promise<Config> {
  const found = new Map<string, ReturnType<typeof findConfig>>()

  return async (page) => {
    const folder = toServicePath(path.dirname(page ?? '-'))
    const result = found.get(folder) ?? findConfig(folder, nodeFiles)
    found.set(folder, result)
    const {config, problems} = await result
    if (problems.length === 0) return config
    for (const {file} of problems) onFolder?.(path.dirname(file?.path ?? ''))
    throw new UsageError(
      problems
        .map(
          ({column, file, line, reason}) =>
            `${[path.relative('.', file?.path ?? ''), line, column].filter(Boolean).join(':')}: ${reason}`
        )
        .join('\n')
    )
  }
}

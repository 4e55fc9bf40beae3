import {joinPath, type Files} from '../files.js'
import {configName, type FoundConfig} from './config.js'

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

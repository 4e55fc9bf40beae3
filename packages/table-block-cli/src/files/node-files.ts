import {readdir, readFile, realpath, stat} from 'node:fs/promises'
import path from 'node:path'
import {getSystemErrorMap} from 'node:util'
import type {Files} from 'table-block-service'

/** The file system, as the service takes it. */
export const nodeFiles: Files = {
  resolve: (file) => realpath(file).then(toServicePath, explain),
  stat: (file) =>
    stat(file).then(
      (stats) => ({isFile: stats.isFile(), size: stats.size}),
      explain
    ),
  read: (file) => readFile(file).catch(explain),
  list: (folder) =>
    readdir(folder, {withFileTypes: true}).then(
      (entries) =>
        entries.map((entry) => ({
          name: entry.name,
          isFolder: entry.isDirectory()
        })),
      explain
    )
}

export function toServicePath(file: string): string {
  return path.resolve(file).replaceAll(path.sep, '/')
}

function explain(error: unknown): never {
  throw new Error(causeOf(error))
}

export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  const known =
    'errno' in error ? getSystemErrorMap().get(Number(error.errno)) : undefined
  return known?.[1] ?? error.message
}

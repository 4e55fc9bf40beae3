import {readdir, readFile, realpath, stat} from 'node:fs/promises'
import path from 'node:path'
import type {Files} from 'table-block-service'
import {causeOf} from './read-document.js'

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

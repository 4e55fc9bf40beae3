import {readdir, readFile, realpath, stat} from 'node:fs/promises'
import path from 'node:path'
import {getSystemErrorMap} from 'node:util'
import type {Files} from 'table-block-service'

/** The file system, as the service takes it. */
export const nodeFiles: Files = {
  resolve: (file) => realpath(file).then(toServicePath, explain),
  read: (file) => readFile(file).catch(explain),
  async stat(file) {
    const stats = await stat(file).catch(explain)
    return {isFile: stats.isFile(), size: stats.size}
  },
  async list(folder) {
    const entries = await readdir(folder, {withFileTypes: true}).catch(explain)
    return entries.map((one) => ({name: one.name, isFolder: one.isDirectory()}))
  }
}

/** What a page needs to read its data files. */
export function accessFrom(page: string, folder = '.') {
  return {
    files: nodeFiles,
    folder: toServicePath(folder),
    path: toServicePath(page)
  }
}

export function toServicePath(file: string): string {
  return path.resolve(file).replaceAll(path.sep, '/')
}

function explain(error: unknown): never {
  throw new Error(causeOf(error))
}

export function causeOf(error: unknown): string {
  const {errno = 0, message} = error as NodeJS.ErrnoException
  return getSystemErrorMap().get(errno)?.[1] ?? message
}

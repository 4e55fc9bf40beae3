import {existsSync} from 'node:fs'
import {readFile, realpath, stat} from 'node:fs/promises'
import path from 'node:path'
import process from 'node:process'
import {dataLanguageOf, type LoadData} from 'table-block-service'
import {defaultSizeLimit, quote} from 'table-block/internal'
import {causeOf} from './read-document.js'

/**
 * Gives a function that reads the data files of one page, and none outside its git work tree, or
 * without one outside `fallbackRoot`. `onPath` hears of each file that is wanted, there or not.
 */
export function createDataLoader(
  page: string,
  fallbackRoot = process.cwd(),
  onPath?: (file: string) => void
): LoadData {
  return async (src) => {
    const folder = path.dirname(await realpath(page))
    const root = findWorkTree(folder) ?? (await realpath(fallbackRoot))
    const named = path.resolve(folder, src)
    const refuse = (cause: string) =>
      new Error(`Cannot read ${quote(src)}: ${cause}.`)
    if (!isInside(named, root)) throw refuse(`it is outside \`${root}\``)
    onPath?.(named)

    const real = await realpath(named).catch((error: unknown) =>
      Promise.reject(refuse(causeOf(error)))
    )
    if (!isInside(real, root)) throw refuse(`a link leads outside \`${root}\``)
    if (!dataLanguageOf(real))
      throw refuse('it is a link to a file of another kind')
    onPath?.(real)
    const stats = await stat(real)
    if (!stats.isFile()) throw refuse('it is not a file')
    if (stats.size > defaultSizeLimit)
      throw refuse(
        `it passes the size limit of ${defaultSizeLimit / 1024 ** 2} MiB`
      )

    const bytes = await readFile(real).catch((error: unknown) =>
      Promise.reject(refuse(causeOf(error)))
    )
    return {path: path.relative(fallbackRoot, named), bytes}
  }
}

function findWorkTree(folder: string): string | undefined {
  if (existsSync(path.join(folder, '.git'))) return folder
  const parent = path.dirname(folder)
  return parent === folder ? undefined : findWorkTree(parent)
}

function isInside(file: string, folder: string): boolean {
  const way = path.relative(folder, file)
  return way.split(path.sep)[0] !== '..' && !path.isAbsolute(way)
}

import {
  createTags,
  defaultSizeLimit,
  languageOf,
  quote,
  type Language
} from 'table-block/internal'
import {isInside, joinPath, relativePath, type Files} from './files.js'

export interface DataAccess {
  files: Files
  /** The page's own path. */
  path: string
  /** The folder that paths in messages start from. With no git work tree, nothing outside it is read. */
  folder: string
  /** Hears of each file that is wanted, whether or not it is there. */
  onPath?: ((path: string) => void) | undefined
}

export interface DataFile {
  /** As messages show it. */
  path: string
  bytes: Uint8Array
}

/** Reads the file that a page names, and none outside its git work tree. Throws an error that says why it cannot. */
export async function loadData(
  src: string,
  {files, folder, onPath, path}: DataAccess
): Promise<DataFile> {
  const refuse = (cause: string) =>
    new Error(`Cannot read ${quote(src)}: ${cause}.`)
  const explain = (error: unknown) =>
    Promise.reject(
      refuse(error instanceof Error ? error.message : String(error))
    )
  const home = joinPath(await files.resolve(path), '..')
  const root =
    (await findWorkTree(home, files)) ?? (await files.resolve(folder))
  const named = joinPath(home, src)
  if (!isInside(named, root)) throw refuse(`it is outside \`${root}\``)
  onPath?.(named)

  const real = await files.resolve(named).catch(explain)
  if (!isInside(real, root)) throw refuse(`a link leads outside \`${root}\``)
  if (!dataLanguageOf(real))
    throw refuse('it is a link to a file of another kind')
  onPath?.(real)
  const {isFile, size} = await files.stat(real).catch(explain)
  if (!isFile) throw refuse('it is not a file')
  if (size > defaultSizeLimit)
    throw refuse(
      `it passes the size limit of ${defaultSizeLimit / 1024 ** 2} MiB`
    )
  return {
    path: relativePath(folder, named),
    bytes: await files.read(real).catch(explain)
  }
}

export function dataLanguageOf(path: string): Language | undefined {
  const [, extension] = /\.(csv|js|json|tsv|ya?ml)$/i.exec(path) ?? []
  return extension
    ? languageOf(`${extension}:table`, createTags({}))
    : undefined
}

async function findWorkTree(
  folder: string,
  files: Files
): Promise<string | undefined> {
  if (await files.stat(joinPath(folder, '.git')).catch(() => undefined))
    return folder
  const parent = joinPath(folder, '..')
  return parent === folder ? undefined : findWorkTree(parent, files)
}

import {defaultSizeLimit, quote} from 'table-block/internal'
import {dataKindOf} from './data-kind.js'
import type {DataKind} from './data-kind.js'
import {expandGlob, isGlob} from './expand-glob.js'
import {isInside, joinPath, relativePath, type Files} from './files.js'

export interface DataAccess {
  files: Files
  /** The page's own path. */
  path: string
  /** The folder that paths in messages start from. With no git work tree, nothing outside it is read. */
  folder: string
  /** Hears of each folder on whose files the result depends, whether or not it is there. */
  onFolder?: ((path: string) => void) | undefined
}

export interface DataFile {
  /** As messages show it. */
  path: string
  /** Its path from the page. */
  src: string
  kind: DataKind
  bytes: Uint8Array
}

/** Reads the files that a page names, and none outside its git work tree. Throws an error that says why it cannot. */
export async function loadData(
  src: string,
  {files, folder, onFolder = () => {}, path}: DataAccess
): Promise<{files: DataFile[]; isMany: boolean}> {
  const page = await files.resolve(path)
  const home = joinPath(page, '..')
  const root =
    (await findWorkTree(home, files)) ?? (await files.resolve(folder))
  const literal = joinPath(home, src)
  let room = defaultSizeLimit

  // A file can be named `[id].json`.
  if (
    !isGlob(src) ||
    (isInside(literal, root) && (await files.stat(literal).catch(() => false)))
  )
    return {files: [await load(literal).catch(refuse(src))], isMany: false}

  const matches = await expandGlob(src, home, {
    files,
    onFolder,
    checkFolder: checkPath
  }).catch(refuse(src))
  const loaded: DataFile[] = []
  for (const named of matches)
    if (named !== page)
      loaded.push(await load(named).catch(refuse(relativePath(home, named))))
  if (loaded.length === 0)
    throw new Error(
      `${quote(src)} matches no data file. A glob starts from the page’s folder.`
    )
  return {files: loaded, isMany: true}

  async function checkPath(named: string): Promise<void> {
    if (!isInside(named, root)) throw new Error(`it is outside \`${root}\``)
    if (!isInside(await files.resolve(named).catch(() => named), root))
      throw new Error(`a link leads outside \`${root}\``)
  }

  async function load(named: string): Promise<DataFile> {
    await checkPath(named)
    onFolder(joinPath(named, '..'))
    const real = await files.resolve(named)
    const kind = dataKindOf(named)
    if (!kind || !dataKindOf(real))
      throw new Error('it is a link to a file of another kind')
    onFolder(joinPath(real, '..'))
    const {isFile, size} = await files.stat(real)
    if (!isFile) throw new Error('it is not a file')
    if (size > room)
      throw new Error(
        `${room < defaultSizeLimit ? 'with the files before it, ' : ''}it passes the size limit of ${defaultSizeLimit / 1024 ** 2} MiB`
      )
    room -= size
    return {
      path: relativePath(folder, named),
      src: relativePath(home, named),
      kind,
      bytes: await files.read(real)
    }
  }
}

function refuse(src: string): (error: unknown) => never {
  return (error) => {
    throw new Error(
      `Cannot read ${quote(src)}: ${error instanceof Error ? error.message : String(error)}.`
    )
  }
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

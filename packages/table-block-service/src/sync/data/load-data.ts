import {defaultLimits} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {isGlob, isInside, joinPath, relativePath} from '../../files.js'
import type {Files} from '../../files.js'
import {messageOf} from '../../page/page-problem.js'
import {dataKindOf, expectedNames} from './data-kind.js'

export interface DataAccess {
  files: Files
  /** The page's own path. */
  path: string
  /** The folder that paths in messages start from. With no git work tree, nothing outside it is read. */
  folder: string
  /** Hears of each folder on whose files the result depends, whether or not it is there. */
  onFolder?: ((path: string) => void) | undefined
}

export interface DataPath {
  /** As messages show it. */
  path: string
  /** From the page. */
  src: string
  /** From the root of the file system. */
  location: string
}

export type DataFile = DataPath & {bytes: Uint8Array}

/** Reads the files that a page names, and none outside its git work tree. Throws an error that says why it cannot. */
export async function loadData(
  src: string,
  {files, folder, onFolder, path}: DataAccess
): Promise<{files: DataFile[]; isMany: boolean}> {
  const exists = (named: string) => files.stat(named).catch(() => false)
  // The page may be one that is yet to be written.
  const page = await files.resolve(path).catch(() => undefined)
  const home = page
    ? joinPath(page, '..')
    : await files.resolve(joinPath(path, '..'))
  const root = (await findWorkTree(home)) ?? (await files.resolve(folder))
  // A path that spells out the work tree's own place is taken as it stands.
  const isFromRoot = src.startsWith('/') && !isInside(src, root)
  const [base, rest] = isFromRoot ? [root, src.slice(1)] : [home, src]
  const literal = joinPath(base, rest)
  const hint = isFromRoot
    ? ` A \`/\` starts from the root of the work tree; as a path on the disk, it is outside \`${root}\`.`
    : ''
  let room = defaultLimits.size

  // A file can be named `[id].json`.
  if (!isGlob(src) || (isInside(literal, root) && (await exists(literal))))
    return {
      files: [await load(literal).catch(refuse(src, hint))],
      isMany: false
    }

  const {expandGlob} = await import('./expand-glob.js')
  const loaded: DataFile[] = []
  for (const named of await expandGlob(rest, base, list).catch(refuse(src)))
    if (named !== page)
      loaded.push(await load(named).catch(refuse(relativePath(home, named))))
  if (loaded.length > 0) return {files: loaded, isMany: true}
  throw new Error(
    `${quote(src)} matches no data file.${hint || ' A glob starts from the page’s folder.'}`
  )

  async function findWorkTree(from: string): Promise<string | undefined> {
    if (await exists(joinPath(from, '.git'))) return from
    const parent = joinPath(from, '..')
    return parent === from ? undefined : findWorkTree(parent)
  }

  async function checkPath(named: string): Promise<void> {
    if (!isInside(named, root)) throw new Error(`it is outside \`${root}\``)
    if (!isInside(await files.resolve(named).catch(() => named), root))
      throw new Error(`a link leads outside \`${root}\``)
  }

  async function list(named: string): ReturnType<Files['list']> {
    await checkPath(named)
    // A new file there could match.
    onFolder?.(named)
    return files.list(named).catch(() => [])
  }

  async function load(location: string): Promise<DataFile> {
    await checkPath(location)
    onFolder?.(joinPath(location, '..'))
    const real = await files.resolve(location)
    if (!dataKindOf(location))
      throw new Error(`it is no data file, ${expectedNames}`)
    if (!dataKindOf(real))
      throw new Error('it is a link to a file of another kind')
    onFolder?.(joinPath(real, '..'))
    const {isFile, size} = await files.stat(real)
    if (!isFile) throw new Error('it is not a file')
    if (size > room)
      throw new Error(
        `${room < defaultLimits.size ? 'with the files before it, ' : ''}it passes the size limit of ${defaultLimits.size / 1024 ** 2} MiB`
      )
    room -= size
    return {
      path: relativePath(folder, location),
      src: relativePath(home, location),
      location,
      bytes: await files.read(real)
    }
  }
}

function refuse(src: string, hint = ''): (error: unknown) => never {
  return (error) => {
    throw new Error(`Cannot read ${quote(src)}: ${messageOf(error)}.${hint}`)
  }
}

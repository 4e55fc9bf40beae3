import {defaultLimits} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {dataKindOf, expectedNames, type DataKind} from './data-kind.js'
import {
  isGlob,
  isInside,
  joinPath,
  relativePath,
  type Files
} from '../../files.js'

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
  /** Its absolute path. */
  location: string
  /** The name of its folder. */
  folder: string
  kind: DataKind
  bytes: Uint8Array
}

/** Reads the files that a page names, and none outside its git work tree. Throws an error that says why it cannot. */
export async function loadData(
  src: string,
  {files, folder, onFolder = () => {}, path}: DataAccess
): Promise<{files: DataFile[]; isMany: boolean}> {
  // The page may be one that is yet to be written.
  const page = await files
    .resolve(path)
    .catch(async () =>
      joinPath(
        await files.resolve(joinPath(path, '..')),
        path.replace(/.*\//s, '')
      )
    )
  const home = joinPath(page, '..')
  const root =
    (await findWorkTree(home, files)) ?? (await files.resolve(folder))
  // A path that spells out the work tree's own place is taken as it stands.
  const isFromRoot = src.startsWith('/') && !isInside(src, root)
  const [base, rest] = isFromRoot ? [root, src.slice(1)] : [home, src]
  const literal = joinPath(base, rest)
  const hint = isFromRoot
    ? ` A \`/\` starts from the root of the work tree; as a path on the disk, it is outside \`${root}\`.`
    : ''
  let room = defaultLimits.size

  // A file can be named `[id].json`.
  if (
    !isGlob(src) ||
    (isInside(literal, root) && (await files.stat(literal).catch(() => false)))
  )
    return {
      files: [await load(literal).catch(refuse(src, hint))],
      isMany: false
    }

  const {expandGlob} = await import('./expand-glob.js')
  const matches = await expandGlob(rest, base, async (named) => {
    await checkPath(named)
    // A new file there could match.
    onFolder(named)
    return files.list(named).catch(() => [])
  }).catch(refuse(src))
  const loaded: DataFile[] = []
  for (const named of matches)
    if (named !== page)
      loaded.push(await load(named).catch(refuse(relativePath(home, named))))
  if (loaded.length === 0)
    throw new Error(
      `${quote(src)} matches no data file.${hint || ' A glob starts from the page’s folder.'}`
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
    if (!kind) throw new Error(`it is no data file, ${expectedNames}`)
    if (!dataKindOf(real))
      throw new Error('it is a link to a file of another kind')
    onFolder(joinPath(real, '..'))
    const {isFile, size} = await files.stat(real)
    if (!isFile) throw new Error('it is not a file')
    if (size > room)
      throw new Error(
        `${room < defaultLimits.size ? 'with the files before it, ' : ''}it passes the size limit of ${defaultLimits.size / 1024 ** 2} MiB`
      )
    room -= size
    return {
      path: relativePath(folder, named),
      src: relativePath(home, named),
      location: named,
      folder: joinPath(named, '..').replace(/.*\//s, ''),
      kind,
      bytes: await files.read(real)
    }
  }
}

function refuse(src: string, hint = ''): (error: unknown) => never {
  return (error) => {
    throw new Error(
      `Cannot read ${quote(src)}: ${error instanceof Error ? error.message : String(error)}.${hint}`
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

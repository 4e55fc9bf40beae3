import {randomUUID} from 'node:crypto'
import {constants, type Stats} from 'node:fs'
import {
  access,
  open,
  readFile,
  realpath,
  rename,
  rm,
  stat,
  writeFile
} from 'node:fs/promises'
import path from 'node:path'
import {holdSignals} from './hold-signals.js'

/**
 * Replaces a file's content, or throws and leaves it whole. Links, mode and owner are kept.
 * `expected` is what the file held when it was read.
 */
export async function writeWhole(
  file: string,
  bytes: Uint8Array,
  expected?: Uint8Array
): Promise<void> {
  const stats = await stat(file).catch(() => undefined)
  // A device or a pipe has no content to lose, and must not be replaced.
  if (stats && !stats.isFile()) return writeFile(file, bytes)
  if (stats && !(await isWritable(file, stats)))
    throw new Error('it is read-only')
  const target = stats ? await realpath(file) : file
  const draft = path.join(path.dirname(target), `.table-block-${randomUUID()}`)

  const resume = holdSignals()

  try {
    // A file can be writable in a folder that is not, where no draft can be made.
    const isInPlace = stats && !(await mayWrite(path.dirname(target)))
    if (!isInPlace) await writeDraft(draft, bytes, stats)
    if (expected && !(await readFile(target)).equals(expected))
      throw new Error('it was changed in the meantime')
    await (isInPlace || (stats && !canReplace(stats, await stat(draft)))
      ? overwrite(target, bytes)
      : rename(draft, target))
  } finally {
    await rm(draft, {force: true}).finally(resume)
  }
}

/** Renaming would replace any file in a writable folder, and root may write to any. */
async function isWritable(file: string, {mode}: Stats): Promise<boolean> {
  return (mode & 0o222) !== 0 && mayWrite(file)
}

/** Renaming would part a file from its other names, or from an owner that we cannot set. */
function canReplace(file: Stats, draft: Stats): boolean {
  return file.nlink === 1 && file.uid === draft.uid && file.gid === draft.gid
}

function mayWrite(file: string): Promise<boolean> {
  return access(file, constants.W_OK).then(
    () => true,
    () => false
  )
}

async function writeDraft(
  file: string,
  bytes: Uint8Array,
  like: Stats | undefined
): Promise<void> {
  const handle = await open(file, 'wx', like?.mode)

  try {
    // Unlike `write`, this goes on after a short write, and so meets its cause.
    await handle.writeFile(bytes)

    if (like) {
      // Only root may give a file away.
      await handle.chown(like.uid, like.gid).catch(() => undefined)
      await handle.chmod(like.mode)
    }

    await handle.sync()
  } finally {
    await handle.close()
  }
}

/** Frees no space until all is written, so that the old content always fits again. */
async function overwrite(file: string, bytes: Uint8Array): Promise<void> {
  const before = await readFile(file)

  try {
    await writeInPlace(file, bytes)
  } catch (error) {
    await writeInPlace(file, before)
    throw error
  }
}

async function writeInPlace(file: string, bytes: Uint8Array): Promise<void> {
  const handle = await open(file, 'r+')

  try {
    await handle.writeFile(bytes)
    await handle.truncate(bytes.length)
  } finally {
    await handle.close()
  }
}

import fs, {type Stats} from 'node:fs'
import path from 'node:path'
import process from 'node:process'

/**
 * Replaces a file's content, or throws and leaves it whole. Links, mode and owner are kept.
 * `expected` is what the file held when it was read.
 */
export function writeWhole(
  file: string,
  bytes: Uint8Array,
  expected?: Uint8Array
): void {
  const stats = fs.statSync(file, {throwIfNoEntry: false})
  // A device or a pipe has no content to lose, and must not be replaced.
  if (stats && !stats.isFile()) return fs.writeFileSync(file, bytes)
  // Renaming would replace any file in a writable folder, and root may write to any.
  if (stats && !(stats.mode & 0o222 && mayWrite(file)))
    throw new Error('it is read-only')
  const target = stats ? fs.realpathSync(file) : file
  const folder = path.dirname(target)
  const draft = path.join(folder, `.table-block-${process.pid}-${Date.now()}`)

  // Node calls a listener only between tasks, so Ctrl+C and its like now wait for the end of this one.
  for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM'] as const)
    if (!process.listeners(signal).includes(die)) process.once(signal, die)

  try {
    // A file can be writable in a folder that is not, where no draft can be made.
    const isTwin =
      (!stats || mayWrite(folder)) && writeDraft(draft, bytes, stats)
    const before = stats && fs.readFileSync(target)
    if (expected && !before?.equals(expected))
      throw new Error('it was changed in the meantime')
    // Renaming would part a file from its other names, or from an owner that we cannot set.
    if (before && (stats.nlink > 1 || !isTwin)) overwrite(target, bytes, before)
    else fs.renameSync(draft, target)
  } finally {
    fs.rmSync(draft, {force: true})
  }
}

function die(signal: NodeJS.Signals): void {
  process.kill(process.pid, signal)
}

function mayWrite(file: string): boolean {
  return succeeds(() => fs.accessSync(file, fs.constants.W_OK))
}

function succeeds(call: () => void): boolean {
  try {
    call()
    return true
  } catch {
    return false
  }
}

/** Says whether the draft has the owner of `like`. Only root may give a file away. */
function writeDraft(file: string, bytes: Uint8Array, like?: Stats): boolean {
  const draft = fs.openSync(file, 'wx', like?.mode)

  try {
    fs.writeFileSync(draft, bytes)
    const hasOwner =
      !like || succeeds(() => fs.fchownSync(draft, like.uid, like.gid))
    if (like) fs.fchmodSync(draft, like.mode)
    fs.fsyncSync(draft)
    return hasOwner
  } finally {
    fs.closeSync(draft)
  }
}

/** Frees no space until all is written, so that what the file held `before` always fits again. */
function overwrite(file: string, bytes: Uint8Array, before?: Uint8Array): void {
  try {
    fs.writeFileSync(file, bytes, {flag: 'r+'})
    fs.truncateSync(file, bytes.length)
  } catch (error) {
    if (before) overwrite(file, before)
    throw error
  }
}

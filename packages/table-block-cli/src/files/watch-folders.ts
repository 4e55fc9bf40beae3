import {existsSync, watch, type FSWatcher} from 'node:fs'
import path from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {isFolder} from './find-files.js'

/** An editor saves in several steps. */
const settleMilliseconds = 100
const pageOrData = /\.(?:csv|js|jsonc?|markdown|mdx?|toml|tsv|ya?ml)$/i

/**
 * Runs `work`, and again after each change, without end. `work` names the folders to watch: an
 * editor replaces a file when it saves, which would end the watch of that file.
 */
export async function repeatOnChange(
  work: (watchFolder: (folder: string) => void) => Promise<unknown>
): Promise<never> {
  const watchers = new Map<string, FSWatcher>()
  let wake: () => void

  for (;;) {
    const changed = new Promise<void>((resolve) => (wake = resolve))
    await work(watchFolder)
    await changed
    await setTimeout(settleMilliseconds)
    // A folder that was replaced needs a new watcher.
    for (const watcher of watchers.values()) watcher.close()
    watchers.clear()
  }

  function watchFolder(named: string): void {
    const folder = path.resolve(named)
    // A folder that is not there yet shows up in its parent.
    if (!existsSync(folder) && folder !== path.dirname(folder))
      return watchFolder(path.dirname(folder))
    if (watchers.has(folder)) return
    const watcher = watch(folder, (_event, name) => {
      const file = path.resolve(folder, name ?? '')
      // A folder that is gone can no longer say what it was, but has its watcher.
      if (pageOrData.test(file) || watchers.has(file) || isFolder(file)) wake()
    })
    watchers.set(folder, watcher.on('error', wake))
  }
}

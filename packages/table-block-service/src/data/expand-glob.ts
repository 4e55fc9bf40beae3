import picomatch from 'picomatch'
import {dataKindOf} from './data-kind.js'
import {joinPath} from './files.js'
import type {Files} from './files.js'

export interface Walk {
  files: Files
  /** Throws unless `path` is in the work tree, once its links are resolved. */
  checkFolder: (path: string) => Promise<unknown>
  /** Hears of each folder in which a new file could match. */
  onFolder: (path: string) => void
}

export function isGlob(src: string): boolean {
  return /[*?[{]/.test(src)
}

/** The data files that `pattern` matches from `home`, in natural order. A wildcard enters no hidden or linked folder, nor `node_modules`. */
export async function expandGlob(
  pattern: string,
  home: string,
  {checkFolder, files, onFolder}: Walk
): Promise<string[]> {
  const found = new Set<string>()
  // In MDX, `*/` would end the comment, so it is written `*\/`.
  const parts = pattern.replaceAll('\\/', '/').split('/')
  const first = parts.findIndex(isGlob)
  const steps = parts.slice(first).filter((part) => part && part !== '.')
  if (steps.includes('..')) throw new Error('`..` cannot follow a wildcard')
  if (steps.at(-1) === '**') steps.push('*')
  const matchers = steps.map((step) => picomatch(step, {nonegate: true}))
  const seen = new Set<string>()

  await visit(joinPath(home, [...parts.slice(0, first), ''].join('/')), 0)
  const {compare} = new Intl.Collator('en', {numeric: true})
  return [...found].toSorted((a, b) => compare(a, b) || (a < b ? -1 : 1))

  async function visit(folder: string, index: number): Promise<void> {
    // Several `**` reach one folder in many ways.
    if (seen.has(`${index}${folder}`)) return
    seen.add(`${index}${folder}`)
    await checkFolder(folder)
    onFolder(folder)
    const step = steps[index] ?? ''
    if (step === '**') await visit(folder, index + 1)

    for (const {name, isFolder} of await files.list(folder).catch(() => [])) {
      const path = joinPath(folder, name)
      if (
        step !== name &&
        (!matchers[index]?.(name) || name === 'node_modules')
      )
        continue
      if (index === steps.length - 1) {
        if (!isFolder && dataKindOf(name)) found.add(path)
      } else if (isFolder) {
        await visit(path, step === '**' ? index : index + 1)
      }
    }
  }
}

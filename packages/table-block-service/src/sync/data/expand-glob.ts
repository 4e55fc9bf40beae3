import {expand} from 'brace-expansion'
import picomatch from 'picomatch'
import {dataKindOf} from './data-kind.js'
import {isGlob, joinPath, type Files} from '../../files.js'

const mostPatterns = 1000

/** The data files that `pattern` matches from `home`, in natural order. A wildcard enters no hidden or linked folder, nor `node_modules`. */
export async function expandGlob(
  pattern: string,
  home: string,
  list: Files['list']
): Promise<string[]> {
  const found = new Set<string>()
  // In MDX, `*/` would end the comment, so it is written `*\/`.
  const patterns = expand(pattern.replaceAll('\\/', '/'), {
    max: mostPatterns + 1
  })
  if (patterns.length > mostPatterns)
    throw new Error(`its braces make more than ${mostPatterns} patterns`)
  for (const one of patterns) await search(one, home, list, found)
  const {compare} = new Intl.Collator('en', {numeric: true})
  // A tab sorts before all else, so `age.toml` and `age/x` come before `age-plugin`.
  const keyOf = (path: string) => path.replaceAll(/\/|\.(?=[^./]*$)/g, '\t')
  return [...found].toSorted(
    (a, b) => compare(keyOf(a), keyOf(b)) || (a < b ? -1 : 1)
  )
}

async function search(
  pattern: string,
  home: string,
  list: Files['list'],
  found: Set<string>
): Promise<void> {
  const parts = pattern.split('/')
  const first = parts.findIndex(
    (part, index) => isGlob(part) || index === parts.length - 1
  )
  const steps = parts.slice(first).filter((part) => part && part !== '.')
  if (steps.includes('..')) throw new Error('`..` cannot follow a wildcard')
  if (steps.at(-1) === '**') steps.push('*')
  // With `posix`, as in globby, `[!_]` is any character but that one.
  const matchers = steps.map((step) =>
    picomatch(step, {
      nonegate: true,
      posix: true,
      // Unlike `*`, these would match a leading dot.
      ignore: /^(?:\[[!^]|!\()/.test(step) ? '.*' : []
    })
  )
  const seen = new Set<string>()
  await visit(joinPath(home, [...parts.slice(0, first), ''].join('/')), 0)

  async function visit(folder: string, index: number): Promise<void> {
    // Several `**` reach one folder in many ways.
    if (seen.has(`${index}${folder}`)) return
    seen.add(`${index}${folder}`)
    const entries = await list(folder)
    const step = steps[index] ?? ''
    if (step === '**') await visit(folder, index + 1)

    for (const {name, isFolder} of entries) {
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

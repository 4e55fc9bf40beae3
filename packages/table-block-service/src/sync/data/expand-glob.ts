import {expand} from 'brace-expansion'
import picomatch from 'picomatch'
import {isGlob, joinPath, type Files} from '../../files.js'
import {dataKindOf} from './data-kind.js'

const mostPatterns = 1000

/** The data files that `glob` matches from `home`, in natural order. A wildcard enters no hidden or linked folder, nor `node_modules`. */
export async function expandGlob(
  glob: string,
  home: string,
  list: Files['list']
): Promise<string[]> {
  // In MDX, `*/` would end the comment, so it is written `*\/`.
  const patterns = expand(glob.replaceAll('\\/', '/'), {max: mostPatterns + 1})
  if (patterns.length > mostPatterns)
    throw new Error(`its braces make more than ${mostPatterns} patterns`)
  const found = new Set<string>()
  const seen = new Set<string>()

  for (const parts of patterns.map((pattern) => pattern.split('/'))) {
    // With no wildcard, this is -1, and the file's name is the one step.
    const first = parts.findIndex(isGlob)
    const steps = parts.slice(first).filter((part) => part && part !== '.')
    if (steps.includes('..')) throw new Error('`..` cannot follow a wildcard')
    if (steps.at(-1) === '**') steps.push('*')
    await search(
      joinPath(home, [...parts.slice(0, first), ''].join('/')),
      steps
    )
  }

  const {compare} = new Intl.Collator('en', {numeric: true})
  // A tab sorts before all else, so `age.toml` and `age/x` come before `age-plugin`.
  const keyOf = (path: string) => path.replaceAll(/\/|\.(?=[^./]*$)/g, '\t')
  return [...found].toSorted(
    (a, b) => compare(keyOf(a), keyOf(b)) || (a < b ? -1 : 1)
  )

  async function search(folder: string, steps: string[]): Promise<void> {
    const [step, ...rest] = steps
    // Several `**` reach one folder in many ways.
    if (!step || seen.has(`${folder}\0${steps.join('/')}`)) return
    seen.add(`${folder}\0${steps.join('/')}`)
    if (step === '**') await search(folder, rest)
    // Unlike `*`, `[!_]` and `!(a)` would match a leading dot. With `posix`, the first is any character but that one.
    const ignore = /^(?:\[[!^]|!\()/.test(step) ? '.*' : []
    const matches = picomatch(step, {ignore, nonegate: true, posix: true})

    for (const {name, isFolder} of await list(folder)) {
      if (name !== step && (name === 'node_modules' || !matches(name))) continue
      const path = joinPath(folder, name)
      if (isFolder) await search(path, step === '**' ? steps : rest)
      else if (rest.length === 0 && dataKindOf(name)) found.add(path)
    }
  }
}

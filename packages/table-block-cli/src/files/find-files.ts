// The pages that a command's arguments name. Folders and globs honour `.gitignore`, and follow no link that they come across.
import {existsSync, statSync} from 'node:fs'
import {realpath} from 'node:fs/promises'
import path from 'node:path'
import type {Options} from 'globby'
import {UsageError} from '../terminal/arguments.js'
import type {Streams} from '../terminal/streams.js'

/** A run on named files need not load it. */
const loadGlobby = () => import('globby')

const searching = {
  dot: true,
  followSymbolicLinks: false,
  gitignore: true,
  ignore: ['**/.git/**', '**/node_modules/**']
}

/** What can keep a search from the files that are there, and the options that lift it. */
const obstacles: Record<string, Options> = {
  '`.gitignore` leaves out': {gitignore: false},
  'searches ignore `node_modules`, which holds': {
    gitignore: false,
    ignore: ['**/.git/**']
  }
}

/** `undefined` stands for standard input. A pattern after `!` is taken out of what all the others give. */
export async function findInputs(
  patterns: string[],
  {stdin, stderr}: Streams,
  onWarning?: () => void
): Promise<Array<string | undefined>> {
  if (patterns.length === 0 && stdin.isTTY)
    throw new UsageError('Name a file, or pipe one to standard input.')
  if (patterns.length === 0 || patterns.join() === '-') return [undefined]
  if (patterns.every(isExclusion))
    throw new UsageError(
      `\`${patterns[0]}\` only leaves files out. Name the files or folders to take, too.`
    )
  // By real path, so that a file with two names is taken once, or not at all.
  const found = new Map<string, string>()
  const warn = (text: string) => {
    stderr.write(`table-block: warning: ${text}\n`)
    onWarning?.()
  }

  for (const pattern of patterns.filter((one) => !isExclusion(one)))
    for (const file of await include(pattern, warn))
      found.set(await identify(file), file)

  for (const pattern of patterns.filter(isExclusion)) {
    const files = await exclude(pattern.slice(1).replace(/(?<=.)\/$/, ''))
    for (const file of files) found.delete(await identify(file))
    if (files.length === 0)
      stderr.write(`table-block: \`${pattern}\` matches no Markdown file.\n`)
  }

  return [...found.values()]
}

/** The folders in which a new page could be one that `patterns` take, also those that are empty. */
export async function findFolders(patterns: string[]): Promise<string[]> {
  const lists = patterns
    .filter((pattern) => !isExclusion(pattern))
    .map(splitGlob)
    .map(async ({folder, glob}) => {
      const deep = glob.includes('**') ? Infinity : glob.split('/').length - 1
      if (deep === 0) return [folder]
      const inner = search(folder, ['**'], {deep, onlyDirectories: true})
      return [folder, ...(await inner.catch(() => []))]
    })
  return (await Promise.all(lists)).flat()
}

export function isFolder(name: string): boolean {
  const stats = existsSync(name) && statSync(name, {throwIfNoEntry: false})
  return stats ? stats.isDirectory() : false
}

/** `!(a|b).md` is a glob. */
function isExclusion(pattern: string): boolean {
  return /^!(?!\()./.test(pattern) && !existsSync(pattern)
}

/** A pipe that a shell hands over has no real path. */
function identify(file: string): Promise<string> {
  return realpath(file).catch(() => file)
}

async function include(pattern: string, warn: (text: string) => void) {
  const isNamed = existsSync(pattern)
  if (isNamed && !isFolder(pattern)) return [pattern]
  const {folder, glob} = splitGlob(pattern)
  if (!(await loadGlobby()).isDynamicPattern(glob))
    throw new UsageError(`Cannot find \`${pattern}\`.`)
  const files = await search(folder, [glob], {dot: isNamed})
  let cause = ''

  for (const [obstacle, lifted] of Object.entries(obstacles)) {
    if (files.length > 0 || cause) break
    const [file] = await search(folder, [glob], {dot: isNamed, ...lifted})
    if (file)
      cause = `, since ${obstacle} those that are there, such as \`${file}\`. A file that you name is taken even so.`
  }

  if (files.length === 0 && !isNamed)
    throw new UsageError(
      `No Markdown file matches \`${pattern}\`${cause || '.'}`
    )
  if (cause) warn(`\`${pattern}\` gives no file${cause}`)
  return files
}

async function exclude(pattern: string): Promise<string[]> {
  if (existsSync(pattern) && !isFolder(pattern)) return [pattern]
  const {folder, glob} = splitGlob(pattern)
  // A file that was named is taken in spite of `.gitignore`, so it must be found here too.
  return search(folder, [glob, `${glob}/**`], {gitignore: false})
}

/** Searched from its own folder, a glob outside this one meets the right `.gitignore`. */
function splitGlob(pattern: string): {folder: string; glob: string} {
  if (isFolder(pattern)) return {folder: pattern, glob: '**/*'}
  const parts = pattern.split(path.sep === '/' ? '/' : /[/\\]/)
  const upTo = (count: number) => parts.slice(0, count).join('/') + '/'
  let fixed = 0
  while (fixed < parts.length - 1 && existsSync(upTo(fixed + 1))) fixed++
  // At a glob's start, `!` would stand for all other files.
  const glob = parts.slice(fixed).join('/')
  return {
    folder: fixed > 0 ? upTo(fixed) : '.',
    glob: glob.replace(/^!(?!\()/, '\\!')
  }
}

async function search(folder: string, globs: string[], options: Options) {
  const {globby} = await loadGlobby()
  const names = await globby(
    globs.map((glob) => glob.replace(/^!/, './!')),
    {...searching, cwd: path.resolve(folder), ...options}
  ).catch((error: unknown) => {
    throw new UsageError(
      `Cannot search \`${folder}\`: ${error instanceof Error ? error.message : String(error)}.`
    )
  })

  return names
    .filter(
      (name) => options.onlyDirectories ?? /\.(?:mdx?|markdown)$/i.test(name)
    )
    .toSorted()
    .map((name) => path.join(folder, name))
}

import {existsSync} from 'node:fs'
import {realpath, stat} from 'node:fs/promises'
import path from 'node:path'
import type {Options} from 'globby'
import {UsageError} from '../terminal/arguments.js'

/** A run on named files need not load it. */
const loadGlobby = () => import('globby')
const isMarkdown = /\.(?:md|mdx|markdown)$/i

const searching = {
  dot: true,
  followSymbolicLinks: false,
  gitignore: true,
  ignore: ['**/.git/**', '**/node_modules/**']
}

/**
 * Folders and globs honour `.gitignore`, and follow no link that they come across.
 * A pattern after `!` is taken out of what all the others give.
 */
export async function findFiles(
  patterns: string[],
  note: (text: string, isWarning?: boolean) => void
): Promise<string[]> {
  const exclusions = patterns.filter(isExclusion)
  const wanted = patterns.filter((pattern) => !exclusions.includes(pattern))

  if (wanted.length === 0) {
    throw new UsageError(
      `\`${exclusions[0]}\` only leaves files out. Name the files or folders to take, too.`
    )
  }

  // By real path, so that a file with two names is taken once, or not at all.
  const found = await byRealPath(
    (
      await Promise.all(
        wanted.map((pattern) => include(pattern, (text) => note(text, true)))
      )
    ).flat()
  )

  for (const exclusion of exclusions) {
    const excluded = await byRealPath(await exclude(exclusion.slice(1)))
    if (excluded.size === 0) note(`\`${exclusion}\` matches no Markdown file.`)
    for (const real of excluded.keys()) found.delete(real)
  }

  return [...found.values()]
}

/** `!(a|b).md` is a glob. */
function isExclusion(pattern: string): boolean {
  return /^!(?!\()./.test(pattern) && !existsSync(pattern)
}

async function include(
  pattern: string,
  warn: (text: string) => void
): Promise<string[]> {
  const named = await takeNamed(pattern)
  if (named?.length === 0) {
    const cause = await explainIgnored((options) =>
      search(pattern, ['**/*'], options)
    )
    if (cause) warn(`\`${pattern}\` gives no file${cause}`)
  }

  if (named) return named
  const {folder, glob} = splitGlob(pattern)
  const {isDynamicPattern} = await loadGlobby()
  if (!isDynamicPattern(glob))
    throw new UsageError(`Cannot find \`${pattern}\`.`)

  const files = await search(folder, [glob], {dot: false})
  if (files.length > 0) return files
  const cause = await explainIgnored((options) =>
    search(folder, [glob], {dot: false, ...options})
  )
  throw new UsageError(`No Markdown file matches \`${pattern}\`${cause ?? '.'}`)
}

/** For a search that found nothing: the end of a sentence, if it would have but for what is ignored. */
async function explainIgnored(
  searchAgain: (options: Options) => Promise<string[]>
): Promise<string | undefined> {
  const causes: Array<[string, Options]> = [
    ['`.gitignore` leaves out', {gitignore: false}],
    [
      'searches ignore `node_modules`, which holds',
      {gitignore: false, ignore: ['**/.git/**']}
    ]
  ]

  for (const [cause, options] of causes) {
    const [file] = await searchAgain(options)
    if (file)
      return `, since ${cause} those that are there, such as \`${file}\`. A file that you name is taken even so.`
  }

  return undefined
}

async function exclude(pattern: string): Promise<string[]> {
  const {folder, glob} = splitGlob(pattern.replace(/\/$/, ''))
  // A file that was named is taken in spite of `.gitignore`, so it must be found here too.
  const everywhere = {gitignore: false}
  return (
    (await takeNamed(pattern, everywhere)) ??
    search(folder, [glob, `${glob}/**`], everywhere)
  )
}

async function takeNamed(
  name: string,
  options?: Options
): Promise<string[] | undefined> {
  const stats = await stat(name).catch(() => undefined)
  return (
    stats && (stats.isDirectory() ? search(name, ['**/*'], options) : [name])
  )
}

/** Searched from its own folder, a glob outside this one meets the right `.gitignore`. */
function splitGlob(pattern: string): {folder: string; glob: string} {
  const parts = pattern.split(path.sep === '/' ? '/' : /[/\\]/)
  const upTo = (count: number) => parts.slice(0, count).join('/') + '/'
  let fixed = 0
  while (fixed < parts.length - 1 && existsSync(upTo(fixed + 1))) fixed++
  return {
    folder: fixed > 0 ? upTo(fixed) : '.',
    // At a glob's start, `!` would stand for all other files.
    glob: parts
      .slice(fixed)
      .join('/')
      .replace(/^!(?!\()/, '\\!')
  }
}

async function search(
  folder: string,
  globs: string[],
  options?: Options
): Promise<string[]> {
  const {globby} = await loadGlobby()
  const files = await globby(
    globs.map((glob) => glob.replace(/^!/, './!')),
    {...searching, cwd: path.resolve(folder), ...options}
  ).catch((error: unknown) => {
    throw new UsageError(
      `Cannot search \`${folder}\`: ${error instanceof Error ? error.message : String(error)}.`
    )
  })

  return files
    .filter((file) => isMarkdown.test(file))
    .toSorted()
    .map((file) => path.join(folder, file))
}

async function byRealPath(files: string[]): Promise<Map<string, string>> {
  const entries = files.map(
    async (file) => [await realpath(file).catch(() => file), file] as const
  )
  return new Map(await Promise.all(entries))
}

/** The folders in which a new page could be one that `patterns` take, also those that are empty. */
export async function findFolders(patterns: string[]): Promise<string[]> {
  const {globby} = await loadGlobby()
  const lists = patterns
    .filter((pattern) => !isExclusion(pattern))
    .map(async (pattern) => {
      const isFolder = (
        await stat(pattern).catch(() => undefined)
      )?.isDirectory()
      const {folder, glob} = isFolder
        ? {folder: pattern, glob: '**'}
        : splitGlob(pattern)
      const deep = glob.includes('**') ? Infinity : glob.split('/').length - 1
      const inner =
        deep > 0
          ? await globby('**', {
              ...searching,
              cwd: path.resolve(folder),
              deep,
              onlyDirectories: true
            }).catch(() => [])
          : []
      return [folder, ...inner.map((name) => path.join(folder, name))]
    })
  return (await Promise.all(lists)).flat()
}

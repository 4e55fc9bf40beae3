import {stat} from 'node:fs/promises'
import path from 'node:path'
import {globby, isDynamicPattern} from 'globby'
import {UsageError} from '../terminal/arguments.js'

const isMarkdown = /\.(?:md|mdx|markdown)$/i

/** A file that is named is always taken. Folders and globs honour `.gitignore`. */
export async function findFiles(patterns: string[]): Promise<string[]> {
  const found = new Map<string, string>()

  for (const files of await Promise.all(patterns.map(expand))) {
    for (const file of files) found.set(path.resolve(file), file)
  }

  return [...found.values()]
}

async function expand(pattern: string): Promise<string[]> {
  const stats = await stat(pattern).catch(() => undefined)
  if (stats)
    return stats.isDirectory() ? search(pattern, '**/*', true) : [pattern]

  const parts = pattern.split(path.sep === '/' ? '/' : /[/\\]/)
  const fixed = parts.findIndex((part) => part !== '' && isDynamicPattern(part))
  if (fixed === -1) throw new UsageError(`Cannot find \`${pattern}\`.`)

  // Searched from its own folder, a glob outside this one meets the right `.gitignore`.
  const folder = parts.slice(0, fixed).join('/') + (fixed > 0 ? '/' : '.')
  const files = await search(folder, parts.slice(fixed).join('/'), false)
  if (files.length === 0)
    throw new UsageError(`No Markdown file matches \`${pattern}\`.`)
  return files
}

async function search(
  folder: string,
  glob: string,
  dot: boolean
): Promise<string[]> {
  const files = await globby(glob, {
    cwd: path.resolve(folder),
    dot,
    followSymbolicLinks: false,
    gitignore: true,
    ignore: ['**/.git/**', '**/node_modules/**']
  }).catch((error: unknown) => {
    throw new UsageError(
      `Cannot search \`${folder}\`: ${error instanceof Error ? error.message : String(error)}.`
    )
  })

  return files
    .filter((file) => isMarkdown.test(file))
    .toSorted()
    .map((file) => path.join(folder, file))
}

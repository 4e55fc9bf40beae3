// `npm run bench readmes <folder> [tuning]`: the tables in the readmes of installed packages.
import {createHash} from 'node:crypto'
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {globbySync} from 'globby'
import {comparePages, convertPages, extractTables} from './real-documents.ts'

export async function readmes(folder, half = 'unseen') {
  const pages = listReadmes(folder).filter(([name]) => halfOf(name) === half)
  comparePages(await convertPages(pages), false)
}

/** The tables of each package, unless an earlier one has that name or those tables. */
export function listReadmes(cwd) {
  const byName = new Map()
  const files = globbySync('**/node_modules/{*,@*/*}/readme.md', {
    caseSensitiveMatch: false,
    cwd,
    followSymbolicLinks: false
  })

  for (const file of files.toSorted()) {
    const name = path.dirname(file.split('node_modules/').at(-1))
    const source = readFileSync(path.join(cwd, file), 'utf8')
    if (
      byName.has(name) ||
      name.includes('table-block') ||
      !/-:? *\|/.test(source)
    )
      continue
    const pipes = extractTables(source)
    if (pipes && ![...byName.values()].includes(pipes)) byName.set(name, pipes)
  }

  return [...byName]
}

/** A hash decides, so that nobody picks the documents. */
export function halfOf(name) {
  return createHash('sha256').update(name).digest()[0] % 2 ? 'unseen' : 'tuning'
}

import path from 'node:path'
import process from 'node:process'
import {syncPage, type Synced} from 'table-block-service'
import {quote} from 'table-block/internal/basics'
import {ConfigError, Document, type Configs} from '../files/document.js'
import {findFolders, findInputs} from '../files/find-files.js'
import {accessFrom} from '../files/node-files.js'
import {repeatOnChange} from '../files/watch-folders.js'
import {parseArguments, UsageError} from '../terminal/arguments.js'
import {countProblems, plural} from '../terminal/problems.js'
import {printable, type Streams} from '../terminal/streams.js'

/** A command that a package manager started is seldom on the shell's own path. */
const runners: Record<string, string> = {
  npm: 'npx --no-install ',
  pnpm: 'pnpm exec ',
  yarn: 'yarn '
}

export async function sync(words: string[], streams: Streams) {
  const {stderr} = streams
  const {positionals: patterns, values} = parseArguments(words, {
    check: {type: 'boolean'},
    frail: {type: 'boolean'},
    mdx: {type: 'boolean'},
    watch: {type: 'boolean'}
  })
  const {check, frail, mdx, watch} = values
  if (check && watch)
    throw new UsageError('Give `--check` or `--watch`, not both.')
  if (patterns.length === 0 || patterns.includes('-'))
    throw new UsageError('`sync` needs a file, since paths are relative to it.')
  if (!watch) return syncAll()
  // A wrong call ends the run now. Later, a file may be missing for a moment.
  await findInputs(patterns, streams)

  return repeatOnChange(async (watchFolder) => {
    for (const folder of await findFolders(patterns)) watchFolder(folder)
    await syncAll(watchFolder).catch((error: unknown) => {
      if (!(error instanceof UsageError)) throw error
      if (error instanceof ConfigError) watchFolder(path.dirname(error.path))
      stderr.write(`table-block: ${error.message}\n`)
    })
  })

  /** `onFolder` hears of each folder whose files the result depends on. */
  async function syncAll(onFolder?: (folder: string) => void): Promise<number> {
    const pages = await findInputs(patterns, streams)
    const configs: Configs = new Map()
    const total = {tables: 0, stale: 0, errors: 0, warnings: 0}

    for (const page of pages.filter((one) => one !== undefined)) {
      onFolder?.(path.dirname(page))
      const document = new Document(page, streams, configs)
      let synced = await document.run(syncPage, {
        ...accessFrom(page),
        mdx,
        onFolder
      })
      if (!check && synced?.edits[0] && !document.save(synced.text))
        synced = undefined
      total.errors += document.report()
      if (frail) total.warnings += countProblems(document.problems, 'warning')
      total.tables += synced?.count ?? 0
      total.stale += synced?.edits.length ?? 0

      for (const {src, place, rows} of synced?.edits ?? [])
        stderr.write(
          `${page}:${place.start.line}: ${check ? 'stale, differs from' : 'updated from'} ${quote(src)}\n${check ? formatRows(rows) : ''}`
        )
    }

    const faults =
      (total.errors > 0 ? `; ${plural(total.errors, 'error')}` : '') +
      (total.warnings > 0 ? `; ${plural(total.warnings, 'warning')}` : '')
    stderr.write(
      `${check ? 'Would update' : 'Updated'} ${total.stale} of ${plural(total.tables, 'table')} in ${plural(pages.length, 'file')}${faults}.\n`
    )
    if (!check || total.stale === 0) return faults ? 1 : 0
    const [manager = ''] = process.env.npm_config_user_agent?.split('/') ?? []
    stderr.write(
      `To update, run: ${runners[manager] ?? ''}table-block sync ${patterns.map(toShellWord).join(' ')}${mdx ? ' --mdx' : ''}\n`
    )
    return 1
  }
}

function formatRows(rows: Synced['edits'][number]['rows']): string {
  return [
    ...rows.old.map((row) => `  - ${row}`),
    ...rows.new.map((row) => `  + ${row}`)
  ]
    .map((line) => printable(line.replace(/(?<=^.{200}).+/s, '…')) + '\n')
    .join('')
}

function toShellWord(word: string): string {
  return /^[\w./@-]+$/.test(word)
    ? word
    : `'${word.replaceAll("'", String.raw`'\''`)}'`
}

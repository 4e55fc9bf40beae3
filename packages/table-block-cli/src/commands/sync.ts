import path from 'node:path'
import process from 'node:process'
import {syncPage, type Synced} from 'table-block-service'
import {quote} from 'table-block/internal/basics'
import {findFolders} from '../files/find-files.js'
import {nodeFiles, toServicePath} from '../files/node-files.js'
import {createReader, findInputs, saveDocument} from '../files/read-document.js'
import type {Document} from '../files/read-document.js'
import {repeatOnChange} from '../files/watch-folders.js'
import {parseArguments, UsageError} from '../terminal/arguments.js'
import {countProblems, plural, printProblems} from '../terminal/problems.js'
import {printable, type Streams} from '../terminal/streams.js'

interface Job {
  patterns: string[]
  isCheck: boolean
  isFrail: boolean
  isMdx: boolean | undefined
  /** Hears of each folder whose files the result depends on. */
  onFolder?: (folder: string) => void
}

export async function sync(words: string[], streams: Streams): Promise<number> {
  const {positionals: patterns, values} = parseArguments(words, {
    check: {type: 'boolean'},
    frail: {type: 'boolean'},
    mdx: {type: 'boolean'},
    watch: {type: 'boolean'}
  })
  if (values.check && values.watch)
    throw new UsageError('Give `--check` or `--watch`, not both.')
  if (patterns.length === 0 || patterns.includes('-'))
    throw new UsageError('`sync` needs a file, since paths are relative to it.')
  const job = {
    patterns,
    isCheck: values.check ?? false,
    isFrail: values.frail ?? false,
    isMdx: values.mdx
  }
  if (!values.watch) return syncAll(job, streams)
  // A wrong call ends the run now. Later, a file may be missing for a moment.
  await findInputs(patterns, streams)

  return repeatOnChange(async (watchFolder) => {
    for (const folder of await findFolders(patterns)) watchFolder(folder)

    await syncAll({...job, onFolder: watchFolder}, streams).catch(
      (error: unknown) => {
        if (!(error instanceof UsageError)) throw error
        streams.stderr.write(`table-block: ${error.message}\n`)
      }
    )
  })
}

async function syncAll(job: Job, streams: Streams): Promise<number> {
  const pages = (await findInputs(job.patterns, streams)).filter(
    (page) => page !== undefined
  )
  const read = createReader(streams, job.isMdx, job.onFolder)
  const total = {tables: 0, stale: 0, errors: 0, warnings: 0}

  for (const page of pages) {
    job.onFolder?.(path.dirname(page))
    const document = await read(page)
    const synced = await syncDocument(page, document, job)
    total.errors += countProblems(document.problems, 'error')
    total.warnings += countProblems(document.problems, 'warning')
    await printProblems(document, streams.stderr)

    for (const {src, place, rows} of synced?.edits ?? [])
      streams.stderr.write(
        `${page}:${place.start.line}: ${job.isCheck ? 'stale, differs from' : 'updated from'} ${quote(src)}\n${job.isCheck ? formatRows(rows) : ''}`
      )
    total.tables += synced?.count ?? 0
    total.stale += synced?.edits.length ?? 0
  }

  const faults = [
    total.errors > 0 ? `; ${plural(total.errors, 'error')}` : '',
    job.isFrail && total.warnings > 0
      ? `; ${plural(total.warnings, 'warning')}`
      : ''
  ].join('')
  streams.stderr.write(
    `${job.isCheck ? 'Would update' : 'Updated'} ${total.stale} of ${plural(total.tables, 'table')} in ${plural(pages.length, 'file')}${faults}.\n`
  )
  if (job.isCheck && total.stale > 0)
    streams.stderr.write(
      `To update, run: ${findRunner()}table-block sync ${[...job.patterns.map(toShellWord), ...(job.isMdx ? ['--mdx'] : [])].join(' ')}\n`
    )
  return faults || (job.isCheck && total.stale > 0) ? 1 : 0
}

async function syncDocument(
  page: string,
  document: Document,
  job: Job
): Promise<Synced | undefined> {
  if (!document.decoded) return
  const synced = await syncPage(document.decoded.text, {
    ...document.config,
    files: nodeFiles,
    folder: toServicePath('.'),
    onFolder: job.onFolder,
    path: toServicePath(page)
  })
  for (const problem of synced.problems) document.problems.push(problem)
  if (job.isCheck || synced.edits.length === 0) return synced
  return (await saveDocument(document, synced.text)) ? synced : undefined
}

function formatRows({
  old,
  new: added
}: Synced['edits'][number]['rows']): string {
  return [
    ...old.map((row) => `  - ${row}`),
    ...added.map((row) => `  + ${row}`)
  ]
    .map(
      (line) =>
        printable(line.length > 200 ? line.slice(0, 200) + '…' : line) + '\n'
    )
    .join('')
}

/** A command that a package manager started is seldom on the shell's own path. */
function findRunner(): string {
  const [manager] = process.env.npm_config_user_agent?.split('/') ?? []
  if (manager === 'npm') return 'npx --no-install '
  if (manager === 'pnpm') return 'pnpm exec '
  return manager === 'yarn' ? 'yarn ' : ''
}

function toShellWord(word: string): string {
  return /^[\w./@-]+$/.test(word)
    ? word
    : `'${word.replaceAll("'", String.raw`'\''`)}'`
}

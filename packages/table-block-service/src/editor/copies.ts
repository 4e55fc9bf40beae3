// What an editor asks about the tables that a page takes from data files. Only this needs to read files.
import {quote, type Position} from 'table-block/internal/basics'
import {mayHaveCopy} from '../page/page-options.js'
import {attempt} from '../page/page-problem.js'
import type {DataAccess} from '../sync/data/load-data.js'
import {loadParts} from '../sync/data/load-parts.js'
import type {Words} from '../sync/init/choose-words.js'
import {draftComment} from '../sync/init/draft-comment.js'
import {syncText} from '../sync/sync-text.js'
import type {BlockPage, Caret} from './block-page.js'
import {findComment, readCommentWords} from './find-fence.js'
import {warnAt, type Finding} from './finding.js'
import type {DataWords} from './suggestions.js'

/** A glob for all that a table can be a copy of. */
export const dataFiles =
  '**/*.{csv,js,json,jsonc,markdown,md,mdx,toml,tsv,yaml,yml}'

/** What `sync` would report, and a warning with a fix for each table that it would change. */
export async function checkCopies(
  page: BlockPage,
  access: DataAccess | undefined
): Promise<Finding[]> {
  if (!access || !mayHaveCopy(page.text)) return []
  const options = {...page.options, ...access}
  const job = () => syncText(page.text, options)
  const {edits, problems} = await attempt(job, 'Cannot sync the file', {
    edits: []
  })

  const faults = problems.flatMap((problem): Finding | [] => {
    const {file, line = 1, place, reason, ruleId = 'sync', severity} = problem
    if (severity === 'info') return []
    if (place && !file) return {...problem, place, ruleId}
    const where = file ? `${file.path}:${line}: ` : ''
    return {...warnOnLine(file?.namedAt, ruleId, where + reason), severity}
  })
  const stale = edits.map(({end, place, src, start, text}) => ({
    ...warnOnLine(
      place,
      'stale',
      `This table differs from ${quote(src)}. Sync it.`
    ),
    mend: {title: `Sync this table from ${src}`, edits: [{start, end, text}]},
    lastLine: page.caretAt(end).line + 1
  }))
  return [...faults, ...stale]

  function warnOnLine(
    place: Position | undefined,
    rule: string,
    reason: string
  ) {
    const start = place?.start.offset ?? 0
    const line = page.lineAt(page.caretAt(start).line)
    const end = place ? line.start + line.text.length : 0
    return warnAt(page, {start, end}, rule, reason)
  }
}

/** What the data file has, if `caret` is in a comment that names one. */
export async function findDataWords(
  page: BlockPage,
  access: DataAccess | undefined,
  caret: Caret
): Promise<DataWords | undefined> {
  const comment = findComment(page, caret.line)
  const words = Object.fromEntries(
    comment ? readCommentWords(page, comment) : []
  )
  if (!access || !words.src) return
  const loading = loadParts(words.src, words, access)
  // A fault in the file has its diagnostic.
  const draft = (given: Words, choosesWords: boolean) =>
    loading
      .then((loaded) => draftComment(loaded, given, choosesWords))
      .catch(() => undefined)

  const {others = [], path} = (await draft({}, true)) ?? {}
  const {keys = []} = (await draft(words, false)) ?? {}
  return {
    // The file's own keys come before those that we add.
    keys: keys.toSorted((a, b) => Number(a[0] === '$') - Number(b[0] === '$')),
    paths: path === undefined ? others : [path, ...others]
  }
}

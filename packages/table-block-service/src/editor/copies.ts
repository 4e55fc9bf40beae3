// What an editor asks about the tables that a page takes from data files. Only this needs to read files.
import {quote, type Position} from 'table-block/internal/basics'
import {mayHaveCopy} from '../page/page-options.js'
import {toFailure} from '../page/page-problem.js'
import type {DataAccess} from '../sync/data/load-data.js'
import {loadParts} from '../sync/data/load-parts.js'
import {draftComment, type Given} from '../sync/init/draft-comment.js'
import {syncText} from '../sync/sync-text.js'
import {BlockPage, type Caret} from './block-page.js'
import {findComment, readCommentWords} from './find-fence.js'
import {warnAt, type Finding} from './finding.js'
import type {DataWords} from './suggestions.js'

export class Copies {
  /** A glob for all that a table can be a copy of. */
  static readonly dataFiles =
    '**/*.{csv,js,json,jsonc,markdown,md,mdx,toml,tsv,yaml,yml}'

  #findings: Promise<Finding[]> | undefined

  /** The files are read once, so a host makes a new one when they may have changed. */
  constructor(
    private readonly page: BlockPage,
    private readonly access: DataAccess
  ) {}

  /** What `sync` would report, and a warning with a fix for each table that it would change. */
  check(): Promise<Finding[]> {
    return (this.#findings ??= this.#sync())
  }

  /** What the data file has, if `caret` is in a comment that names one. */
  async findWords({line}: Caret): Promise<DataWords | undefined> {
    const comment = findComment(this.page, line)
    const words = Object.fromEntries(
      (comment && readCommentWords(this.page, comment)) ?? []
    )
    // A fault in the file has its diagnostic.
    const data =
      words.src &&
      (await loadParts(words.src, words, this.access).catch(() => undefined))
    if (!data) return

    const draft = (given: Given, choosesWords: boolean) => {
      try {
        return draftComment(data, given, choosesWords)
      } catch {
        return undefined
      }
    }

    const {others = [], path} = draft({}, true) ?? {}
    const {keys = []} = draft(words, false) ?? {}
    return {
      // The file's own keys come before those that we add.
      keys: keys.toSorted(
        (a, b) => Number(a[0] === '$') - Number(b[0] === '$')
      ),
      paths: path === undefined ? others : [path, ...others]
    }
  }

  async #sync(): Promise<Finding[]> {
    const {page} = this
    if (!mayHaveCopy(page.text)) return []
    const {edits, problems} = await syncText(page.text, {
      ...page.options,
      ...this.access
    }).catch((error: unknown) => ({
      edits: [],
      problems: [toFailure(error, 'Cannot sync the file')]
    }))
    const firstLine = ({start}: Position) => {
      const line = page.lineAt(start.line - 1)
      return {
        start: start.offset ?? line.start,
        end: line.start + line.text.length
      }
    }

    return [
      ...problems.flatMap((problem): Finding | [] => {
        const {
          file,
          line = 1,
          place,
          reason,
          ruleId = 'sync',
          severity
        } = problem
        if (severity === 'info') return []
        if (place && !file) return {...problem, place, ruleId}
        const range = file?.namedAt
          ? firstLine(file.namedAt)
          : {start: 0, end: 0}
        return {
          ...warnAt(
            page,
            range,
            'sync',
            file ? `${file.path}:${line}: ${reason}` : reason
          ),
          ruleId,
          severity
        }
      }),
      ...edits.map(({end, place, src, start, text}) => ({
        ...warnAt(
          page,
          firstLine(place),
          'stale',
          `This table differs from ${quote(src)}. Sync it.`,
          {
            title: `Sync this table from ${src}`,
            edits: [{start, end, text}]
          }
        ),
        lastLine: page.caretAt(end).line + 1
      }))
    ]
  }
}

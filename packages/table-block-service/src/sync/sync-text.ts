import {createMessage} from 'mdast-util-table-block/internal'
import {createConversion} from 'remark-table-block/internal'
import {applyEdits, readWords} from 'table-block/internal'
import {createTags} from 'table-block/internal/basics'
import type {Position, TextEdit} from 'table-block/internal'
import {VFile} from 'vfile'
import type {DataAccess} from './data/load-data.js'
import {formatOf, type PageOptions} from '../page/page-options.js'
import {toProblems, type PageProblem} from '../page/page-problem.js'
import {readPage} from '../page/read-page.js'
import {checkBetween} from './page/check-between.js'
import {checkFenceEnd, isClosed} from './page/check-fence.js'
import {copyData, type Syncing} from './copy-data.js'
import {fillComments, fillFence} from './page/fill-region.js'
import {findRegions} from './page/find-regions.js'
import {findStaleRows, holdsEmpty} from './compare/judge-copy.js'
import {parseAbridged} from './page/parse-abridged.js'

export interface SyncOptions extends PageOptions, DataAccess {}

export interface Synced {
  text: string
  /** One for each table that was stale, with the `src` and the place of its comment or fence, and the first rows that differ. */
  edits: Array<
    TextEdit & {
      src: string
      place: Position
      rows: {old: string[]; new: string[]}
    }
  >
  /** How many tables the page takes from files. */
  count: number
  problems: PageProblem[]
}

/** Throws a message if the whole page has to stay as it is. */
export async function syncText(
  source: string,
  options: SyncOptions
): Promise<Synced> {
  const tags = createTags(options)
  const file = new VFile(source)
  const edits: Synced['edits'] = []
  const dataFiles = new Map<VFile, Position>()
  const {parser, tree} = readPage(source, options, (one) =>
    parseAbridged(source, one)
  )
  const regions = findRegions(source, tree, tags, (message) =>
    file.messages.push(message)
  )
  const conversion = createConversion(parser.freeze(), tree, file, {
    ...formatOf(options),
    isTextOnly: true,
    report() {}
  })

  for (const region of regions) {
    const report: Syncing['report'] = (message, data) => {
      const {messages} = data ?? file
      messages.push(message)
      if (data) dataFiles.set(data, region.place)
    }

    const src = readWords(region.words).get('src') ?? ''
    const copy = await copyData(region, {
      access: options,
      conversion,
      report
    }).catch((error: unknown) => {
      const reason = `${error instanceof Error ? error.message : String(error)} The table is left as it is.`
      file.messages.push(createMessage('error', 'sync', reason, region.place))
    })
    const {start, end, place, fence} = region
    // An open fence is an error even before it has any data.
    if (fence && !isClosed(fence, source)) checkFenceEnd(fence, source, tree)
    if (!copy) continue
    const text = (fence ? fillFence : fillComments)(region, copy.text, source)
    const rows =
      text === source.slice(start, end)
        ? undefined
        : findStaleRows(region, copy, source, conversion.host)
    if (!rows) continue
    if (fence) checkFenceEnd(fence, source, tree)
    else if (!holdsEmpty(region, copy, source, conversion.host))
      checkBetween(region, source, copy, {parser, tags})
    edits.push({start, end, text, src, place, rows})

    if (copy.note) report(copy.note, copy.noteFile)
  }

  const after = applyEdits(source, edits)
  if (after !== source) checkRegions(after)
  const problems = [
    ...toProblems(file.messages),
    ...[...dataFiles].flatMap(([data, namedAt]) =>
      toProblems(data.messages).map((problem) => ({
        ...problem,
        file: {path: data.path, text: String(data), namedAt}
      }))
    )
  ]
  return {text: after, edits, count: regions.length, problems}

  /** Else the next run would take a comment in the data for the table's end. */
  function checkRegions(text: string): void {
    try {
      if (
        findRegions(text, parseAbridged(text, parser), tags, () => {})
          .length === regions.length
      )
        return
    } catch {
      // Its place would be one in a text that is never written.
    }

    throw new Error(
      'its data has a `table-block` comment, or markup that runs into the page'
    )
  }
}

import {createMessage} from 'mdast-util-table-block/internal'
import {createConversion} from 'remark-table-block/internal'
import {applyEdits, readWords} from 'table-block/internal'
import {createTags} from 'table-block/internal/basics'
import type {Position, TextEdit} from 'table-block/internal'
import {VFile} from 'vfile'
import type {DataAccess} from './data/load-data.js'
import {formatOf, type PageOptions} from '../page/page-options.js'
import {messageOf, toProblems, type PageProblem} from '../page/page-problem.js'
import {readPage} from '../page/read-page.js'
import {checkBetween} from './page/check-between.js'
import {checkFenceEnd, isClosed} from './page/check-fence.js'
import {copyData} from './copy-data.js'
import {fillRegion, textBetween} from './page/fill-region.js'
import {findRegions, type Region} from './page/find-regions.js'
import {compareCopies, type Differences} from './compare/compare-copies.js'
import {compareData} from './compare/compare-data.js'
import {Sources} from './data/sources.js'
import {parseAbridged} from './page/parse-abridged.js'

export interface SyncOptions extends PageOptions, DataAccess {}

export interface Synced {
  text: string
  /** One for each table that was stale, with the `src` and the place of its comment or fence, and the first rows that differ. */
  edits: Array<TextEdit & {src: string; place: Position; rows: Differences}>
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
  const inData: PageProblem[][] = []
  const {parser, tree} = readPage(source, options, (one) =>
    parseAbridged(source, one)
  )
  const regions = findRegions(source, tree, tags, file.messages)
  const conversion = createConversion(parser.freeze(), tree, file, {
    ...formatOf(options),
    isTextOnly: true,
    report() {}
  })

  for (const region of regions) {
    const sources = new Sources(region.place, file)
    await syncRegion(region, sources)
    inData.push(sources.listProblems())
  }

  const after = applyEdits(source, edits)
  if (after !== source) checkRegions(after)
  const problems = [...toProblems(file.messages), ...inData.flat()]
  return {text: after, edits, count: regions.length, problems}

  async function syncRegion(region: Region, sources: Sources): Promise<void> {
    const {start, end, place, fence, words} = region
    const copy = await copyData(region, options, sources, conversion).catch(
      (error: unknown) => {
        const reason = `${messageOf(error)} The table is left as it is.`
        file.messages.push(createMessage('error', 'sync', reason, place))
      }
    )
    // An open fence is an error even before it has any data.
    if (fence && !isClosed(fence, source)) checkFenceEnd(fence, source, tree)
    if (!copy) return
    const text = fillRegion(region, copy.text, source)
    if (text === source.slice(start, end)) return
    const old = fence?.value ?? textBetween(region, source)
    const compare = (other: string) =>
      compareCopies(old.trim(), other, conversion.host)
    const rows = fence
      ? compareData(old, copy.text, tags.languageOf(fence.lang))
      : compare(copy.text)
    if (!rows) return
    // What stands for a table with no rows may be any Markdown.
    const wasEmpty = copy.empty !== undefined && !compare(copy.empty)
    if (fence) checkFenceEnd(fence, source, tree)
    else if (!wasEmpty) checkBetween(old, place, copy, {parser, tags})
    const src = readWords(words).get('src') ?? ''
    edits.push({start, end, text, src, place, rows})
    if (copy.note) sources.report(copy.note)
  }

  /** Else the next run would take a comment in the data for the table's end. */
  function checkRegions(text: string): void {
    try {
      const found = findRegions(text, parseAbridged(text, parser), tags)
      if (found.length === regions.length) return
    } catch {
      // Its place would be one in a text that is never written.
    }

    throw new Error(
      'its data has a `table-block` comment, or markup that runs into the page'
    )
  }
}

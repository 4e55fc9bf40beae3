import {createMessage} from 'mdast-util-table-block/internal'
import {createConversion} from 'remark-table-block/internal'
import {
  applyEdits,
  createTags,
  readWords,
  type Position,
  type TextEdit
} from 'table-block/internal'
import {VFile} from 'vfile'
import {type DataAccess} from '../data/load-data.js'
import {formatOf, type PageOptions} from '../page/page-options.js'
import {toProblems, type PageProblem} from '../page/page-problem.js'
import {readPage} from '../page/read-page.js'
import {checkBetween} from './check-between.js'
import {checkFenceEnd, isClosed} from './check-fence.js'
import {copyData} from './copy-data.js'
import type {Copying} from './copy-data.js'
import {fillComments, fillFence} from './fill-region.js'
import {findRegions} from './find-regions.js'
import {isSameCopy} from './is-same-copy.js'
import {parseAbridged} from './parse-abridged.js'

export interface SyncOptions extends PageOptions, DataAccess {}

export interface Synced {
  text: string
  /** One for each table that was stale, with the `src` and the place of its comment or fence. */
  edits: Array<TextEdit & {src: string; place: Position}>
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
  const dataFiles = new Set<VFile>()
  const {parser, tree} = readPage(source, options, (one) =>
    parseAbridged(source, one)
  )
  const regions = findRegions(source, tree, tags, (message) =>
    file.messages.push(message)
  )
  const conversion = createConversion(parser.freeze(), tree, file, {
    ...formatOf(options),
    report() {}
  })

  const report: Copying['report'] = (message, data) => {
    const {messages} = data ?? file
    messages.push(message)
    if (data) dataFiles.add(data)
  }

  for (const region of regions) {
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
    const text = (fence ? fillFence : fillComments)(region, copy, source)
    const old = source.slice(start, end)
    if (fence ? old === text : isSameCopy(old, text)) continue
    if (!fence) checkBetween(region, source, copy, {parser, tags})
    else if (fence.value !== copy) checkFenceEnd(fence, source, tree)
    edits.push({start, end, text, src, place})
  }

  const after = applyEdits(source, edits)
  if (after !== source) checkRegions(after)
  const problems = [
    ...toProblems(file.messages),
    ...[...dataFiles].flatMap((data) =>
      toProblems(data.messages).map((problem) => ({
        ...problem,
        file: {path: data.path, text: String(data)}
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

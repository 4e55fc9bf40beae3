import type {Code} from 'mdast'
import {createMessage} from 'mdast-util-table-block/internal'
import {writeCopy, type Form} from 'mdast-util-table-block/internal/convert'
import {createConversion} from 'remark-table-block/internal'
import {
  applyEdits,
  createTags,
  languageOf,
  locateInPage,
  quote,
  readWords,
  tagFor,
  withoutEndMark,
  type Language,
  type Position,
  type Tags,
  type TextEdit
} from 'table-block/internal'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {decodeData} from '../page/encoding.js'
import {formatOf, type PageOptions} from '../page/page-options.js'
import {toProblems, type PageProblem} from '../page/page-problem.js'
import {readPage} from '../page/read-page.js'
import {checkBetween} from './check-between.js'
import {checkFenceEnd, isClosed} from './check-fence.js'
import {fillComments, fillFence} from './fill-region.js'
import {findRegions, type Region} from './find-regions.js'
import {isSameCopy} from './is-same-copy.js'
import {
  dataLanguageOf,
  loadData,
  type DataAccess,
  type DataFile
} from '../data/load-data.js'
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
  const dataFiles: VFile[] = []
  const {parser, tree} = readPage(source, options, (one) =>
    parseAbridged(source, one)
  )
  const regions = findRegions(source, tree, tags, (message) =>
    file.messages.push(message)
  )
  const page = createConversion(parser.freeze(), tree, file, {
    ...formatOf(options),
    report() {}
  })

  for (const region of regions) {
    const src = readWords(region.words).get('src') ?? ''
    const copy = await copyInto(region, src).catch((error: unknown) => {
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
    if (!fence) checkBetween(region, source, copy, parser)
    else if (fence.value !== copy) checkFenceEnd(fence, source, tree)
    edits.push({start, end, text, src, place})
  }

  const after = applyEdits(source, edits)
  if (after !== source) checkRegions(after)
  const problems = [
    ...toProblems(file.messages),
    ...dataFiles.flatMap((data) =>
      toProblems(data.messages).map((problem) => ({
        ...problem,
        file: {path: data.path, text: String(data)}
      }))
    )
  ]
  return {text: after, edits, count: regions.length, problems}

  async function copyInto(
    region: Region,
    src: string
  ): Promise<string | undefined> {
    const {fence, place, words} = region
    const language = languageOfFile(src, fence, tags)
    const form = readForm(region)
    const data = toDataFile(
      await loadData(src, options),
      readWords(words).get('encoding')
    )
    dataFiles.push(data)
    if (data.messages.length > 0) return
    const value = withoutEndMark(String(data))
      .replaceAll(/\r\n?/g, '\n')
      .replace(/(?<!\n)\n+$/, '')
    if (!value.trim()) throw new Error(`${quote(src)} is empty.`)
    return writeTable(
      {lang: fence?.lang ?? tagFor(language, tags), meta: words, value},
      form,
      data,
      place
    )
  }

  /** The data is read as a fence whose first line is line 0, so that messages have the data file's lines. */
  function writeTable(
    given: Pick<Code, 'lang' | 'value'> & {meta: string},
    form: Form,
    data: VFile,
    place: Position
  ) {
    const fenced = `${given.meta}\n${given.value}\n`
    const position = locateInPage(fenced, -1)(0, fenced.length)

    return writeCopy({type: 'code', ...given, position}, form, {
      ...page,
      host: {...page.host, source: fenced},
      report(message) {
        if (message.line) data.messages.push(message)
        else
          file.messages.push(
            Object.assign(message, {
              place,
              line: place.start.line,
              column: place.start.column
            })
          )
      }
    })
  }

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

function toDataFile(
  {path, bytes}: DataFile,
  encoding: string | undefined
): VFile {
  const file = new VFile({path, value: ''})

  try {
    file.value = decodeData(bytes, encoding)
  } catch (error) {
    if (!(error instanceof VFileMessage)) throw error
    file.messages.push(error)
  }

  return file
}

function readForm({fence, words}: Region): Form {
  if (fence) return 'fence'
  const form = readWords(words).get('to')
  if (form === undefined || form === 'html' || form === 'table') return form
  throw new Error(
    `Unexpected ${quote(form)} for \`to\`, expected \`table\` or \`html\`.`
  )
}

function languageOfFile(
  src: string,
  fence: Code | undefined,
  tags: Tags
): Language {
  if (!src) throw new Error('Missing `src`, the path of the data file.')
  if (/^(?:[a-z][\d+.a-z-]+:|\/\/)/i.test(src))
    throw new Error(`${quote(src)} is a URL. Only files are read.`)
  const language = dataLanguageOf(src)
  if (!language)
    throw new Error(
      `${quote(src)} is no data file, expected a name that ends in .yaml, .yml, .json, .js, .csv or .tsv. Put a path with spaces in quotes.`
    )
  const tagged = languageOf(fence?.lang, tags) ?? language
  if (tagged.endsWith('sv') === language.endsWith('sv')) return language
  throw new Error(
    `The fence is tagged as ${tagged}, but ${quote(src)} is ${language}. Write \`${tagFor(language, tags)}\`.`
  )
}

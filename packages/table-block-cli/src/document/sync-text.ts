import type {Code} from 'mdast'
import {createMessage} from 'mdast-util-table-block/internal'
import {writeCopy} from 'mdast-util-table-block/internal/convert'
import {VFile} from 'vfile'
import {createConversion} from 'remark-table-block/internal'
import {
  createTags,
  languageOf,
  locateInPage,
  quote,
  readWords,
  tagFor,
  type Language,
  type Position,
  type TagOptions,
  type Tags
} from 'mdast-util-table-block/internal/core'
import {fillComments, fillFence} from './fill-region.js'
import {findRegions, type Region} from './find-regions.js'
import {readPage, type PageKind} from './read-page.js'
import {applyChanges, type Change} from './splice.js'

/** Reads the file that a page names. Throws an error that says why it cannot, with its line if it has one. */
export type LoadData = (
  src: string,
  encoding: string | undefined
) => Promise<VFile>

export interface Synced {
  text: string
  /** How many tables the page takes from files. */
  count: number
  stale: Array<Change & {src: string; place: Position}>
  /** The data files, each with the messages about it. */
  data: VFile[]
}

/** Brings the copies of data files in a page up to date, and keeps every other character. */
export async function syncText(
  file: VFile,
  kind: PageKind,
  load: LoadData,
  options: TagOptions = {}
): Promise<Synced> {
  const tags = createTags(options)
  const source = String(file)
  const result: Synced = {text: source, count: 0, stale: [], data: []}
  if (!/table-block|src=/.test(source)) return result
  const {parser, tree} = readPage(source, kind)
  const regions = findRegions(source, tree, tags)
  const page = createConversion(parser.freeze(), tree, file, {
    ...options,
    report() {}
  })

  for (const region of regions) {
    const src = readWords(region.words).get('src') ?? ''
    const copy = await copyInto(region, src).catch((error: unknown) => {
      const reason = `${error instanceof Error ? error.message : String(error)} The table is left as it is.`
      file.messages.push(createMessage('error', 'sync', reason, region.place))
    })
    if (!copy || copy === source.slice(region.start, region.end)) continue
    const {start, end, place} = region
    result.stale.push({start, end, text: copy, src, place})
  }

  const text = applyChanges(source, result.stale)
  if (text !== source) checkRegions(text)
  return {...result, text, count: regions.length}

  async function copyInto(
    region: Region,
    src: string
  ): Promise<string | undefined> {
    const {fence, place, words} = region
    const language = languageOfFile(src, fence, tags)
    const form = readForm(region)
    const data = await load(src, readWords(words).get('encoding'))
    result.data.push(data)
    if (data.messages.length > 0) return
    const value = String(data)
      .replaceAll(/\r\n?/g, '\n')
      .replace(/(?<!\n)\n+$/, '')
    if (!value.trim()) throw new Error(`${quote(src)} is empty.`)
    const table = writeTable(
      {lang: fence?.lang ?? tagFor(language, tags), meta: words, value},
      form,
      data,
      place
    )
    return (
      table &&
      (fence
        ? fillFence(region, value, source)
        : fillComments(region, table, source))
    )
  }

  /** The data is read as a fence whose first line is line 0, so that messages have the data file's lines. */
  function writeTable(
    given: Pick<Code, 'lang' | 'value'> & {meta: string},
    form: 'html' | 'table' | undefined,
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
  function checkRegions(after: string): void {
    try {
      if (
        findRegions(after, parser.parse(after), tags).length === regions.length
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

function readForm({fence, words}: Region): 'html' | 'table' | undefined {
  // A fence is only checked, which takes the least work as HTML.
  const form = fence ? 'html' : readWords(words).get('to')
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

export function dataLanguageOf(path: string): Language | undefined {
  const [, extension] = /\.(csv|js|json|tsv|ya?ml)$/i.exec(path) ?? []
  return extension
    ? languageOf(`${extension}:table`, createTags({}))
    : undefined
}

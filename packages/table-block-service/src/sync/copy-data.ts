import {createMessage} from 'mdast-util-table-block/internal'
import {writeCopy} from 'mdast-util-table-block/internal/convert'
import type {
  Conversion,
  CopyForm
} from 'mdast-util-table-block/internal/convert'
import type {Locate, Position} from 'table-block'
import {
  findLineStarts,
  foreignWords,
  isSheet,
  languageOf,
  locateInPage,
  quote,
  readWords,
  tagFor,
  withoutEndMark
} from 'table-block/internal'
import type {Point, Reading, Tags} from 'table-block/internal'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {dataKindOf, findData} from '../data/data-kind.js'
import {isGlob} from '../data/expand-glob.js'
import {loadData} from '../data/load-data.js'
import type {DataAccess} from '../data/load-data.js'
import {shapeData} from '../data/shape-data.js'
import type {DataPart} from '../data/shape-data.js'
import {decodeData} from '../page/encoding.js'
import type {Region} from './find-regions.js'

/** What the regions of one page share. */
export interface Copying {
  access: DataAccess
  conversion: Conversion
  /** Hears of a problem, with its data file if it is not in the page. */
  report: (message: VFileMessage, file?: VFile) => void
}

/** A part of the text that a table is read from, and where it came from. */
interface Origin {
  offset: number
  file?: VFile
  /** Where its first line starts. */
  line: number
  column: number
}

/** Gives what a region should hold, unless the data has an error. Throws if the data cannot be had. */
export async function copyData(
  region: Region,
  {access, conversion, report}: Copying
): Promise<string | undefined> {
  const {fence, place, words, yaml = {text: '', line: 0, column: 0}} = region
  const {tags} = conversion.host
  const src = readWords(words).get('src') ?? ''
  checkSource(src, region, tags)
  const form = readForm(region)
  const {files, isMany} = await loadData(src, access)
  if (fence && isMany) throw new Error(needsComments('A glob'))
  if (fence && readWords(words).has('path'))
    report(
      createMessage(
        'warning',
        'invalid-option',
        `\`path\` is ignored. ${needsComments('It')}`,
        place
      )
    )

  const parts: DataPart[] = []
  const origins: Origin[] = []
  let offset = 0

  for (const {bytes, kind, path, src: name} of files) {
    const file = new VFile({path, value: ''})
    try {
      file.value = decodeData(bytes, readWords(words).get('encoding'))
    } catch (error) {
      if (!(error instanceof VFileMessage)) throw error
      report(error, file)
      return
    }

    const whole = withoutEndMark(String(file))
      .replaceAll(/\r\n?/g, '\n')
      .replace(/(?<!\n)\n+$/, '')
    if (!isMany && !whole.trim()) throw new Error(`${quote(src)} is empty.`)
    const {language, text} = findData(whole, kind)
    parts.push({path, src: name, language, text, offset})
    origins.push({offset, file, line: 1, column: 1})
    offset += text.length + 1
  }

  origins.push({offset, line: yaml.line, column: yaml.column})
  const value = [
    ...parts.map(({text}) => text),
    ...(yaml.text ? [yaml.text] : [])
  ].join('\n')
  const isForeign = files.some(
    ({kind}) => kind === 'markdown' || kind === 'toml'
  )
  const order = {
    parts,
    isMany,
    isForeign,
    words,
    yaml: {text: yaml.text, offset}
  }
  const {originOf, toOrigin} = createTracer(value, origins)
  // The text is read as a fence, whose own line is line 0.
  const fenced = `${words}\n${value}\n`
  const position = {
    start: {line: 0, column: 1, offset: 0},
    end: {
      line: findLineStarts(fenced).length - 1,
      column: 1,
      offset: fenced.length
    }
  }
  const shape = (reading: Reading) =>
    shapeData(order, {
      ...reading,
      lineOf: (at) => toOrigin(at).line,
      fileOf: (at) => originOf(at)?.file?.path
    })

  return writeCopy(
    {
      type: 'code',
      lang: fence?.lang ?? tagFor('yaml', tags),
      meta: words,
      value,
      position
    },
    form,
    {
      ...conversion,
      host: {
        ...conversion.host,
        source: fenced,
        shape: fence ? undefined : shape
      },
      report(message) {
        const range =
          message.place && 'start' in message.place ? message.place : undefined
        const [start = -1, end = start] = [range?.start, range?.end].map(
          (point) => (point?.offset ?? 0) - words.length - 1
        )
        const origin = originOf(start)
        const own: Position = origin
          ? {
              start: toOrigin(start),
              end: toOrigin(originOf(end) === origin ? end : start)
            }
          : place
        report(
          Object.assign(message, {
            place: own,
            line: own.start.line,
            column: own.start.column,
            fix: undefined
          }),
          origin?.file
        )
      }
    }
  )
}

/** Gives functions that find where an offset in `text` came from. */
function createTracer(text: string, origins: Origin[]) {
  let locate: Locate | undefined
  const originOf = (offset: number) =>
    origins.findLast((origin) => origin.offset <= offset)

  function toOrigin(offset: number): Point {
    const {line = 1, column = 1, offset: start = 0} = originOf(offset) ?? {}
    const range = (locate ??= locateInPage(text, 0))(start, offset)
    return {
      line: line + (range ? range.end.line - range.start.line : 0),
      column: column + (range?.end.column ?? 1) - 1
    }
  }

  return {originOf, toOrigin}
}

function readForm({fence, words}: Region): CopyForm {
  if (fence) return {to: 'fence', compact: false}
  const to = readWords(words).get('to')
  const compact = foreignWords(words).some(
    (word) => word === 'compact' || word === 'compact=true'
  )
  if (to === undefined || to === 'block' || to === 'html' || to === 'table')
    return {to, compact}
  throw new Error(
    `Unexpected ${quote(to)} for \`to\`, expected \`table\`, \`html\` or \`block\`.`
  )
}

function checkSource(src: string, {fence}: Region, tags: Tags): void {
  if (!src) throw new Error('Missing `src`, the path of the data file.')
  if (/^(?:[a-z][\d+.a-z-]+:|\/\/)/i.test(src))
    throw new Error(`${quote(src)} is a URL. Only files are read.`)
  const kind = dataKindOf(src)
  if (!kind && !isGlob(src))
    throw new Error(
      `${quote(src)} is no data file, expected a name that ends in .yaml, .yml, .json, .js, .csv, .tsv, .toml or .md. Put a path with spaces in quotes.`
    )
  if (!fence || !kind) return
  if (kind === 'markdown' || kind === 'toml')
    throw new Error(needsComments(kind === 'toml' ? 'TOML' : 'Front matter'))
  const tagged = languageOf(fence.lang, tags) ?? kind
  if (isSheet(tagged) !== isSheet(kind))
    throw new Error(
      `The fence is tagged as ${tagged}, but ${quote(src)} is ${kind}. Write \`${tagFor(kind, tags)}\`.`
    )
}

function needsComments(what: string): string {
  return `${what} needs a pair of \`table-block\` comments, since a fence is a copy of one whole file. With \`to=block\`, they hold a fence.`
}

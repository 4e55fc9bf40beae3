import type {Code} from 'mdast'
import {createMessage} from 'mdast-util-table-block/internal'
import type {Conversion} from 'mdast-util-table-block/internal/convert'
import type {Locate, Position} from 'table-block'
import {
  findLineStarts,
  foreignWords,
  languages,
  locateInPage,
  readWords,
  tryToRead
} from 'table-block/internal'
import type {Point, Reading, Tags, Usage} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {isGlob} from '../files.js'
import {createGuard, type Guarded} from './cells/guard-value.js'
import {writeCopy, type Copy, type CopyForm} from './cells/write-copy.js'
import {dataKindOf} from './data/data-kind.js'
import type {DataPart} from './data/find-part-records.js'
import {loadData, type DataAccess} from './data/load-data.js'
import {readFile} from './data/read-file.js'
import {shapeData} from './data/shape-data.js'
import type {Region} from './page/find-regions.js'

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

/** What a region should hold. */
export interface DataCopy extends Copy {
  /** The data file that `note` is about. */
  noteFile: VFile | undefined
  guarded: Guarded
  /** Gives what it would hold if its data were `trusted`. */
  writeTrusted: () => string | undefined
}

/** Gives nothing if the data has an error. Throws if the data cannot be had. */
export async function copyData(
  region: Region,
  {access, conversion, report}: Copying
): Promise<DataCopy | undefined> {
  const {fence, place, words, yaml = {text: '', line: 0, column: 0}} = region
  const {tags} = conversion.host
  const named = readWords(words)
  const src = named.get('src') ?? ''
  checkSource(src, region, tags)
  const form = readForm(region)
  const {files, isMany} = await loadData(src, access)
  if (fence && isMany) throw new Error(needsComments('A glob'))
  if (fence && named.has('path'))
    report(
      createMessage(
        'warning',
        'invalid-option',
        `\`path\` is ignored. ${needsComments('It')}`,
        place
      )
    )

  const secondSrc = findSecondSource(yaml.text)
  if (secondSrc !== undefined) checkSource(secondSrc, region, tags)
  const second =
    secondSrc === undefined ? undefined : await loadData(secondSrc, access)
  const parts: DataPart[] = []
  const origins: Origin[] = []
  let offset = 0

  for (const [index, one] of [...files, ...(second?.files ?? [])].entries()) {
    const file = new VFile({path: one.path, value: ''})
    try {
      const part =
        index < files.length
          ? readFile(one, named.get('encoding'), isMany, file)
          : readFile(one, undefined, second?.isMany ?? false, file)
      parts.push({...part, offset})
      origins.push({offset, file, line: 1, column: 1})
      offset += part.text.length + 1
    } catch (error) {
      if (!(error instanceof VFileMessage)) throw error
      report(error, file)
      return
    }
  }

  origins.push({offset, line: yaml.line, column: yaml.column})
  const value = [
    ...parts.map(({text}) => text),
    ...(yaml.text ? [yaml.text] : [])
  ].join('\n')
  const isForeign = files.some(({kind}) => !kind.language)
  const order = {
    parts: parts.slice(0, files.length),
    second: second && {parts: parts.slice(files.length), isMany: second.isMany},
    isMany,
    isForeign,
    words,
    yaml: {text: yaml.text, offset}
  }
  const originOf = (at: number) => origins.findLast((one) => one.offset <= at)
  let locate: Locate | undefined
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
  const code: Code = {
    type: 'code',
    lang: fence?.lang ?? tags.tagFor('yaml'),
    meta: words,
    value,
    position
  }
  const guarded: Guarded = {
    defused: new Set(),
    labels: new Set(),
    hasChanged: false
  }
  const usage = {...conversion.host.usage}
  const copy = write(
    hasWord(words, 'trusted'),
    conversion.host.usage,
    (message) => report(message, trace(message))
  )
  const noteFile = copy?.note && trace(copy.note)
  return (
    copy && {
      ...copy,
      noteFile,
      guarded,
      writeTrusted: () => write(true, usage, () => {})?.text
    }
  )

  function write(
    isTrusted: boolean,
    used: Usage,
    hear: Conversion['report']
  ): Copy | undefined {
    const shape = (reading: Reading) =>
      shapeData(order, {
        ...reading,
        guard: isTrusted
          ? undefined
          : createGuard(conversion.host, reading, guarded),
        lineOf: (at) => toOrigin(at).line,
        fileOf: (at) => originOf(at)?.file?.path
      })
    const host = {
      ...conversion.host,
      source: fenced,
      shape: fence ? undefined : shape,
      usage: used
    }
    return writeCopy(code, form, {...conversion, host, report: hear})
  }

  /** Where an offset in `value` came from. */
  function toOrigin(at: number): Point {
    const {line = 1, column = 1, offset: start = 0} = originOf(at) ?? {}
    const range = (locate ??= locateInPage(value, 0))(start, at)
    return {
      line: line + (range ? range.end.line - range.start.line : 0),
      column: column + (range?.end.column ?? 1) - 1
    }
  }

  /** Moves a message to where its cause was typed, and gives the data file that it is then in. */
  function trace(message: VFileMessage): VFile | undefined {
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
    Object.assign(message, {
      place: own,
      line: own.start.line,
      column: own.start.column,
      fix: undefined
    })
    return origin?.file
  }
}

/** The file that `with` names. A fault in the options is reported when they are read as a whole. */
function findSecondSource(yaml: string): string | undefined {
  let [data] = yaml.includes('with') ? tryToRead(yaml, 'yaml') : []
  for (const key of ['with', 'src'])
    data = data?.type === 'mapping' ? data.entries.get(key)?.value : undefined
  return data?.type === 'text' ? data.value : undefined
}

function readForm({fence, words}: Region): CopyForm {
  if (fence) return {to: 'fence', compact: false}
  const to = readWords(words).get('to')
  const compact = hasWord(words, 'compact')
  if (to === undefined || to === 'block' || to === 'html' || to === 'table')
    return {to, compact}
  throw new Error(
    `Unexpected ${quote(to)} for \`to\`, expected \`table\`, \`html\` or \`block\`.`
  )
}

function hasWord(words: string, name: string): boolean {
  return foreignWords(words).some(
    (word) => word === name || word === `${name}=true`
  )
}

function checkSource(src: string, {fence}: Region, tags: Tags): void {
  if (!src) throw new Error('Missing `src`, the path of the data file.')
  if (/^(?:[a-z][\d+.a-z-]+:|\/\/)/i.test(src))
    throw new Error(`${quote(src)} is a URL. Only files are read.`)
  const kind = dataKindOf(src)
  if (!kind && !isGlob(src))
    throw new Error(
      `${quote(src)} is no data file, expected a name that ends in .yaml, .yml, .json, .jsonc, .js, .csv, .tsv, .toml or .md. Put a path with spaces in quotes. For the files of a folder, write a glob.`
    )
  if (!fence || !kind) return
  const {language, title = ''} = kind
  if (!language) throw new Error(needsComments(title))
  const tagged = tags.languageOf(fence.lang) ?? language
  if (!languages[tagged].separator !== !languages[language].separator)
    throw new Error(
      `The fence is tagged as ${tagged}, but ${quote(src)} is ${language}. Write \`${tags.tagFor(language)}\`.`
    )
}

function needsComments(what: string): string {
  return `${what} needs a pair of \`table-block\` comments, since a fence is a copy of one whole file. With \`to=block\`, they hold a fence.`
}

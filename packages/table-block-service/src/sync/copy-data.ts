import type {Code} from 'mdast'
import type {Conversion} from 'mdast-util-table-block/internal/convert'
import {findLineStarts, foreignWords, readWords} from 'table-block/internal'
import type {Reading, Usage} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {createGuard, type Guarded} from './cells/guard-value.js'
import {writeCopy, type Copy, type CopyForm} from './cells/write-copy.js'
import type {DataAccess} from './data/load-data.js'
import {loadOrder} from './data/load-order.js'
import {shapeData} from './data/shape-data.js'
import {Sources} from './data/sources.js'
import type {Region} from './page/find-regions.js'

/** What the regions of one page share. */
export interface Copying {
  access: DataAccess
  conversion: Conversion
  /** Hears of a problem, with its data file if it is not in the page. */
  report: (message: VFileMessage, file?: VFile) => void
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
  const {fence, place, words} = region
  const {tags} = conversion.host
  const form = readForm(region)
  const sources = new Sources(place)
  const loaded = await loadOrder(region, {access, report, sources, tags})
  if (!loaded) return
  const order = loaded
  const value = sources.text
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
        lineOf: (at) => sources.pointAt(at).line,
        fileOf: (at) => sources.fileAt(at)?.path
      })
    const host = {
      ...conversion.host,
      source: fenced,
      shape: fence ? undefined : shape,
      usage: used
    }
    return writeCopy(code, form, {...conversion, host, report: hear})
  }

  /** Moves a message to where its cause was typed, and gives the data file that it is then in. */
  function trace(message: VFileMessage): VFile | undefined {
    const range =
      message.place && 'start' in message.place ? message.place : undefined
    const [start = -1, end = start] = [range?.start, range?.end].map(
      (point) => (point?.offset ?? 0) - words.length - 1
    )
    return sources.trace(message, start, end)
  }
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

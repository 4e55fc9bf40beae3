// From the words of a comment or a fence to the text that should stand in its region.
import {toMessage} from 'mdast-util-table-block/internal'
import type {Conversion} from 'mdast-util-table-block/internal/convert'
import {Block, foreignWords, readWords} from 'table-block/internal'
import type {Reading, Text} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {
  escapeLineStart,
  keepAsText,
  layOutTable,
  shapeFence
} from 'table-block/internal/records'
import type {Checking} from './cells/check-cells.js'
import {forData} from './cells/data-conversion.js'
import {escapeUnknownTags} from './cells/escape-unknown-tags.js'
import {createValueWriter, refuseActive, showData} from './cells/show-data.js'
import {writeCopy, type Copy, type Copying} from './cells/write-copy.js'
import type {DataAccess} from './data/load-data.js'
import {loadOrder} from './data/load-order.js'
import {shapeData} from './data/shape-data.js'
import type {Sources} from './data/sources.js'
import type {Region} from './page/find-regions.js'

/** What a region should hold. */
export interface DataCopy extends Copy {
  /** The text of its files and options. */
  data: string
  /** What it would hold if it had no rows. */
  empty?: string | undefined
}

/** Gives nothing if the data has an error. Throws if the data cannot be had. */
export async function copyData(
  region: Region,
  access: DataAccess,
  sources: Sources,
  given: Conversion
): Promise<DataCopy | undefined> {
  const {fence, words} = region
  const {tags} = given.host
  const to = fence ? 'fence' : readForm(words)
  const order = await loadOrder(region, access, sources, tags)
  if (!order) return

  const isTrusted = hasWord(words, 'trusted')
  const isShown = !isTrusted && !fence
  const origin = {value: sources.text, locate: sources.locate}
  const conversion: Conversion = {
    ...given,
    host: {...given.host, source: origin.value},
    report: (message) => sources.report(message)
  }
  const checking: Checking = {
    conversion: isShown ? forData(conversion) : conversion,
    origin,
    isTrusted,
    to,
    compact: hasWord(words, 'compact'),
    own: `${words}\n${order.yaml.text}`
  }
  const isData = ({start}: Text) => start >= 0 && start < order.yaml.offset
  let empty: string | undefined
  let hasRows = true

  const layOut = (outer: Reading) => {
    outer.budget.spendText(origin.value)
    const writeValue = createValueWriter(given.host, outer.warn)
    const reading: Reading = {
      ...outer,
      lineOf: (offset) => sources.pointAt(offset).line,
      fileOf: (offset) => sources.fileAt(offset)?.path,
      writeValue: isShown ? writeValue : undefined
    }
    const language = tags.languageOf(fence?.lang)
    const table = language
      ? shapeFence({language, meta: words, value: origin.value}, reading).table
      : shapeData(order, reading)
    const own = fence ? undefined : table.options.empty
    empty =
      own && isShown && isData(own)
        ? escapeLineStart(
            writeValue(own, own.value.includes('<') ? false : undefined)
          ).trim()
        : own?.value.trim()
    hasRows = !table.standIn

    const element = layOutTable({...table, standIn: undefined}, (text) => {
      if (isShown && (text.isMade || isData(text))) return text
      if (fence) return keepAsText(text)
      return text.isMade ? text : keepAsText(text, escapeUnknownTags)
    })
    if (isShown)
      showData(element, {...checking, isData, writeValue, warn: outer.warn})
    else if (!isTrusted) refuseActive(element, checking)
    return element
  }

  const {problems, table} = new Block({...origin, layOut}, conversion.host)
  for (const problem of problems) conversion.report(toMessage(problem))
  if (!table) return
  const data = origin.value
  if (!hasRows && empty) return {text: empty, data, empty}
  const copy = writeCopy(table, checking)
  return copy && {...copy, data, empty}
}

function readForm(words: string): Copying['to'] {
  const to = readWords(words).get('to')
  if (to === undefined || to === 'block' || to === 'html' || to === 'table')
    return to
  throw new Error(
    `Unexpected ${quote(to)} for \`to\`, expected \`table\`, \`html\` or \`block\`.`
  )
}

function hasWord(words: string, name: string): boolean {
  return foreignWords(words).some(
    (word) => word === name || word === `${name}=true`
  )
}

import {splitHeaders, type Draft} from '../draft.js'
import {markOf} from '../quotes.js'
import type {Habits, Speller} from '../syntax.js'
import {noSeparator} from './detect-separator.js'

/** Takes rows, or records with or without `headers`. Gives nothing for data that needs more than headings and text. */
export function writeCsv(whole: Draft, separator: string): string | undefined {
  const rows = toRows(whole)
  if (!rows || rows.flat().some((cell) => cell instanceof Map)) return
  const [heading = '', ...lines] = rows.map((row) =>
    writeLine(row.map(toField), separator)
  )
  // A separator at the end of every line would make no column.
  const text = [heading.replace(/[\t,]$/, '$&""'), ...lines].join('\n')
  const couldMislead = separator === ',' && /[\t;]|^"?sep=/i.test(text)
  return couldMislead ? 'sep=,\n' + text : text
}

function toRows(whole: Draft): Draft[][] | undefined {
  const {headers, contents = whole} = splitHeaders(whole)
  if (!Array.isArray(contents)) return
  const records = contents.filter((item) => item instanceof Map)
  const named = headers instanceof Map ? headers : undefined
  const keys = [...((named ?? records[0])?.keys() ?? [])]
  if (keys.length === 0) return contents.filter((row) => Array.isArray(row))
  return [
    named ? [...named.values()] : keys,
    ...records.map((record) => keys.map((key) => record.get(key) ?? null))
  ]
}

function toField(cell: Draft): string {
  return typeof cell === 'string' ? cell : ''
}

export function writeLine(row: string[], separator: string): string {
  const fields = row.map((text) => {
    const looksDivided = row.length === 1 && /\|| {2}/.test(text)
    return looksDivided || /[\t\n\r",]|^\s|\s$/.test(text)
      ? quoteField(text)
      : text
  })
  // A row of bare separators would count as a blank line.
  return fields.join(separator).replace(/^[\t,]*$/, '""$&')
}

export function quoteField(text: string): string {
  return `"${text.replaceAll('"', '""')}"`
}

export function createFieldSpeller({
  isCautious,
  lineEnding,
  separator = ',',
  text: all
}: Habits): Speller {
  const needsQuotes = (value: string) =>
    /["\n\r]|^\s|\s$|^sep=/i.test(value) ||
    (separator === noSeparator
      ? /[\t,;|]/.test(value)
      : value.includes(separator))

  return (text, {like}) => {
    const model = like?.type === 'text' ? like : undefined
    const follows =
      markOf(model, all) === '"' && model?.value && !needsQuotes(model.value)
    if (!needsQuotes(text) && !follows && !isCautious) return text
    // A cell that ends in a line break is Markdown. In others, each line break shows.
    const isMarkdown = /[\n\r]/.test(text) && !model?.hasHardBreaks
    const value = isMarkdown ? text.replace(/(?<![\n\r])[\n\r]*$/, '\n') : text
    return quoteField(value).replaceAll(/\r\n?|\n/g, lineEnding)
  }
}

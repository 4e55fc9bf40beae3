import {childrenOf, languages, type Language} from 'table-block/internal'
import type {Caret} from './block-page.js'
import {columnsOf, findAllowed, findPlace, keysOf, probe} from './find-place.js'
import type {PageBlock} from './page-block.js'
import {escapeSnippet, listValues, optionsOf} from './suggestions.js'
import type {Suggestion} from './suggestions.js'

/** The start of a word, with the quote before it. */
const lastWord = /(?<![\p{L}\p{N}_])(["']?)\$?[\p{L}\p{N}_]*$/u

/** `dataKeys` is for the options in a comment. */
export function completeData(
  block: PageBlock,
  language: Language,
  caret: Caret,
  dataKeys?: string[]
): Suggestion[] {
  const {value: text} = block.text
  const offset = block.fromPage(caret)
  const lineStart = block.fromPage({line: caret.line, character: 0})
  const line = text.slice(lineStart, offset)
  const [word = '', quote = ''] = lastWord.exec(line) ?? []
  const lead = line.slice(0, line.length - word.length)
  const closing = Number(quote !== '' && text[offset] === quote)
  const [start, end] = [
    caret.character - word.length,
    caret.character + closing
  ]
  const offer = (
    kind: Suggestion['kind'],
    label: string,
    description: string,
    typed: string
  ) => {
    const snippet = escapeSnippet(typed)
    const filter = quote + label
    return {kind, label, description, snippet, filter, start, end}
  }

  const ofData = 'A key of the data.'
  if (dataKeys && /\btemplate:.*\{$/.test(lead))
    return dataKeys.map((key) => offer('column', key, ofData, key))
  const syntax = languages[language]
  const {isIndented = false} = syntax
  const range = {start: offset - word.length, end: offset + closing}
  const endsLine = (text[range.end] ?? '\n') === '\n'
  const place = findPlace(
    block.text,
    range,
    spellProbe(lead, endsLine, isIndented)
  )
  if (!place) return []

  const {documents, isKeyed, owner, parents, path, role} = place
  const spell = syntax.createSpeller({text, lineEnding: '\n'})
  const asKey = (key: string) => `${spell(key, {place: 'flow-key'})}: `
  const asValue = (value: string) =>
    /^(?:true|false)$/.test(value) ? value : spell(value, {place: 'flow'})
  const own = keysOf(parents.slice(-1))
  const offerLacking = (keys: string[], description: string) =>
    keys
      .filter((key) => !own.includes(key))
      .map((key) => offer('column', key, description, asKey(key)))
  const options = owner && optionsOf(owner, dataKeys !== undefined)
  const known = [...new Set([...(dataKeys ?? []), ...columnsOf(documents)])]
  const name = path.at(-1) ?? ''

  if (role === 'value') {
    const option = options
      ? options.get(name)
      : {
          type: findAllowed(name, documents),
          help: 'A value that this column names.'
        }
    return listValues(option, known).map((value) =>
      offer('value', value, option?.help ?? '', asValue(value))
    )
  }

  if (options && role === 'key')
    return [...options]
      .filter(([key, {isFenceOnly}]) => !isFenceOnly && !own.includes(key))
      .map(([key, {help}]) => offer('option', key, help, asKey(key)))
  if (dataKeys && role === 'item')
    return known.map((key) => offer('column', key, ofData, asValue(key)))
  if (dataKeys)
    return /^(?:headers|where)$/.test(String(path))
      ? offerLacking(dataKeys, ofData)
      : []

  const isOwnRecord =
    /^(?:(?:contents|footer|items) )?-$|^footer$/.test(path.join(' ')) ||
    (isKeyed && path.length === 1)
  if (path[0] === 'headers' || (!isOwnRecord && name !== '-')) return []
  const list = parents.at(role === 'key' ? -2 : -1)
  const columns = isOwnRecord ? known : keysOf(list ? childrenOf(list) : [])
  if (columns.length === 0) return []
  if (role === 'item') return [offerRecord(lead)]
  const keys = offerLacking(columns, 'A column that this record lacks.')
  if (own.length === 0 && /- +$/.test(lead)) return [offerRecord(lead), ...keys]
  // Enter leaves the cursor under the keys of the last record, from where a new one has to go back to its dash.
  const isBelowRecord = isIndented && /^ {2,}$/.test(lead) && name === '-'
  return isBelowRecord ? [...keys, offerRecord(lead.slice(2))] : keys

  /** `kept` is what stays of the line before it. */
  function offerRecord(kept: string): Suggestion {
    const fields = columns.map(
      (key, index) =>
        escapeSnippet(asKey(key)) +
        (isIndented ? `$${index + 1}` : `"$${index + 1}"`)
    )
    const dash = /- +$/.test(kept) ? '' : '- '
    const lineBreak = `\n${block.fence.margin}${' '.repeat(kept.length + dash.length)}`
    return {
      kind: 'record',
      label: 'New record',
      description: 'A record with every column of this table.',
      snippet: isIndented
        ? dash + fields.join(lineBreak)
        : `{${fields.join(', ')}}`,
      filter: line.slice(kept.length),
      start: start - lead.length + kept.length,
      end
    }
  }
}

/** As a key if that can be read, and else as a value or an item. */
function spellProbe(
  lead: string,
  endsLine: boolean,
  isIndented: boolean
): string[] {
  const quoted = `"${probe}"`
  if (/: *$/.test(lead)) return isIndented ? [probe] : [quoted, `${quoted},`]
  if (!isIndented) return [`${quoted}:0`, `${quoted}:0,`, quoted, `${quoted},`]
  // A space at the end of a line would keep a long block from its quick reader.
  return lead.endsWith('-')
    ? []
    : [`${probe}:${endsLine ? '' : ' '}`, `- ${probe}`]
}

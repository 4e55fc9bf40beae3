import {childrenOf, languages, type Language} from 'table-block/internal'
import {
  columnsOf,
  findAllowed,
  findOwner,
  findPlace,
  keysOf,
  probe
} from './find-place.js'
import {escapeSnippet, listValues, optionsOf} from './suggestions.js'
import type {Suggestion} from './suggestions.js'

interface Cursor {
  /** Those of the block. */
  lines: string[]
  line: number
  character: number
  /** What a list or a quote puts before each line. */
  margin: string
}

/** `isKeyed`: the block is a mapping of records. `dataKeys` is for the options in a comment. */
export function completeData(
  {lines, line, character, margin}: Cursor,
  language: Language,
  isKeyed: boolean,
  dataKeys?: string[]
): Suggestion[] {
  const text = lines[line] ?? ''
  const [word = '', quote = ''] =
    /(?<![\p{L}\p{N}_])(["']?)\$?[\p{L}\p{N}_]*$/u.exec(
      text.slice(0, character)
    ) ?? []
  const start = character - word.length
  const end = character + Number(quote !== '' && text[character] === quote)
  const [lead, rest] = [text.slice(0, start), text.slice(end)]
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
  const place = findPlace(
    [...lines.slice(0, line), lead].join('\n'),
    [rest, ...lines.slice(line + 1)].join('\n'),
    spellProbe(lead, rest, isIndented),
    language
  )
  if (!place) return []

  const {role, path, parents, documents} = place
  const spell = syntax.createSpeller({text: lines.join('\n'), lineEnding: '\n'})
  const asKey = (key: string) => `${spell(key, {place: 'flow-key'})}: `
  const asValue = (value: string) =>
    /^(?:true|false)$/.test(value) ? value : spell(value, {place: 'flow'})
  const own = keysOf(parents.slice(-1))
  const offerLacking = (keys: string[], description: string) =>
    keys
      .filter((key) => !own.includes(key))
      .map((key) => offer('column', key, description, asKey(key)))
  const owner = findOwner(place, isKeyed)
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
      .filter(([key, {onFence}]) => onFence !== 'only' && !own.includes(key))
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
    const lineBreak = `\n${margin}${' '.repeat(kept.length + dash.length)}`
    return {
      kind: 'record',
      label: 'New record',
      description: 'A record with every column of this table.',
      snippet: isIndented
        ? dash + fields.join(lineBreak)
        : `{${fields.join(', ')}}`,
      filter: text.slice(kept.length, character),
      start: kept.length,
      end
    }
  }
}

/** As a key if that can be read, and else as a value or an item. */
function spellProbe(lead: string, rest: string, isIndented: boolean): string[] {
  const quoted = `"${probe}"`
  if (/: *$/.test(lead)) return isIndented ? [probe] : [quoted, `${quoted},`]
  if (!isIndented) return [`${quoted}:0`, `${quoted}:0,`, quoted, `${quoted},`]
  // A space at the end of a line would keep a long block from its quick reader.
  return lead.endsWith('-') ? [] : [`${probe}:${rest && ' '}`, `- ${probe}`]
}

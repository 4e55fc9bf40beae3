import {childrenOf, languages} from 'table-block/internal'
import type {Language} from 'table-block/internal'
import {
  columnsOf,
  findAllowed,
  findOwner,
  findPlace,
  keysOf,
  probe
} from './find-place.js'
import type {Place} from './find-place.js'
import {
  escapeSnippet,
  optionsOf,
  suggestOption,
  suggestValues
} from './suggestions.js'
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
  cursor: Cursor,
  language: Language,
  isKeyed: boolean,
  dataKeys?: string[]
): Suggestion[] {
  const {lines, line, character} = cursor
  const text = lines[line] ?? ''
  const [word = '', quote = ''] =
    /(?<![\p{L}\p{N}_])(["']?)\$?[\p{L}\p{N}_]*$/u.exec(
      text.slice(0, character)
    ) ?? []
  const span = {
    start: character - word.length,
    end: character + Number(quote !== '' && text[character] === quote)
  }
  const lead = text.slice(0, span.start)
  const before = [...lines.slice(0, line), lead].join('\n')
  const after = [text.slice(span.end), ...lines.slice(line + 1)].join('\n')
  const syntax = languages[language]
  const {isIndented = false} = syntax
  const offer = (
    labels: string[],
    description: string,
    write: (label: string) => string
  ) =>
    labels.map((label): Suggestion => ({
      kind: 'column',
      label,
      description,
      snippet: escapeSnippet(write(label)),
      ...span
    }))
  if (dataKeys && /\btemplate:.*\{$/.test(lead))
    return offer(dataKeys, 'A key of the data.', (key) => key)
  const place = findPlace(before, after, spellProbe(lead, isIndented), language)
  if (!place) return []
  const speller = syntax.createSpeller({
    text: lines.join('\n'),
    lineEnding: '\n'
  })
  const spell = (key: string) => speller(key, {place: 'flow-key'})
  return suggestAt(place).map((one) => ({
    ...one,
    filter:
      one.kind === 'record'
        ? text.slice(one.start, character)
        : quote + one.label
  }))

  function suggestAt(found: Place): Suggestion[] {
    const {role, path, parents, documents} = found
    const own = keysOf(parents.slice(-1))
    const lacking = (keys: readonly string[]) =>
      keys.filter((key) => !own.includes(key))

    const owner = findOwner(found, isKeyed)
    const name = path.at(-1) ?? ''

    const known = [...new Set([...(dataKeys ?? []), ...columnsOf(documents)])]
    const options = owner && optionsOf(owner, dataKeys !== undefined)
    const spellValue = (value: string) =>
      /^(?:true|false)$/.test(value) ? value : speller(value, {place: 'flow'})

    if (role === 'value') {
      const allowed = {
        type: findAllowed(name, documents),
        help: 'A value that this column names.'
      }
      return suggestValues(
        options ? options.get(name) : allowed,
        known,
        span,
        spellValue
      )
    }

    if (options && role === 'key')
      return [...options]
        .filter(([key, {onFence}]) => onFence !== 'only' && !own.includes(key))
        .map(([key, option]) =>
          suggestOption(key, option, `${spell(key)}: `, span)
        )

    if (dataKeys) {
      if (role === 'item') return offer(known, 'A key of the data.', spellValue)
      return /^(?:headers|where)$/.test(String(path))
        ? offer(
            lacking(dataKeys),
            'A key of the data.',
            (key) => `${spell(key)}: `
          )
        : []
    }

    const isOwnRecord =
      /^(?:(?:contents|footer|items) )?-$|^footer$/.test(path.join(' ')) ||
      (isKeyed && path.length === 1)
    if (path[0] === 'headers' || (!isOwnRecord && name !== '-')) return []
    const columns = isOwnRecord
      ? known
      : keysOf(
          parents
            .slice(role === 'key' ? -2 : -1)
            .slice(0, 1)
            .flatMap(childrenOf)
        )
    if (columns.length === 0) return []
    if (role === 'item') return [suggestRecord(columns, lead)]
    const keys = offer(
      lacking(columns),
      'A column that this record lacks.',
      (key) => `${spell(key)}: `
    )
    if (own.length === 0 && /- +$/.test(lead))
      return [suggestRecord(columns, lead), ...keys]
    // Enter leaves the cursor under the keys of the last record, from where a new one has to go back to its dash.
    const isBelowRecord =
      isIndented && /^ {2,}$/.test(lead) && path.at(-1) === '-'
    return isBelowRecord
      ? [...keys, suggestRecord(columns, lead.slice(2))]
      : keys
  }

  /** `start` is what stays of the line before it. */
  function suggestRecord(columns: string[], start: string): Suggestion {
    const fields = columns.map(
      (key, index) =>
        `${escapeSnippet(spell(key))}: ${isIndented ? `$${index + 1}` : `"$${index + 1}"`}`
    )
    const dash = /- +$/.test(start) ? '' : '- '
    const lineBreak = `\n${cursor.margin}${' '.repeat(start.length + dash.length)}`
    return {
      kind: 'record',
      label: 'New record',
      description: 'A record with every column of this table.',
      snippet: isIndented
        ? dash + fields.join(lineBreak)
        : `{${fields.join(', ')}}`,
      start: start.length,
      end: span.end
    }
  }
}

/** As a key if that can be read, and else as a value or an item. */
function spellProbe(lead: string, isIndented: boolean): string[] {
  const quoted = `"${probe}"`
  if (/: *$/.test(lead)) return isIndented ? [probe] : [quoted, `${quoted},`]
  if (isIndented) return lead.endsWith('-') ? [] : [`${probe}: `, `- ${probe}`]
  return [`${quoted}:0`, `${quoted}:0,`, quoted, `${quoted},`]
}

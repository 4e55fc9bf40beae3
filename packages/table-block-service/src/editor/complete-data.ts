import {optionNames} from 'table-block/internal'
import {
  childrenOf,
  columnsOf,
  findOwner,
  findPlace,
  keysOf,
  probe,
  type Place
} from './find-place.js'
import {
  escapeSnippet,
  suggestOption,
  suggestValues,
  type Span,
  type Suggestion
} from './suggestions.js'

export interface Cursor {
  /** Those of the block. */
  lines: string[]
  line: number
  character: number
  /** What a list or a quote puts before each line. */
  margin: string
}

type DataLanguage = 'js' | 'json' | 'yaml'

/** `isKeyed`: the block is a mapping of records. */
export function completeData(
  cursor: Cursor,
  language: DataLanguage,
  isKeyed: boolean
): Suggestion[] {
  const {lines, line, character} = cursor
  const text = lines[line] ?? ''
  const [word = '', quote = ''] =
    /(?<![\p{L}\p{N}_])(["']?)[\p{L}\p{N}_]*$/u.exec(
      text.slice(0, character)
    ) ?? []
  const span = {
    start: character - word.length,
    end: character + Number(quote !== '' && text[character] === quote)
  }
  const lead = text.slice(0, span.start)
  const before = [...lines.slice(0, line), lead].join('\n')
  const after = [text.slice(span.end), ...lines.slice(line + 1)].join('\n')
  const place = findPlace(before, after, spellProbe(lead, language), language)
  if (!place) return []
  const spell = (key: string) => spellKey(key, language)
  return suggestAt(place).map((one) => ({
    ...one,
    filter:
      one.kind === 'record'
        ? text.slice(one.start, character)
        : quote + one.label
  }))

  function suggestAt({role, path, parents, documents}: Place): Suggestion[] {
    const own = keysOf(parents.slice(-1))
    const lacking = (keys: readonly string[]) =>
      keys.filter((key) => !own.includes(key))

    const owner = findOwner({role, path, parents, documents}, isKeyed)
    const name = path.at(-1) ?? ''

    if (role === 'value') {
      const spellValue = (value: string) =>
        /^(?:true|false)$/.test(value)
          ? value
          : spellKey(value, language === 'js' ? 'json' : language)
      return owner
        ? suggestValues(owner, name, columnsOf(documents), span, spellValue)
        : []
    }

    if (owner && role === 'key')
      return lacking(optionNames(owner, ({onFence}) => onFence !== 'only')).map(
        (key) => suggestOption(owner, key, `${spell(key)}: `, span)
      )
    const isOwnRecord =
      /^(?:(?:contents|footer|items) )?-$|^footer$/.test(path.join(' ')) ||
      (isKeyed && path.length === 1)
    if (path[0] === 'headers' || (!isOwnRecord && name !== '-')) return []
    const columns = isOwnRecord
      ? columnsOf(documents)
      : keysOf(childrenOf(parents.at(role === 'key' ? -2 : -1)))
    if (columns.length === 0) return []
    if (role === 'item')
      return [suggestRecord(columns, lead, span, language, cursor.margin)]

    const keys = lacking(columns).map((label): Suggestion => ({
      kind: 'column',
      label,
      description: 'A column that this record lacks.',
      snippet: escapeSnippet(`${spell(label)}: `),
      ...span
    }))
    if (own.length === 0 && /- +$/.test(lead))
      return [
        suggestRecord(columns, lead, span, language, cursor.margin),
        ...keys
      ]
    // Enter leaves the cursor under the keys of the last record, from where a new one has to go back to its dash.
    const isBelowRecord =
      language === 'yaml' && /^ {2,}$/.test(lead) && path.at(-1) === '-'
    const dash = lead.slice(2)
    return isBelowRecord
      ? [
          ...keys,
          suggestRecord(
            columns,
            dash,
            {...span, start: dash.length},
            language,
            cursor.margin
          )
        ]
      : keys
  }
}

/** As a key if that can be read, and else as a value or an item. */
function spellProbe(lead: string, language: DataLanguage): string[] {
  const quoted = `"${probe}"`
  if (/: *$/.test(lead))
    return language === 'yaml' ? [probe] : [quoted, `${quoted},`]
  if (language === 'yaml')
    return lead.endsWith('-') ? [] : [`${probe}: `, `- ${probe}`]
  return [`${quoted}:0`, `${quoted}:0,`, quoted, `${quoted},`]
}

function spellKey(key: string, language: DataLanguage): string {
  const isBare =
    language === 'yaml'
      ? /^[\p{L}\p{N}_][^#,:[\]{}]*$/u.test(key)
      : language === 'js' && /^[\p{L}_][\p{L}\p{N}_]*$/u.test(key)
  return isBare ? key : JSON.stringify(key)
}

function suggestRecord(
  columns: string[],
  lead: string,
  span: Span,
  language: DataLanguage,
  margin: string
): Suggestion {
  const value = (index: number) =>
    language === 'yaml' ? `$${index + 1}` : `"$${index + 1}"`
  const fields = columns.map(
    (key, index) => `${escapeSnippet(spellKey(key, language))}: ${value(index)}`
  )
  const dash = /- +$/.test(lead) ? '' : '- '
  const snippet =
    language === 'yaml'
      ? dash +
        fields.join(`\n${margin}${' '.repeat(lead.length + dash.length)}`)
      : `{${fields.join(', ')}}`
  return {
    kind: 'record',
    label: 'New record',
    description: 'A record with every column of this table.',
    snippet,
    ...span
  }
}

import type {Language} from 'table-block'
import {
  BlockError,
  createNull,
  createText,
  describe,
  findSource,
  OptionReader,
  readDocuments,
  readFenceLine,
  readSkip,
  readWords,
  shapeFence,
  shapeTable,
  tableKeys
} from 'table-block/internal'
import type {Entry, List, Mapping, Reading, Table} from 'table-block/internal'
import {
  listEntries,
  listItems,
  pickPart,
  toRecord,
  withKey
} from './list-records.js'
import {readPart, readPlain} from './read-plain.js'

/** The text of a data file, with its place in the one text that the table is read from. */
export interface DataPart {
  path: string
  /** Its path from the page. */
  src: string
  language: Language | 'toml'
  text: string
  offset: number
}

/** What a pair of comments asks for. */
export interface Order {
  parts: DataPart[]
  isMany: boolean
  /** The file is of a kind that no fence can hold. */
  isForeign: boolean
  words: string
  /** The options below the words. */
  yaml: {text: string; offset: number}
}

/** Gives the table that a comment makes of its data files. */
export function shapeData(order: Order, given: Reading): Table {
  const {isForeign, isMany, parts, words} = order
  const options = readOptions(order.yaml, given)
  const path = readWords(words).get('path')
  const [first] = parts
  const isPlain =
    isForeign ||
    isMany ||
    path !== undefined ||
    options.some(({key}) => key.value === 'headers')
  if (first && first.language !== 'toml' && !isPlain)
    return shapeFence(
      {language: first.language, meta: words, value: first.text},
      given,
      1,
      options
    ).table

  const reading = {...given, isPlain}
  const entries = [...options, ...readFenceLine(words, reading)]
  const reader = new OptionReader(
    new Map(entries.map((entry) => [entry.key.value, entry])),
    reading
  )
  const records: List = {
    type: 'list',
    items: parts.flatMap(listRecords),
    start: 0,
    end: first?.text.length ?? 0
  }
  const source = findSource(
    [records],
    entries.filter(({key}) => key.value !== 'keyColumn'),
    reading
  )
  return shapeTable(
    {...source, keyColumn: reader.text('keyColumn')},
    reading,
    1
  )

  function listRecords({
    language,
    offset,
    path: file,
    src,
    text
  }: DataPart): Mapping[] {
    const start = {start: offset, end: offset}
    const skip = readSkip(
      entries,
      language === 'toml' ? 'yaml' : language,
      reading
    )
    const [whole = createNull(start)] = readPart(offset, reading, (own) =>
      readPlain(text, language, skip, own)
    )
    const data = path
      ? pickPart(whole, createText(path, {start: -1, end: -1}), file, reading)
      : whole
    if (data.type === 'text' && !isMany)
      throw new BlockError(
        'shape',
        `${path ? `The \`path\` leads to` : 'The file holds'} ${describe(data)}, expected a list or a mapping.`,
        data
      )

    const found =
      data.type === 'list'
        ? listItems(data, reader.flag('showHeader') ?? true, reading)
        : data.type === 'mapping' && !isMany
          ? listEntries(data, reader.text('keyColumn'))
          : [toRecord(data)]
    const name = {...createText(src, start), isMade: true}
    return isMany
      ? found.map((record) => withKey(record, '$file', '', name))
      : found
  }
}

function readOptions({text, offset}: Order['yaml'], reading: Reading): Entry[] {
  if (!text) return []
  const [options, other] = readPart(offset, reading, (own) =>
    readDocuments(text, 'yaml', own)
  )
  if (options?.type !== 'mapping' || other)
    throw new BlockError(
      'shape',
      'Below its words, a comment holds one mapping of table options, such as `headers:`.',
      other ?? options ?? {start: offset, end: offset}
    )

  for (const name of ['src', 'path', 'to', 'compact', 'encoding', 'skip']) {
    const key = options.entries.get(name)?.key
    if (key)
      throw new BlockError(
        'shape',
        `\`${name}\` is a word of the comment, and no table option. Write \`${name}=…\` on its first line.`,
        key
      )
  }

  const known = tableKeys.filter((key) => key !== 'contents')
  new OptionReader(options.entries, reading).warnOfUnknown('table', known)
  return [...options.entries.values()].filter(({key}) =>
    known.includes(key.value)
  )
}

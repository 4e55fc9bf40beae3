import {
  BlockError,
  commentOptions,
  createText,
  listWords,
  readWords,
  tryToRead
} from 'table-block/internal'
import type {BlockText, Data, Reading, Text} from 'table-block/internal'
import {
  OptionReader,
  quoteWord,
  readDocuments,
  readFenceLine,
  readTableOptions,
  shapeFence,
  shapeRecords,
  tableKeys
} from 'table-block/internal/records'
import type {Entry, Table} from 'table-block/internal/records'
import {checkPlain, listUsed} from './check-plain.js'
import {findPartRecords} from './find-part-records.js'
import {findTablePaths, holdsLikeRecords} from './find-tables.js'
import {joinRecords} from './join-records.js'
import type {Parts} from './load-parts.js'
import {readPart} from './read-plain.js'

/** A place that stands for the comment itself. */
const inWords = {start: -1, end: -1}

/** The words that only a comment has. */
const commentWords = Object.keys(commentOptions).filter(
  (name) => commentOptions[name]?.onFence
)

/** What a pair of comments asks for. */
export interface Order extends Parts {
  /** What `with` names. */
  second?: Parts | undefined
  words: string

  /** The options below the words. */
  yaml: {text: string; offset: number}
}

/** Gives the table that a comment makes of its data files. */
export function shapeData(order: Order, given: Reading): Table {
  const {isForeign, isMany, parts, words} = order
  const all = readOptions(order.yaml, given)
  const options = all.filter(({key}) => key.value !== 'with')
  const join = readJoin(all.find(({key}) => key.value === 'with')?.value, given)
  const {flatten, path, to = 'table'} = Object.fromEntries(readWords(words))
  const [first] = parts
  const ofFile = {
    ...given,
    isDataFile: true,
    prefersPipes: to === 'table',
    refusesLoss: true
  }
  const isPlain =
    isForeign ||
    isMany ||
    (path ?? flatten ?? join) !== undefined ||
    options.some(({key}) => key.value === 'headers')
  if (first && typeof first.language === 'string' && !isPlain)
    return shapeFile(
      {language: first.language, meta: words, value: first.text},
      options,
      ofFile
    )

  const reading = {...ofFile, isPlain}
  const entries = [...options, ...readFenceLine(words, reading)]
  const range = {start: 0, end: first?.text.length ?? 0}
  const source = readTableOptions(entries, range, reading)
  const used = listUsed(source)
  if (join) used.add(join.on.value)
  const wanted = {
    used,
    isMany,
    entries,
    flatten,
    keyColumn: source.keyColumn,
    path: path ? createText(path, inWords) : undefined,
    showHeader: source.options.showHeader,
    hasHeaders: source.hidesOtherKeys,
    options: source.options,
    referenced: order.referenced,
    needsNoData: source.columns?.some(({key, recipe}) =>
      (recipe?.templates.at(-1)?.paths ?? [key]).every((one) =>
        one.startsWith('$')
      )
    )
  }
  let records = parts.flatMap((part) => findPartRecords(part, wanted, reading))

  if (join && order.second) {
    const own = {
      used: new Set([...used, '$key', '$value']),
      isMany: order.second.isMany,
      hasHeaders: wanted.hasHeaders,
      options: source.options,
      path: join.path
    }
    const others = order.second.parts.flatMap((part) =>
      findPartRecords(part, own, reading)
    )
    records = joinRecords(records, others, join.on, reading)
  }

  checkPlain(source, records, used, reading)
  const table = shapeRecords(records, source, reading)
  if (
    source.where &&
    !source.options.empty &&
    records.length > 0 &&
    table.bodies.every(({rows}) => rows.length === 0)
  )
    reading.warn('invalid-option', '`where` leaves no row.', source.where)
  return table
}

/** For a file that holds what a fence would. If it does not, the error says which of its parts would make a table. */
function shapeFile(
  block: BlockText,
  options: Entry[],
  reading: Reading
): Table {
  try {
    return shapeFence(block, reading, 1, options).table
  } catch (error) {
    const [data] =
      error instanceof BlockError && error.ruleId === 'shape'
        ? tryToRead(block.value, block.language)
        : []
    const isLone =
      data?.type === 'mapping' &&
      !data.entries.has('contents') &&
      !readWords(block.meta ?? '').has('keyColumn')
    const paths =
      isLone && !holdsLikeRecords(data) ? findTablePaths(data).slice(0, 8) : []
    if (!isLone || paths.length === 0) throw error
    const words = paths.map((path) => `\`path=${quoteWord(path, '')}\``)
    throw new BlockError(
      'shape',
      `The file is one mapping, and no list of records. Pick a part of it with ${listWords(words)}.`,
      inWords
    )
  }
}

function readJoin(
  data: Data | undefined,
  reading: Reading
): {on: Text; path: Text | undefined} | undefined {
  if (!data) return
  const reader = new OptionReader(
    data.type === 'mapping' ? data.entries : new Map(),
    reading
  )
  const on = reader.text('on')
  reader.warnOfUnknown('`with`', ['on', 'path', 'src'])
  if (on && reader.text('src')) return {on, path: reader.text('path')}
  throw new BlockError(
    'shape',
    '`with` needs the second file, and the key that both have: `{src: stars.json, on: repo}`.',
    data
  )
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

  for (const name of ['src', 'skip', ...commentWords]) {
    const key = options.entries.get(name)?.key
    if (key)
      throw new BlockError(
        'shape',
        `\`${name}\` is a word of the comment, and no table option. Write \`${name}=…\` on its first line.`,
        key
      )
  }

  const known = [...tableKeys.filter((key) => key !== 'contents'), 'with']
  new OptionReader(options.entries, reading).warnOfUnknown('table', known)
  return [...options.entries.values()].filter(({key}) =>
    known.includes(key.value)
  )
}

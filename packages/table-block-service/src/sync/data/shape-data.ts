import {
  BlockError,
  commentOptions,
  createText,
  listWords,
  readWords,
  tryToRead
} from 'table-block/internal'
import type {BlockText, Data, Reading} from 'table-block/internal'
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
import {checkKeys, listUsed} from './check-keys.js'
import {checkValues} from './check-values.js'
import {findRecords} from './find-records.js'
import {findTablePaths, holdsLikeRecords} from './find-tables.js'
import {joinRecords} from './join-records.js'
import type {Order} from './load-order.js'
import {readPart} from './read-data.js'
import {inWords} from './sources.js'

/** Gives the table that a comment makes of its data files. */
export function shapeData(order: Order, given: Reading): Table {
  const {isMany, parts, second, words} = order
  const {join, options} = readOptions(order.yaml, given)
  const {flatten, path, to = 'table'} = Object.fromEntries(readWords(words))
  const {isFrontMatter, language = 'toml', text: value = ''} = parts[0] ?? {}
  const isPlain =
    language === 'toml' ||
    (isFrontMatter ?? isMany) ||
    (path ?? flatten ?? join) !== undefined ||
    options.some(({key}) => key.value === 'headers')
  const prefersPipes = to === 'table'
  const reading = {...given, isDataFile: true, isPlain, prefersPipes}
  if (!isPlain)
    return shapeFile({language, meta: words, value}, options, reading)

  const entries = [...options, ...readFenceLine(words, reading)]
  const range = {start: 0, end: value.length}
  const source = readTableOptions(entries, range, reading)
  const used = listUsed(source)
  if (join) used.add(join.on.value)
  const wanted = {
    ...source,
    entries,
    flatten,
    path: path ? createText(path, inWords) : undefined,
    showHeader: source.options.showHeader,
    used
  }
  let records = findRecords(order, wanted, reading)

  if (join && second) {
    const {hidesOtherKeys, options: own} = source
    const keys = new Set([...used, '$key', '$value'])
    const lent = {hidesOtherKeys, options: own, path: join.path, used: keys}
    const others = findRecords(second, lent, reading)
    records = joinRecords(records, others, join.on, reading)
  }

  checkKeys(source, records, used, reading)
  checkValues(source, records, used, reading)
  const table = shapeRecords(records, source, reading)
  const isEmptied = records[0] && table.bodies.every(({rows}) => !rows[0])
  if (source.where && isEmptied && !source.options.empty)
    reading.warn('invalid-option', '`where` leaves no row.', source.where)
  return table
}

/** For a file that holds what a fence would. If it does not, the error says which of its parts would make a table. */
function shapeFile(block: BlockText, options: Entry[], reading: Reading) {
  try {
    return shapeFence(block, reading, 1, options).table
  } catch (error) {
    if (!(error instanceof BlockError) || error.ruleId !== 'shape') throw error
    const [data] = tryToRead(block.value, block.language)
    const isLone =
      data?.type === 'mapping' &&
      !data.entries.has('contents') &&
      !holdsLikeRecords(data) &&
      !readWords(block.meta ?? '').has('keyColumn')
    const paths = isLone ? findTablePaths(data).slice(0, 8) : []
    if (paths.length === 0) throw error
    const words = paths.map((path) => `\`path=${quoteWord(path, '')}\``)
    const reason = `The file is one mapping, and no list of records. Pick a part of it with ${listWords(words)}.`
    throw new BlockError('shape', reason, inWords)
  }
}

function readOptions({text, offset}: Order['yaml'], reading: Reading) {
  if (!text) return {options: []}
  const [mapping, other] = readPart(offset, reading, (own) =>
    readDocuments(text, 'yaml', own)
  )
  if (mapping?.type !== 'mapping' || other)
    throw new BlockError(
      'shape',
      'Below its words, a comment holds one mapping of table options, such as `headers:`.',
      other ?? mapping ?? {start: offset, end: offset}
    )

  for (const [name, {key}] of mapping.entries) {
    const reason = `\`${name}\` is a word of the comment, and no table option. Write \`${name}=…\` on its first line.`
    if (name === 'src' || name === 'skip' || commentOptions[name]?.isFenceOnly)
      throw new BlockError('shape', reason, key)
  }

  const {entries} = mapping
  const known = tableKeys.filter((key) => key !== 'contents')
  new OptionReader(entries, reading).warnOfUnknown('table', [...known, 'with'])
  const join = entries.get('with')?.value
  return {
    options: [...entries.values()].filter(({key}) => known.includes(key.value)),
    join: join && readJoin(join, reading)
  }
}

function readJoin(data: Data, reading: Reading) {
  const entries = data.type === 'mapping' ? data.entries : new Map()
  const reader = new OptionReader(entries, reading)
  const on = reader.text('on')
  reader.warnOfUnknown('`with`', ['on', 'path', 'src'])
  if (on && reader.text('src')) return {on, path: reader.text('path')}
  const reason =
    '`with` needs the second file, and the key that both have: `{src: stars.json, on: repo}`.'
  throw new BlockError('shape', reason, data)
}

// A copy is up to date if a reader gets the same table from it, however a formatter has spelled that.
import type {RootContent} from 'mdast'
import type {Host} from 'mdast-util-table-block/internal'
import {
  childrenOf,
  isPhrasing,
  isSameContent,
  placeBlock,
  readBack,
  readCell,
  readLoneTable,
  readPipedCell,
  replaceNodes,
  rowsOf,
  signature,
  withoutExtras
} from 'mdast-util-table-block/internal/convert'
import type {TableBlock} from 'mdast-util-table-block/internal/convert'
import {toString} from 'mdast-util-to-string'
import {readPipeTable} from 'table-block/internal'

/** The first few rows that only the old copy has, and those that only the new one has. */
export interface Differences {
  old: string[]
  new: string[]
}

/** A copy, as far as two are compared. */
interface Parsed {
  /** Equal for two copies of one form, with the same text around their tables. */
  frame: string
  /** The text of each row. */
  rows: string[]
  /** Equal for two rows that mean the same. */
  meaningOf: (index: number) => string
  block?: TableBlock
}

const shownRows = 3
/** A whole row, with no table in it. */
const htmlRow = /^<tr>\n(?![^]*<\/?table)[^]*\n<\/tr>\n$/
/** Beyond this many, telling the respelled rows from the changed ones would take longer than it is worth. */
const mostSearched = 500

/** Gives nothing if the two are the same. */
export function compareCopies(
  old: string,
  copy: string,
  host: Host
): Differences | undefined {
  if (!old) return {old: [], new: []}
  if (old === copy) return
  const [before, after] = withoutSharedRows(old, copy).map(
    (text) => readPipes(text, host) ?? readOther(text, host)
  )
  // What stands for a table with no rows is no table.
  const read = (text: string) => describe(host.parse(text).children)
  if (!before && !after && read(old) === read(copy)) return
  if (!before || !after) return {old: [], new: []}
  const isSameRow = (text: string, index: number) =>
    text === before.rows[index] ||
    before.meaningOf(index) === after.meaningOf(index)
  const isSame =
    before.frame === after.frame &&
    before.rows.length === after.rows.length &&
    countUnescaped(old) <= countUnescaped(copy) &&
    (before.block && after.block
      ? isSameContent(loosen([before.block]), loosen([after.block]))
      : after.rows.every(isSameRow))
  if (isSame) return

  const [gone, added] = [findOwn(before, after), findOwn(after, before)]
  const only = (own: typeof gone, others: typeof gone) =>
    [...own]
      .flatMap(([meaning, text]) => (others.has(meaning) ? [] : text))
      .slice(0, shownRows)
  const rows = {old: only(gone, added), new: only(added, gone)}
  if (rows.old.length + rows.new.length > 0) return rows
  // The rows have only changed places, if they have changed at all.
  const at = after.rows.findIndex((text, index) => !isSameRow(text, index))
  if (at === -1) return rows
  return {old: before.rows.slice(at, at + 1), new: after.rows.slice(at, at + 1)}
}

/** Two copies mostly have the same rows but for a few, and those need no reading. */
function withoutSharedRows(old: string, copy: string): string[] {
  // A span is cut to the rows that are there.
  if (/rowspan/i.test(old + copy)) return [old, copy]
  const isHtml = /^<table/m.test(copy)
  const [a = [], b = []] = [old, copy].map((text) =>
    text.split(isHtml ? /^(?=<tr>$)/m : /^/m)
  )
  const isShared = (at: number) =>
    a.at(at) === b.at(at) && (isHtml ? htmlRow : /^\|/).test(a.at(at) ?? '')

  const most = Math.min(a.length, b.length)
  const first = isHtml ? 2 : b.findIndex((line) => line.startsWith('|')) + 2
  let top = first
  let bottom = 1
  while (top < most && isShared(top)) top++
  while (top + bottom < most && isShared(-1 - bottom)) bottom++
  const isLeftOut = (index: number, {length}: string[]) =>
    index >= first &&
    index < length - 1 &&
    (index < top ||
      index >= length - bottom ||
      (a.length === b.length && isShared(index)))
  return [a, b].map((rows) =>
    rows.filter((_, index) => !isLeftOut(index, rows)).join('')
  )
}

/** By their meaning, the rows whose text the other copy does not have. */
function findOwn({meaningOf, rows}: Parsed, other: Parsed) {
  const others = new Set(other.rows)
  const own = [...rows.entries()].filter(([, text]) => !others.has(text))
  return new Map(
    own.slice(0, mostSearched).map(([index, text]) => [meaningOf(index), text])
  )
}

/** Parsing a long pipe table would take longer than all the rest of syncing. */
function readPipes(text: string, host: Host): Parsed | undefined {
  const {0: lines = '', index = 0} = /^\|.*(?:\n\|.*){1,50}/m.exec(text) ?? {}
  const length = lines ? text.slice(index).search(/\n(?!\|)|$/) : 0
  const table = /^(?:<table|```|~~~)/m.test(text.slice(0, index))
    ? undefined
    : readPipeTable(text.slice(index, index + length))
  if (!table) return
  const around = [text.slice(0, index), text.slice(index + length)].map(
    (part) => describe(host.parse(part).children)
  )
  const rows = [table.head, ...table.rows].map(({cells}) =>
    cells.map(({value}) => value)
  )
  const read = (value: string): RootContent[] =>
    readPipedCell(markIndents(value), host) ?? [{type: 'html', value}]

  return {
    frame: JSON.stringify([table.align, around]),
    rows: rows.map((cells) => `| ${cells.join(' | ')} |`),
    meaningOf: (row) => JSON.stringify(rows[row]?.map(read).map(describe))
  }
}

/** In `<pre>`, a reader sees every space. */
function markIndents(cell: string): string {
  const [start, end] = [cell.indexOf('<pre'), cell.lastIndexOf('</pre>')]
  if (start === -1 || end < start) return cell
  const code = cell.slice(start, end).replaceAll(/(?<= ) |\t/g, '\u00A0')
  return cell.slice(0, start) + code + cell.slice(end)
}

function readOther(text: string, host: Host): Parsed | undefined {
  const nodes = readCell(text, true, host) ?? []
  const block = readBlock(nodes, host)
  if (!block) return
  const {head, rowsBelowHead} = placeBlock(block)
  const rows = [...head, ...rowsBelowHead].map((cells) =>
    cells.map(({node}) => childrenOf(node))
  )
  const ids = rowsOf(block).map(({data}) => data?.hProperties?.id)

  return {
    frame: JSON.stringify([nodes[0]?.type === 'code', ids]),
    rows: rows.map((cells) => `| ${cells.map(toLine).join(' | ')} |`),
    meaningOf: (row) => JSON.stringify(rows[row]?.map(describe)),
    block
  }
}

function readBlock(nodes: RootContent[], host: Host): TableBlock | undefined {
  const [first, second] = nodes
  if (first?.type !== 'code' || second) return readLoneTable(nodes)
  const {node} = readBack(first, {...host, rendersOnly: true}) ?? {}
  return node?.type === 'tableBlock' ? withoutExtras(node) : undefined
}

function toLine(cell: RootContent[]): string {
  const parts = loosen(cell).map((node) =>
    /^(?:list|table)/.test(node.type)
      ? ` ${toLine(childrenOf(node))} `
      : toString(node)
  )
  const line = parts.join(isPhrasing(cell) ? '' : ' ')
  return line.replaceAll(/\s+/g, ' ').trim()
}

function describe(nodes: RootContent[]): string {
  return signature(loosen(nodes))
}

/** Takes out what a reader cannot see: runs of spaces, a formatter's comments, the order of marks, and how a break or a box is spelled. */
function loosen(nodes: RootContent[]): RootContent[] {
  return replaceNodes(nodes, (node) => {
    if (node.type === 'text')
      return [{type: 'text', value: node.value.replaceAll(/[\t\n ]+/g, ' ')}]
    const [only, other] = childrenOf(node)
    if (node.type === 'emphasis' && only?.type === 'strong' && !other)
      return loosen([{...only, children: [{...node, children: only.children}]}])
    if (node.type === 'paragraph' && only && !other && isShield(only)) return []
    if (isShield(node)) return []
    if (!('value' in node) || /code/i.test(node.type)) return

    if (/^<br\s*\/?>$/i.test(node.value))
      return [{type: 'html', value: '<br />'}]
    const [box, checked] =
      /^<input type="checkbox"( checked)? disabled \/>$/.exec(node.value) ?? []
    return box ? [{type: 'text', value: checked ? '☑' : '☐'}] : undefined
  })
}

function isShield(node: RootContent): boolean {
  return (
    'value' in node &&
    !/code|text$/i.test(node.type) &&
    /^(?:<!--|\/\*) prettier-ignore (?:-->|\*\/)$/.test(node.value.trim())
  )
}

/** These act on some sites, where this page's parser sees only text: a brace, math, and an escape that cmark-gfm takes into an address. */
const unescaped =
  /(?<!\\)\{(?!\/\* prettier-ignore \*\/\})|\{[#%{]|(?<!\\)\$[^\n$|]*(?<!\\)\$|ftp:\/\/[^\s\\`]*[\\`]/gi

function countUnescaped(text: string): number {
  return text.match(unescaped)?.length ?? 0
}

// Reads the cells that a spreadsheet or a document puts on the clipboard.
import {readBlock, type BlockText, type TableText} from 'table-block'
import {toLiteral} from 'table-block/internal'
import {convertText} from '../convert/convert-text.js'
import {BlockPage} from './block-page.js'
import {unmergeCells} from './unmerge-cells.js'

export interface Clipboard {
  text?: string | undefined
  html?: string | undefined
}

/** The Markdown of each cell. Plain text stays literal, and HTML keeps its links and emphasis. */
export function readCells({
  html,
  text = ''
}: Clipboard): string[][] | undefined {
  const block = fromClipboardHtml(html && unmergeCells(html), false)

  if (block)
    return readTexts(block).slice(
      Number(/^showHeader: false$/m.test(block.value))
    )

  const rows = text.includes('\t') ? readSheet(text) : []
  // Code that is indented with tabs is no table.
  const isTable =
    rows.every(({length}) => length > 1 && length === rows[0]?.length) &&
    rows.some(([first]) => first)
  return isTable ? rows : undefined
}

/** The same for a grid, where one column or one cell is a range too. `isPlain`: its cells are not Markdown. */
export function readRange(clipboard: Clipboard, isPlain = false): string[][] {
  if (isPlain) return readSheet(clipboard.text ?? '', (text) => text)
  const pipes = readTexts({
    language: 'pipe',
    value: (clipboard.text ?? '').replaceAll(/^[\t ]+/gm, '').trim()
  })
  // With no pipe, a word above a dash is two cells.
  if (pipes[0]?.length && clipboard.text?.includes('|')) return pipes
  const plain = readSheet(clipboard.text ?? '')
  const rich = readCells({html: clipboard.html})
  return rich &&
    (plain.length === 0 ||
      rich.length === plain.length ||
      !clipboard.text?.includes('\t'))
    ? rich
    : plain
}

/** The headings, and then the rows. */
function readTexts(table: TableText): string[][] {
  const {columns, rows} = readBlock(table)
  return [
    columns.map(({name}) => name),
    ...rows.map(({cells}) => cells.map((cell) => cell?.text ?? ''))
  ]
}

/** A spreadsheet puts quotes around a cell that has a tab or a line break. A blank line is a row. */
function readSheet(text: string, write = toLiteral): string[][] {
  const cell = /(?:"((?:[^"]|"")*)"|([^\t\n\r]*))(\t|\r\n?|\n|$)/g
  const rows: string[][] = [[]]

  for (const {0: whole, 1: quoted, 2: bare = '', 3: end} of text.matchAll(
    cell
  )) {
    const row = rows.at(-1) ?? []
    if (whole === '' && row.length === 0) break
    row.push(write(quoted?.replaceAll('""', '"') ?? bare))
    if (end !== '\t') rows.push([])
  }

  return rows.slice(0, -1)
}

export function fromClipboardHtml(
  html: string | undefined,
  bare: boolean | null | undefined
): BlockText | undefined {
  if (!html || !/<table\b/i.test(html)) return
  // The wrapper says that this is a paste, whichever program it came from.
  const {text} = convertText(
    `<meta charset="utf-8">${html.replaceAll(/\s*\n\s*(?=<)/g, '\n')}`,
    {to: 'block', html: true, lossy: true, bare}
  )
  const [block, other] = new BlockPage(text).listBlocks()
  // More would be a document, whose other parts must not be dropped.
  const isAlone =
    !other && /^\s*```/.test(text) && text.trimEnd().endsWith('```')
  return block && isAlone ? {...block.text, language: 'yaml'} : undefined
}

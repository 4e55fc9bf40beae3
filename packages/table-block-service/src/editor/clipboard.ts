// Reads what a web page, a spreadsheet or a document puts on the clipboard. The grid and the source both paste through this.
import {readPipeTable} from 'table-block/internal'
import {dataToMarkdown} from '../sync/cells/write-value.js'
import {readHtml, type PastedCell, type PastedHtml} from './clipboard-html.js'

export interface Clipboard {
  text?: string | undefined
  html?: string | undefined
}

export interface Pasted extends Partial<Pick<PastedHtml, 'toMarkdown'>> {
  /** Any text is at least one cell. All rows are equally long. */
  rows: PastedCell[][]
  /** `'markup'` is the source of a table, and `'other'` anything but one table. */
  kind: 'cells' | 'markup' | 'other'
}

const rule = /^[\t >:|-]*(?:-[\t :]*\||\|[\t :]*-)[\t :|-]*$/m

/** The HTML counts if it has a table, since text cannot tell a line break in a cell from a new row. */
export function readClipboard({html = '', text = ''}: Clipboard): Pasted {
  const table = readHtml(html)
  if (table) return {...table, kind: table.isAlone ? 'cells' : 'other'}

  const markup = /^\s*</.test(text) ? readHtml(text)?.rows : readPipes(text)
  if (markup) return {rows: fillUp(markup), kind: 'markup'}

  const rows = readSheet(text)
  // Code that is indented with tabs is no table.
  const isTable =
    rows.every(({length}) => length >= Math.max(rows[0]?.length ?? 0, 2)) &&
    rows.some(([first]) => first)
  return {
    rows: fillUp(
      rows.map((row) =>
        row.map((value) => ({markdown: dataToMarkdown(value), text: value}))
      )
    ),
    kind:
      rule.test(text) || /<table\b/i.test(text)
        ? 'markup'
        : isTable
          ? 'cells'
          : 'other'
  }
}

function readPipes(text: string): PastedCell[][] | undefined {
  const table = readPipeTable(text.replaceAll(/^[\t ]+/gm, '').trim())
  // With no pipe, a word above a dash is two cells.
  if (!table || !text.includes('|')) return
  return [table.head, ...table.rows].map(({cells}) =>
    cells
      .map(({value}) => value.replaceAll('\\|', '|'))
      .map((value) => ({markdown: value, text: value}))
  )
}

/** A spreadsheet puts quotes around a cell that has a tab or a line break. A blank line is a row. */
function readSheet(text: string): string[][] {
  const cell = /(?:"((?:[^"]|"")*)"|([^\t\n\r]*))(\t|\r\n?|\n|$)/g
  const rows: string[][] = [[]]

  for (const {0: whole, 1: quoted, 2: bare = '', 3: end} of text.matchAll(
    cell
  )) {
    const row = rows.at(-1) ?? []
    if (whole === '' && row.length === 0) break
    row.push(quoted?.replaceAll('""', '"') ?? bare)
    if (end !== '\t') rows.push([])
  }

  return rows.slice(0, -1)
}

function fillUp(rows: PastedCell[][]): PastedCell[][] {
  const length = rows.reduce((most, row) => Math.max(most, row.length), 0)
  return rows.map((row) =>
    Array.from({length}, (_, index) => row[index] ?? {markdown: '', text: ''})
  )
}

// Cells from a spreadsheet or a document, as a new block or as the records of one that is there.
import {translate, writeRows} from 'mdast-util-table-block/internal/convert'
import {toMarkdown} from 'mdast-util-to-markdown'
import {EditError, readBlock, type BlockText, type TextEdit} from 'table-block'
import {
  insertRows,
  tagFor,
  toLiteral,
  toPlainText,
  tryToRead,
  type Range
} from 'table-block/internal'
import {convertText} from '../convert/convert-text.js'
import {joinLines, lineEndingAt, toMargin} from '../page/margin.js'
import {requireBlock} from './actions.js'
import {EditorPage, type Caret} from './editor-page.js'
import {findFence} from './find-fence.js'

export interface Clipboard {
  text?: string | undefined
  html?: string | undefined
}

export interface Paste {
  /** `'rows'` adds them to the block at the cursor. */
  kind: 'rows' | 'tsv' | 'yaml'
  edits: TextEdit[]
}

/** The ways to paste `clipboard` over `range`. There are none if it holds no cells. */
export function listPastes(
  page: EditorPage,
  range: Range,
  clipboard: Clipboard
): Paste[] {
  const caret = page.caretAt(range.start)
  const rows = readCells(clipboard)
  if (!rows) return []
  if (findFence(page, caret.line, page.tags))
    return range.start === range.end ? pasteRows(page, caret, rows) : []

  const before = page.lineAt(caret.line).text.slice(0, caret.character)
  const end = page.caretAt(range.end)
  const after = page.lineAt(end.line).text.slice(end.character)
  const [container = ''] = /^(?:[\t >]|[*+-] |\d+[.)] )*/.exec(before) ?? []
  const sheet: BlockText = {language: 'tsv', value: writeRows(rows, '\t')}
  const records =
    fromClipboardHtml(clipboard.html, page.options.bare) ??
    translate(sheet, 'yaml', page.options.bare ?? false)

  return [records, sheet].flatMap((block) => {
    if (!block) return []
    const fence = toMarkdown({
      type: 'code',
      lang: tagFor(block.language, page.tags),
      meta: block.meta ?? null,
      value: block.value
    }).trimEnd()
    // A fence needs its lines to itself.
    const lines = (
      (before === container ? '' : '\n\n') +
      fence +
      (after.trim() ? '\n\n' : '')
    ).split('\n')
    const text = joinLines(
      lines,
      toMargin(container),
      lineEndingAt(page.text, range.start),
      true
    )
    return {
      kind: block === sheet ? 'tsv' : 'yaml',
      edits: [{start: range.start, end: range.end, text}]
    }
  })
}

/** The Markdown of each cell. Plain text stays literal, and HTML keeps its links and emphasis. */
export function readCells({
  html,
  text = ''
}: Clipboard): string[][] | undefined {
  const block = fromClipboardHtml(html, false)

  if (block) {
    const {columns, rows} = readBlock(block)
    const names = columns.map(({name}) => name)
    const hasHeadings = !/^showHeader: false$/m.test(block.value)
    return [
      ...(hasHeadings ? [names] : []),
      ...rows.map(({cells}) => cells.map((cell) => cell?.text ?? ''))
    ]
  }

  const [sheet] = text.includes('\t') ? (tryToRead(text, 'tsv') ?? []) : []
  const rows = (sheet?.type === 'list' ? sheet.items : []).map((row) =>
    (row.type === 'list' ? row.items : []).map((cell) =>
      cell.type === 'text' ? toLiteral(cell.value) : ''
    )
  )
  // Code that is indented with tabs is no table.
  const isTable =
    rows.every(({length}) => length > 1 && length === rows[0]?.length) &&
    rows.some(([first]) => first)
  return isTable ? rows : undefined
}

function fromClipboardHtml(
  html: string | undefined,
  bare: boolean | null | undefined
): BlockText | undefined {
  if (!html || !/<table\b/i.test(html)) return
  // The wrapper says that this is a paste, whichever program it came from.
  const {text} = convertText(
    `<meta charset="utf-8">${html.replaceAll(/\s*\n\s*(?=<)/g, '\n')}`,
    {to: 'block', html: true, lossy: true, bare}
  )
  const blocks = new EditorPage(text).listBlocks()
  // More would be a document, whose other parts must not be dropped.
  return blocks.length === 1 &&
    /^\s*```/.test(text) &&
    text.trimEnd().endsWith('```')
    ? blocks[0]?.text
    : undefined
}

function pasteRows(page: EditorPage, caret: Caret, rows: string[][]): Paste[] {
  try {
    const {block, here} = requireBlock(page, caret)
    const {columns, rows: own} = readBlock(block.text, page.options)
    const offset = block.fromPage(caret.line, caret.character)
    const isInDocument = own[here.row ?? -1]?.cells.some(
      (cell) =>
        cell?.text?.includes('\n') && cell.start < offset && offset < cell.end
    )
    if (isInDocument) return []

    // A first row of headings says which column each cell is for.
    const keys = (rows[0] ?? []).map(
      (text) =>
        columns.find(({key, name}) =>
          [key, name].some(
            (one) =>
              toPlainText(one).toLowerCase() === toPlainText(text).toLowerCase()
          )
        )?.key
    )
    const records =
      keys.every((key) => key !== undefined) &&
      new Set(keys).size === keys.length
        ? rows
            .slice(1)
            .map((row) =>
              Object.fromEntries(
                keys.map((key, index) => [key, row[index] ?? ''])
              )
            )
        : rows
    const edited = insertRows(
      block.text,
      (here.row ?? (offset < (own[0]?.start ?? 0) ? -1 : here.rowCount - 1)) +
        1,
      records,
      page.options
    )
    return edited.edits.length > 0
      ? [{kind: 'rows', edits: block.toPageEdits(edited)}]
      : []
  } catch (error) {
    // Then it is an ordinary paste, which loses nothing.
    if (error instanceof EditError) return []
    throw error
  }
}

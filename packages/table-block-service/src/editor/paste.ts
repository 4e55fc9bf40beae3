// Cells from a spreadsheet or a document, as a new block or as the records of one that is there.
import {translate, writeRows} from 'mdast-util-table-block/internal/convert'
import {toMarkdown} from 'mdast-util-to-markdown'
import {EditError, readBlock, type BlockText, type TextEdit} from 'table-block'
import {insertRows, tagFor, toPlainText, type Range} from 'table-block/internal'
import {joinLines, lineEndingAt, toMargin} from '../page/margin.js'
import {requireBlock} from './actions.js'
import {fromClipboardHtml, readCells, type Clipboard} from './clipboard.js'
import {EditorPage, type Caret} from './editor-page.js'
import {findFence} from './find-fence.js'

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

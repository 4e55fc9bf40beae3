// Cells from a spreadsheet or a document, as a new block or as the records of one that is there.
import {toMarkdown} from 'mdast-util-to-markdown'
import {EditError, type BlockText, type TextEdit} from 'table-block'
import {
  showBlock,
  toPlainText,
  translate,
  writeRows
} from 'table-block/internal'
import type {Range} from 'table-block/internal'
import {
  joinLines,
  lineEndingAt,
  prefixOf,
  toMargin,
  trimMargin
} from '../page/margin.js'
import {requireBlock} from './actions.js'
import type {BlockPage, Caret} from './block-page.js'
import type {PastedCell} from './clipboard-html.js'
import {readClipboard, type Clipboard} from './clipboard.js'
import {findFence} from './find-fence.js'

export interface Paste {
  /** `'rows'` adds them to the block at the cursor. */
  kind: 'rows' | 'tsv' | 'yaml'
  edits: TextEdit[]
}

/** The ways to paste `clipboard` over `range`. There are none if it holds no cells. */
export function listPastes(
  page: BlockPage,
  range: Range,
  clipboard: Clipboard
): Paste[] {
  const caret = page.caretAt(range.start)
  const {kind, rows, toMarkdown: fromHtml} = readClipboard(clipboard)
  if (kind !== 'cells' && !fromHtml) return []
  // Rows have no place for the text around a table.
  const takesRows = kind === 'cells' && range.start === range.end
  if (page.blockAt(range.start) ?? findFence(page, caret.line))
    return takesRows ? pasteRows(page, caret, rows) : []

  // Right below a pipe table, a line of cells would be its next row too.
  const above = page.lineAt(Math.max(caret.line - 1, 0))
  const last = {line: caret.line - 1, character: above.text.length}
  const more =
    takesRows &&
    !trimMargin(page.lineAt(caret.line).text) &&
    page.blockAt(above.start + above.text.length)?.text.language === 'pipe'
      ? pasteRows(page, last, rows)
      : []
  if (more.length > 0) return more

  const cells = rows.map((row) => row.map(({markdown}) => markdown))
  const sheet = kind === 'cells' ? writeRows(cells, 'tsv') : undefined
  const toFence = (block: BlockText | undefined) =>
    block &&
    toMarkdown({
      type: 'code',
      lang: page.tags.tagFor(block.language),
      meta: block.meta ?? null,
      value: block.value
    }).trimEnd()
  const forms = {
    yaml:
      fromHtml?.(page.options) ??
      toFence(sheet && translate(sheet, 'yaml', page.options)),
    tsv: toFence(sheet)
  }

  return (['yaml', 'tsv'] as const).flatMap((form) =>
    forms[form]
      ? {kind: form, edits: [placeBlock(page, range, forms[form])]}
      : []
  )
}

/** Puts `markdown` in the place of `range`, inside its list or quote, and with a blank line on each side. */
export function placeBlock(
  page: BlockPage,
  {start, end}: Range,
  markdown: string
): TextEdit {
  const [first, last] = [page.caretAt(start), page.caretAt(end)]
  const before = page.lineAt(first.line).text.slice(0, first.character)
  const goesOn = page.lineAt(last.line).text.slice(last.character).trim() !== ''
  const container = prefixOf(before)
  const gapBeside = (line: number) =>
    trimMargin(page.lineAt(line).text) ? '\n' : ''
  const opensItem = trimMargin(container) !== ''
  const lead =
    before !== container ? '\n\n' : opensItem ? '' : gapBeside(first.line - 1)
  const trail = goesOn ? '\n\n' : gapBeside(last.line + 1)
  const lines = (lead + markdown + trail).split('\n')
  const ending = lineEndingAt(page.text, start)
  const text = joinLines(lines, toMargin(container), ending, goesOn)
  return {start, end, text}
}

function pasteRows(
  page: BlockPage,
  caret: Caret,
  rows: PastedCell[][]
): Paste[] {
  try {
    const {block, here} = requireBlock(page, caret)
    const {columns, rows: own} = showBlock(block.text, page.options.limits)
    const offset = block.fromPage(caret)
    const isInDocument = own[here.row ?? -1]?.cells.some(
      (cell) =>
        cell?.text?.includes('\n') && cell.start < offset && offset < cell.end
    )
    if (isInDocument) return []

    // A first row of headings says which column each cell is for.
    const fold = (text: string) => toPlainText(text).toLowerCase()
    const named = (rows[0] ?? []).map(({text}) =>
      columns.find(({key, name}) => [key, name].map(fold).includes(fold(text)))
    )
    const isHeaded =
      !named.includes(undefined) && new Set(named).size === named.length
    const targets = isHeaded ? named : columns
    const records = rows.slice(Number(isHeaded)).map((row) => {
      const texts = row.map(({markdown, text}, index) =>
        targets[index]?.isPlain ? text : markdown
      )
      const pairs = texts.map(
        (text, at) => [named[at]?.key ?? '', text] as const
      )
      return isHeaded ? Object.fromEntries(pairs) : texts
    })
    const isAbove = offset < (own[0]?.start ?? 0)
    const at = (here.row ?? (isAbove ? -1 : here.rowCount - 1)) + 1
    const edits = block.change({type: 'insertRows', at, rows: records})
    return edits.length > 0 ? [{kind: 'rows', edits}] : []
  } catch (error) {
    // Then it is an ordinary paste, which loses nothing.
    if (error instanceof EditError) return []
    throw error
  }
}

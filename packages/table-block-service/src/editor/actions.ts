import {EditError, readBlock, type TextEdit} from 'table-block'
import {applyEdits, findCursor} from 'table-block/internal'
import {BlockPage, type Caret} from './block-page.js'
import {changeNames, offerChange, type ChangeName} from './changes.js'
import {escapeSnippet} from './suggestions.js'

// What can be done with the table at the cursor. Every change to a block goes through `editBlock`.

/** A cursor, or a selection that goes from it to `end`. */
export type Selected = Caret & {end?: Caret | undefined}

/** The changes that make sense at `caret`. One may still be refused, as when it would cut a span. */
export function listChanges(page: BlockPage, caret: Selected) {
  const {block, here} = findHere(page, caret)
  if (!here || block?.obstacle) return []

  return changeNames.flatMap((name) => {
    const {made, title} = offerChange(name, here)
    return made ? {name, title} : []
  })
}

/** Throws an `EditError` that says why it cannot. `key` is that of a new column. */
export function makeChange(
  page: BlockPage,
  caret: Selected,
  name: ChangeName,
  key?: string
): {edits: TextEdit[]; cursor?: number | undefined; comments: string[]} {
  const {block, here} = requireBlock(page, caret)
  const {comments, made} = offerChange(name, {...here, name: key || undefined})
  const action = name.replaceAll(/[A-Z]/g, ' $&').toLowerCase()
  if (!made) throw new EditError('unsupported', `Cannot ${action} here.`)
  const edits = block.change(made.changes)
  const {column = Math.max(here.column, 0), row = here.row} = made
  if (row === undefined || (made.row ?? made.column) === undefined)
    return {edits, comments}

  const changed = new BlockPage(applyEdits(page.text, edits), page.options)
  const after = changed.blockAt(page.lineAt(block.line).start)
  const rows = after && readBlock(after.text, page.options).rows
  const cell = rows?.[row]?.cells[column]
  return {edits, comments, cursor: cell && after?.toPage(cell.start)}
}

/** A record with all its keys below the one at `caret`, as one edit whose text is a snippet that goes from value to value. */
export function addRecord(page: BlockPage, caret: Caret): TextEdit {
  const {block, here} = requireBlock(page, caret)

  /** What `edits` make of the page from `start` to `end`. */
  const rewrite = (edits: TextEdit[], start: number, end: number) =>
    applyEdits(page.text.slice(0, end), edits).slice(start)

  // Made-up words would widen the columns of a pipe table.
  if (!block.fence.mark) {
    const {cursor = 0, edits} = makeChange(page, caret, 'insertRowBelow')
    const {start} = page.lineAt(block.line)
    const end = block.toPage(block.text.value.length)
    const text = rewrite(edits, start, end)
    const parts = [text.slice(0, cursor - start), text.slice(cursor - start)]
    return {start, end, text: parts.map(escapeSnippet).join('$0')}
  }

  const {columns} = readBlock(block.text, page.options)
  const cells = columns.map(({isComputed}, index) =>
    isComputed ? '' : `tableBlockStop${index + 1}x`
  )
  const at = (here.row ?? here.rowCount - 1) + 1
  const edits = block.change({type: 'insertRow', at, cells})
  // From the start of a line, an editor adds no indentation of its own.
  const {start} = page.lineAt(page.caretAt(edits[0]?.start ?? 0).line)
  const end = edits.at(-1)?.end ?? start
  const text = escapeSnippet(rewrite(edits, start, end))
    .replaceAll(/tableBlockStop(\d+)x/g, '$${$1}')
    .replace(/(\$\{\d+\})(?![^]*\$\{\d+\})/, '$1$$0')
  return {start, end, text}
}

/** The column whose key is at `caret`, and where that is typed. */
export function findKeyAt(page: BlockPage, caret: Caret) {
  const {block, here} = findHere(page, caret)
  if (!block || !here?.typedKey || !here.names) return
  return {...block.toPageRange(here.typedKey), ...here.names, here}
}

/** Renames the column at `caret`. Throws an `EditError` that says why it cannot. */
export function renameColumn(page: BlockPage, caret: Caret, to: string) {
  const {block, here} = requireBlock(page, caret)
  if (!here.names)
    throw new EditError('no-column', 'There is no column at the cursor.')
  return block.change({type: 'nameColumn', column: here.names.key, to})
}

/** Throws an `EditError` unless there is a block at `caret` that can be changed. */
export function requireBlock(page: BlockPage, caret: Selected) {
  const {block, here} = findHere(page, caret)
  if (block && here && !block.obstacle) return {block, here}
  const [fault] = block ? readBlock(block.text, page.options).problems : []
  const reason = fault
    ? `The block has an error. ${fault.reason}`
    : 'There is no table at the cursor.'
  throw new EditError('broken', block?.obstacle ?? reason)
}

function findHere(page: BlockPage, caret: Selected) {
  const {end = caret} = caret
  const block = page.blockAt(page.offsetAt(caret))
  const {limits} = page.options
  const here =
    block &&
    findCursor(block.text, block.fromPage(caret), limits, block.fromPage(end))
  return {block, here}
}

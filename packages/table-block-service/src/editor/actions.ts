import {editBlock, EditError, readBlock, type TextEdit} from 'table-block'
import {
  applyEdits,
  findCursor,
  type BlockCursor,
  type Range
} from 'table-block/internal'
import {
  changes,
  changeTitles,
  findFreeKey,
  titleOf,
  type ChangeName,
  type Here
} from './changes.js'
import {EditorPage, type Caret} from './editor-page.js'
import {PageBlock} from './page-block.js'
import {escapeSnippet} from './suggestions.js'

// What can be done with the table at the cursor. Every change to a block goes through `editBlock`.

/** The changes that make sense at `caret`. One may still be refused, as when it would cut a span. */
export function listChanges(
  page: EditorPage,
  caret: Caret
): Array<{name: ChangeName; title: string}> {
  const {block, here} = findHere(page, caret)
  if (!here || block?.obstacle) return []
  return (Object.keys(changes) as ChangeName[]).flatMap((name) =>
    changes[name](here) ? {name, title: titleOf(name, here)} : []
  )
}

/** Throws an `EditError` that says why it cannot. `key` is that of a new column. */
export function makeChange(
  page: EditorPage,
  caret: Caret,
  name: ChangeName,
  key?: string
): {edits: TextEdit[]; cursor: number | undefined} {
  const {block, here} = requireBlock(page, caret)
  const change = changes[name](key ? {...here, name: key} : here)
  if (!change)
    throw new EditError(
      'unsupported',
      `Cannot ${changeTitles[name].toLowerCase().replace(/ ?%/, name.startsWith('sort') ? ' a column' : '')} here.`
    )
  const edited = editBlock(block.text, change, page.options)
  const edits = block.toPageEdits(edited)
  // The cursor goes with what has moved, so that a command can be repeated.
  const row =
    change.type === 'moveRow'
      ? change.to
      : change.type === 'insertRow'
        ? change.at
        : change.type === 'moveColumn'
          ? here.row
          : undefined
  if (row === undefined) return {edits, cursor: undefined}
  const after = new EditorPage(
    applyEdits(page.text, edits),
    page.options
  ).blockAt(page.lineAt(block.fence.first).start)
  const cell =
    after &&
    readBlock(after.text, page.options).rows[row]?.cells[
      change.type === 'moveColumn' ? change.to : Math.max(here.column, 0)
    ]
  return {edits, cursor: cell && after?.toPage(cell.start)}
}

/** A record with all its keys below the one at `caret`, as one edit whose text is a snippet that goes from value to value. */
export function addRecord(page: EditorPage, caret: Caret): TextEdit {
  const {block, here} = requireBlock(page, caret)
  const {columns} = readBlock(block.text, page.options)
  const cells = columns.map(({isComputed}, index) =>
    isComputed ? '' : `tableBlockStop${index + 1}x`
  )
  const edits = block.toPageEdits(
    editBlock(
      block.text,
      {type: 'insertRow', at: (here.row ?? here.rowCount - 1) + 1, cells},
      page.options
    )
  )
  // From the start of a line, an editor adds no indentation of its own.
  const {start} = page.lineAt(page.caretAt(edits[0]?.start ?? 0).line)
  const end = edits.at(-1)?.end ?? start
  const whole = applyEdits(page.text, edits)
  const text = escapeSnippet(
    whole.slice(start, whole.length - (page.text.length - end))
  )
  return {
    start,
    end,
    text: text
      .replaceAll(/tableBlockStop(\d+)x/g, '$${$1}')
      .replace(/(\$\{\d+\})(?![^]*\$\{\d+\})/, '$1$$0')
  }
}

/** The column whose key is at `caret`, and where that is typed. */
export function findKeyAt(
  page: EditorPage,
  caret: Caret
): (Range & {key: string}) | undefined {
  const {block, cursor} = findHere(page, caret)
  if (!block || !cursor?.key || !cursor.column) return
  return {
    start: block.toPage(cursor.key.start),
    end: block.toPage(cursor.key.end),
    key: cursor.column.key
  }
}

/** Renames the column at `caret`. Throws an `EditError` that says why it cannot. */
export function renameColumn(
  page: EditorPage,
  caret: Caret,
  to: string
): TextEdit[] {
  const {block, here} = requireBlock(page, caret)
  if (here.key === undefined)
    throw new EditError('no-column', 'There is no column at the cursor.')
  return block.toPageEdits(
    editBlock(
      block.text,
      {type: 'renameColumn', column: here.key, to},
      page.options
    )
  )
}

/** Throws an `EditError` unless there is a block at `caret` that can be changed. */
export function requireBlock(
  page: EditorPage,
  caret: Caret
): {block: PageBlock; here: Here} {
  const {block, here} = findHere(page, caret)
  if (block && here && !block.obstacle) return {block, here}
  const [fault] = block ? readBlock(block.text, page.options).problems : []
  throw new EditError(
    'broken',
    block?.obstacle ??
      (fault
        ? `The block has an error. ${fault.reason}`
        : 'There is no table block at the cursor.')
  )
}

/** An editor asks several times about one place. */
const lastFound = new WeakMap<EditorPage, {offset: number; found: AtCaret}>()

interface AtCaret {
  block?: PageBlock | undefined
  cursor?: BlockCursor | undefined
  here?: Here
}

export function findHere(page: EditorPage, caret: Caret): AtCaret {
  const offset = page.offsetAt(caret)
  const last = lastFound.get(page)
  if (last?.offset === offset) return last.found
  const block = page.blockAt(offset)
  const cursor =
    block &&
    findCursor(
      block.text,
      block.fromPage(caret.line, caret.character),
      page.options.limits
    )
  const found: AtCaret = {block, cursor}

  if (cursor) {
    const {column, columns} = cursor
    found.here = {
      ...cursor,
      key: column?.key,
      column: columns.indexOf(column?.key ?? ''),
      name: findFreeKey(columns)
    }
  }

  lastFound.set(page, {offset, found})
  return found
}

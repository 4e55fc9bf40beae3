import {EditError} from 'table-block'
import {changeBlock, findCursor, showBlock} from 'table-block/internal'
import type {AnyChange, Range} from 'table-block/internal'
import {button, claim, h, keepingFocus, withCode} from '../dom.js'
import {menuButton, openMenu, type Point} from '../menu.js'
import {clearRange, copyRange, pasteRange} from './clipboard.js'
import {listCommands} from './commands.js'
import {listenToKeys} from './keys.js'
import type {Grid, GridOptions, GridState} from './options.js'
import {listenToPointer} from './pointer.js'
import {Selection, type Place} from './selection.js'
import {TableView} from './table-view.js'
import {Typing} from './typing.js'

/** Adds a grid to `parent`. It is empty until its first `update`. */
export function mountGrid(
  parent: Element,
  {onConvert, onEdit, onHistory, onReveal, onSelect}: GridOptions
): Grid {
  const view = new TableView()
  const selection = new Selection()
  const status = h('p', {role: 'status'})
  const state: GridState = {
    block: {language: 'yaml', value: ''},
    context: {},
    contents: {columns: [], rows: [], problems: []},
    selection,
    change,
    focus,
    refuse,
    say
  }
  const typing = new Typing(state, view)
  const commands = () => listCommands(state, typing)
  const {editor} = typing
  const menus = [
    menuButton('Row', () => [commands().row]),
    menuButton('Column', () => [commands().column, commands().sort])
  ]
  const tools = h('div', {class: 'table-block-tools'}, ...menus)
  const frame = h(
    'div',
    {class: 'table-block-frame'},
    view.table,
    editor.element
  )
  const note = h('p', {class: 'table-block-note', hidden: ''})
  const root = h('div', {class: 'table-block-grid'}, tools, frame, note)
  const listening = new AbortController()
  const early = {capture: true, signal: listening.signal}
  /** Finishes what a pipe table could not take. */
  let onConverted: (() => void) | undefined

  listenToKeys(view.table, state, {onHistory, openMenu: showMenu, typing})
  listenToPointer(view, state, typing, showMenu)
  onClipboard('copy', (data) => copyRange(state, view, data))
  onClipboard('paste', (data) => pasteRange(state, data))
  onClipboard('cut', (data) => {
    copyRange(state, view, data)
    clearRange(state)
  })
  // An emoji picker or a dictation writes at the text cursor, which may still be in the page's own editor.
  view.table.addEventListener('focusin', ({target}) => {
    if (target instanceof Node) getSelection()?.collapse(target)
  })
  document.addEventListener('keydown', cancelFromAfar, early)
  addEventListener('pagehide', () => editor.commit(), early)
  tools.append(editor.buttons, status)
  parent.append(root)

  return {
    update(block, context = {}) {
      const before = {block: state.block, contents: state.contents}
      const hadFocus = hasFocus()
      const contents = showBlock(block, context.limits)
      const [fault] =
        contents.columns.length === 0 && !context.readOnly
          ? contents.problems
          : []

      const isOther = context.id !== state.context.id
      Object.assign(state, {block, contents, context})
      if (isOther) typing.abandon()
      if (isOther) selection.set({row: 0, column: 0})
      selection.contents = contents
      view.draw(contents, block.value, context)
      view.table.hidden = contents.columns.length === 0
      for (const menu of menus) menu.disabled = view.table.hidden
      const remark = fault
        ? `This block cannot be read. ${fault.reason}`
        : (context.readOnly ??
          (contents.isRearranged
            ? 'These are the records as they stand in the source. The block’s options arrange them for readers.'
            : ''))
      note.replaceChildren(...withCode(remark))
      note.hidden = !remark
      typing.follow(before)
      const cell = mark()
      if (hadFocus) cell?.focus({preventScroll: true})
      if (block.language !== 'pipe') onConverted?.()
    },
    select(offset) {
      const {block, contents, context} = state
      const cursor = editor.isOpen
        ? undefined
        : findCursor(block, offset, context.limits)
      const row =
        cursor?.row ??
        contents.rows.findIndex(
          ({start, end}) => start <= offset && offset <= end
        )
      const column = cursor?.column
        ? cursor.columns.indexOf(cursor.column.key)
        : -1
      if (!cursor || (row === -1 && column === -1)) return
      const hadFocus = hasFocus()
      selection.set({row, column: Math.max(column, 0)})
      const cell = show()
      if (hadFocus) cell?.focus({preventScroll: true})
    },
    say,
    focus,
    destroy() {
      listening.abort()
      root.remove()
    }
  }

  function hasFocus(): boolean {
    return view.table.contains(document.activeElement)
  }

  /** After a refusal the editor stays open, also when the focus has left it. */
  function cancelFromAfar({key, target}: KeyboardEvent): void {
    if (key !== 'Escape' || !editor.isOpen || target === editor.element) return
    editor.cancel()
    say('')
    if (target === document.body) focus()
  }

  function say(message: string): void {
    onConverted = undefined
    status.replaceChildren(...withCode(message))
  }

  function offer(label: string, run: () => void): void {
    status.append(' ', keepingFocus(button(label, run)))
  }

  function refuse(
    reason: string,
    cause: Range | undefined = findActive()
  ): void {
    const {start = 0, end = 0} = cause ?? {}
    say(reason)
    if (onReveal) offer('Show in source', () => onReveal({start, end}))
  }

  function change(
    changes: AnyChange[],
    next?: Place,
    retry?: () => void
  ): boolean {
    try {
      if (state.context.readOnly)
        throw new EditError('unsupported', state.context.readOnly)
      const edited = changeBlock(state.block, changes, state.context)
      if (next) selection.set(next)
      say('')
      if (edited.edits.length > 0 || edited.meta !== state.block.meta)
        onEdit(edited)
      return true
    } catch (error) {
      if (!(error instanceof EditError)) throw error
      refuse(error.message, error.range)
      if (error.code === 'needs-block' && onConvert)
        offer('Convert to a block', () => {
          onConverted = retry
          onConvert()
        })
      return false
    }
  }

  function mark(): HTMLElement | undefined {
    return view.mark(selection.active, selection.rectangle)
  }

  function show(): HTMLElement | undefined {
    const cell = mark()
    // The headings are stuck over the first rows that are scrolled out.
    frame.style.scrollPaddingTop =
      selection.active.row === -1 ? '' : view.table.tHead?.offsetHeight + 'px'
    cell?.scrollIntoView({block: 'nearest', inline: 'nearest'})
    return cell
  }

  /** Where the active cell is typed. */
  function findActive(): Range | undefined {
    const {row, column} = selection.active
    const record = state.contents.rows[row]
    return record?.error ? record : record?.cells[column]
  }

  function focus(): void {
    const range = findActive()
    show()?.focus({preventScroll: true})
    if (range) onSelect?.({start: range.start, end: range.end})
  }

  function showMenu(at?: Point): void {
    const {bottom = 0, left = 0} = mark()?.getBoundingClientRect() ?? {}
    const {column, row, sort} = commands()
    const point = at ?? {x: left, y: bottom}
    openMenu('Rows and columns', [row, column, sort], frame, point)
  }

  /** With no text selected, a browser sends these to the document, and not to the cell. */
  function onClipboard(
    type: 'copy' | 'cut' | 'paste',
    use: (data: DataTransfer) => void
  ): void {
    const listener = (event: ClipboardEvent) => {
      if (!event.clipboardData || !hasFocus()) return
      claim(event)
      use(event.clipboardData)
    }
    document.addEventListener(type, listener, early)
  }
}

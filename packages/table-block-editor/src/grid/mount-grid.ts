import {findCursor, showBlock} from 'table-block/internal'
import {claim, h, withCode} from '../dom.js'
import {menuButton, openMenu, type Point} from '../menu.js'
import {clearRange, copyRange, pasteRange} from './clipboard.js'
import {listCommands} from './commands.js'
import {GridState} from './grid-state.js'
import {listenToKeys} from './keys.js'
import type {Grid, GridOptions} from './options.js'
import {listenToPointer} from './pointer.js'
import {Typing} from './typing.js'

/** Adds a grid to `parent`. It is empty until its first `update`. */
export function mountGrid(parent: Element, options: GridOptions): Grid {
  const state = new GridState(options)
  const {selection, view} = state
  const typing = new Typing(state)
  const commands = () => listCommands(state, typing)
  const {editor} = typing
  const menus = [
    menuButton('Row', () => [commands().row]),
    menuButton('Column', () => [commands().column, commands().sort])
  ]
  const tools = h('div', {class: 'table-block-tools'}, ...menus)
  const note = h('p', {class: 'table-block-note', hidden: ''})
  const root = h('div', {class: 'table-block-grid'}, tools, view.frame, note)
  const listening = new AbortController()
  const early = {capture: true, signal: listening.signal}

  listenToKeys(state, typing, showMenu)
  listenToPointer(state, typing, showMenu)
  onClipboard('copy', (data) => copyRange(state, data))
  onClipboard('paste', (data) => pasteRange(state, data))
  onClipboard('cut', (data) => {
    copyRange(state, data)
    clearRange(state)
  })
  // An emoji picker or a dictation writes at the text cursor, which may still be in the page's own editor.
  view.table.addEventListener('focusin', ({target}) => {
    if (target instanceof Node) getSelection()?.collapse(target)
  })
  document.addEventListener('keydown', cancelFromAfar, early)
  addEventListener('pagehide', () => editor.commit(), early)
  tools.append(editor.buttons, state.status)
  view.frame.append(editor.element)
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
      const cell = view.mark(selection)
      if (hadFocus) cell?.focus({preventScroll: true})
      if (block.language !== 'pipe') state.onConverted?.()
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
      if (!cursor || (row === -1 && cursor.column === -1)) return
      const hadFocus = hasFocus()
      selection.set({row, column: Math.max(cursor.column, 0)})
      const cell = view.show(selection)
      if (hadFocus) cell?.focus({preventScroll: true})
    },
    say: (message) => state.say(message),
    focus: () => state.focus(),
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
    state.say('')
    if (target === document.body) state.focus()
  }

  function showMenu(at?: Point): void {
    const {bottom = 0, left = 0} =
      view.mark(selection)?.getBoundingClientRect() ?? {}
    const {column, row, sort} = commands()
    const point = at ?? {x: left, y: bottom}
    openMenu('Rows and columns', [row, column, sort], view.frame, point)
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

import {EditError} from 'table-block'
import {showBlock} from 'table-block/internal'
import {h, withCode} from '../dom.js'
import {menuButton, openMenu, type Point} from '../menu.js'
import {clearRange, copyRange, pasteRange} from './clipboard.js'
import {listCommands} from './commands.js'
import {listenToKeys} from './keys.js'
import type {Grid, GridOptions} from './options.js'
import {listenToPointer} from './pointer.js'
import {Selection} from './selection.js'
import type {GridState} from './state.js'
import {TableView} from './table-view.js'
import {Typing} from './typing.js'

/** Adds a grid to `parent`. It is empty until its first `update`. */
export function mountGrid(
  parent: Element,
  {onEdit, onHistory, onSelect}: GridOptions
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
    say: (message) => status.replaceChildren(...withCode(message))
  }
  const typing = new Typing(state, view)
  const commands = () => listCommands(state, typing)
  const tools = h(
    'div',
    {class: 'table-block-tools'},
    menuButton('Row', () => [commands().row]),
    menuButton('Column', () => [commands().column, commands().sort]),
    status
  )
  const frame = h(
    'div',
    {class: 'table-block-frame'},
    view.table,
    typing.editor.element
  )
  const note = h('p', {class: 'table-block-note', hidden: ''})
  const root = h('div', {class: 'table-block-grid'}, tools, frame, note)
  const listening = new AbortController()
  const {signal} = listening

  listenToKeys(view.table, state, {onHistory, openMenu: showMenu, typing})
  listenToPointer(view, state, typing, showMenu)
  onClipboard('copy', (data) => copyRange(state, view, data))
  onClipboard('paste', (data) => pasteRange(state, data))
  onClipboard('cut', (data) => {
    copyRange(state, view, data)
    clearRange(state)
  })
  addEventListener('pagehide', () => typing.editor.commit(), {signal})
  parent.append(root)

  return {
    update(block, context = {}) {
      const before = {block: state.block, contents: state.contents}
      const hadFocus = view.table.contains(document.activeElement)
      const contents = showBlock(block, context.limits)
      const [fault] =
        contents.columns.length === 0 && !context.readOnly
          ? contents.problems
          : []

      Object.assign(state, {block, contents, context})
      selection.contents = contents
      view.draw(contents, block.value, context)
      view.table.hidden = contents.columns.length === 0
      for (const button of tools.querySelectorAll('button'))
        button.disabled = view.table.hidden
      note.textContent = fault
        ? `This block cannot be read. ${fault.reason}`
        : (context.readOnly ??
          (contents.isRearranged
            ? 'These are the records as they stand in the source. The block’s options arrange them for readers.'
            : ''))
      note.hidden = !note.textContent
      typing.follow(before)
      const cell = mark()
      if (hadFocus) cell?.focus({preventScroll: true})
    },
    say: (message) => state.say(message),
    focus,
    destroy() {
      listening.abort()
      root.remove()
    }
  }

  function change(...[edit, next]: Parameters<GridState['change']>): boolean {
    try {
      if (state.context.readOnly)
        throw new EditError('unsupported', state.context.readOnly)
      const edited = edit(state.block, state.context)
      if (next) selection.set(next)
      state.say('')
      if (edited.edits.length > 0 || edited.meta !== state.block.meta)
        onEdit(edited)
      return true
    } catch (error) {
      if (!(error instanceof EditError)) throw error
      state.say(error.message)
      return false
    }
  }

  function mark(): HTMLElement | undefined {
    return view.mark(selection.active, selection.rectangle)
  }

  function focus(): void {
    const cell = mark()
    const {row, column} = selection.active
    const record = state.contents.rows[row]
    const range = record?.error ? record : record?.cells[column]

    cell?.focus({preventScroll: true})
    // The headings are stuck over the first rows that are scrolled out.
    frame.style.scrollPaddingTop =
      row === -1 ? '' : view.table.tHead?.offsetHeight + 'px'
    cell?.scrollIntoView({block: 'nearest', inline: 'nearest'})
    if (range) onSelect?.({start: range.start, end: range.end})
  }

  function showMenu(at?: Point): void {
    const {bottom = 0, left = 0} = mark()?.getBoundingClientRect() ?? {}
    const {column, row, sort} = commands()
    openMenu(
      'Rows and columns',
      [row, column, sort],
      frame,
      at ?? {x: left, y: bottom}
    )
  }

  /** With no text selected, a browser sends these to the document, and not to the cell. */
  function onClipboard(
    type: 'copy' | 'cut' | 'paste',
    use: (data: DataTransfer) => void
  ): void {
    document.addEventListener(
      type,
      (event) => {
        if (
          !event.clipboardData ||
          !view.table.contains(document.activeElement)
        )
          return
        event.preventDefault()
        event.stopPropagation()
        use(event.clipboardData)
      },
      {capture: true, signal}
    )
  }
}

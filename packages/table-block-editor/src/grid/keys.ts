// The keys of WAI-ARIA's grid pattern, and those that spreadsheets add to it.

import {claim, nameKey} from '../dom.js'
import {clearRange} from './clipboard.js'
import {listCommands} from './commands.js'
import type {GridState} from './grid-state.js'
import {Typing} from './typing.js'

const far = 1e9
const page = 10
const moves: Record<string, [rows: number, columns: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-page, 0],
  PageDown: [page, 0],
  Home: [0, -far],
  End: [0, far],
  'Control+ArrowUp': [-far, 0],
  'Control+ArrowDown': [far, 0],
  'Control+ArrowLeft': [0, -far],
  'Control+ArrowRight': [0, far],
  'Control+Home': [-far, -far],
  'Control+End': [far, far]
}

export function listenToKeys(
  state: GridState,
  typing: Typing,
  openMenu: () => void
): void {
  const {host, selection, view} = state
  const {onHistory} = host
  let lastKey = ''

  const select = (top: number, left: number, bottom: number, right: number) => {
    selection.set({row: bottom, column: right})
    selection.set({row: top, column: left}, true)
    state.focus()
  }
  const actions: Record<string, (() => unknown) | undefined> = {
    Enter: () => typing.start(false),
    F2: () => typing.start(false),
    Backspace: () => clearRange(state),
    Delete: () => clearRange(state),
    ContextMenu: openMenu,
    'Shift+F10': openMenu,
    'Control+A': () => select(-1, 0, far, far),
    'Control+Space': () =>
      select(0, selection.active.column, far, selection.active.column),
    'Shift+Space': () =>
      select(selection.active.row, 0, selection.active.row, far),
    'Control+Z': onHistory && (() => onHistory('undo')),
    'Control+Y': onHistory && (() => onHistory('redo')),
    'Control+Shift+Z': onHistory && (() => onHistory('redo'))
  }

  view.table.addEventListener('keydown', (event) => {
    if (['Alt', 'Control', 'Meta', 'Shift'].includes(event.key)) return
    const key =
      getComputedStyle(view.table).direction === 'rtl'
        ? mirror(nameKey(event))
        : nameKey(event)
    const move = moves[key.replace('Shift+', '')]
    const followsEscape = lastKey === 'Escape'
    lastKey = key

    if (key === 'Tab' || key === 'Shift+Tab') {
      // After Escape, Tab leaves the grid, which saves going through all its cells.
      if (followsEscape || !selection.advance(event.shiftKey ? -1 : 1)) return
      state.focus()
    } else if (move) {
      selection.move(...move, event.shiftKey)
      state.focus()
    } else if (actions[key]) {
      actions[key]()
    } else if (isTyping(event)) {
      // The editor has the focus by the time the key makes its character.
      if (typing.start(true)) return
    } else {
      const command = Object.values(listCommands(state, typing))
        .flat()
        .find((one) => one.key === key.replace('Backspace', 'Delete'))
      if (!command) return
      command.run?.()
    }

    claim(event)
  })
}

/** AltGr, which many keyboards need for `[`, looks like Control and Alt. */
function isTyping(event: KeyboardEvent): boolean {
  return (
    /^(?:.|Dead|Process)$/u.test(event.key) &&
    !event.metaKey &&
    (!event.ctrlKey || event.altKey)
  )
}

function mirror(key: string): string {
  return key.replace(/Left|Right/, (side) =>
    side === 'Left' ? 'Right' : 'Left'
  )
}

import type {Point} from '../menu.js'
import type {GridState} from './grid-state.js'
import {Typing} from './typing.js'

export function listenToPointer(
  state: GridState,
  typing: Typing,
  openMenu: (at: Point) => void
): void {
  const {selection, view} = state
  const {table} = view
  let isDragging = false
  let isTouch = false
  let wasActive = false

  table.addEventListener(
    'pointerdown',
    ({pointerType}) => (isTouch = pointerType === 'touch')
  )
  // A finger that scrolls sends no mouse events, so these are for taps too.
  table.addEventListener('mousedown', (event) => {
    const place = view.placeOf(event.target)
    event.preventDefault()
    isDragging = false
    if (!place || !typing.editor.commit()) return
    const {top, left, bottom, right} = selection.rectangle
    const isSelected =
      top <= place.row &&
      place.row <= bottom &&
      (place.column === -1 || (left <= place.column && place.column <= right))
    wasActive = view.cellAt(place) === document.activeElement

    // The menu of a right click is for all that is selected.
    if (event.button !== 0 && isSelected) return state.focus()

    if (place.column === -1) {
      if (!event.shiftKey)
        selection.set({
          row: place.row === -1 ? Infinity : place.row,
          column: Infinity
        })
      selection.set({row: place.row, column: 0}, true)
    } else {
      selection.set(place, event.shiftKey)
    }

    isDragging = event.button === 0
    state.focus()
  })
  table.addEventListener('mouseover', ({buttons, target}) => {
    const place = view.placeOf(target)
    isDragging &&= buttons === 1
    if (!isDragging || !place) return
    selection.set(place, true)
    state.focus()
  })
  table.addEventListener('click', (event) => {
    // A click on a link selects its cell, and stays on the page.
    event.preventDefault()
    if (isTouch && wasActive && !typing.editor.isOpen) typing.start(false)
  })
  table.addEventListener('dblclick', ({target}) => {
    if (view.placeOf(target)?.column !== -1 && !typing.editor.isOpen)
      typing.start(false)
  })
  table.addEventListener('contextmenu', (event) => {
    event.preventDefault()
    if (!typing.editor.isOpen) openMenu({x: event.clientX, y: event.clientY})
  })
}

import {setStyle, type Controls} from './controls.js'
import {findPlace, returnTo, type Place} from './keep-place.js'

/** Replaces the build's guess at the room that a table needs by a measurement. `stack.css` and `sticky.css` read the result. */
export function fitTable(table: HTMLTableElement, menu: HTMLElement): Controls {
  const {dataset, style} = table
  const guess = dataset.tableBlockStack
  // A change of size inside the observer would be reported as an error.
  const observer = new ResizeObserver(() => requestAnimationFrame(fit))
  let width = 0
  // When a phone has been turned, it is too late to ask which row was in view.
  let place: Place | undefined

  fit()
  observer.observe(table)
  addEventListener('scroll', onScroll, true)

  return {
    remove() {
      observer.disconnect()
      removeEventListener('scroll', onScroll, true)
      width = table.clientWidth
      delete dataset.tableBlockFits
      if (guess) dataset.tableBlockStack = guess
    }
  }

  function onScroll({target}: Event): void {
    if (table.clientWidth === width) place = findPlace(table)
    if (target !== table) return
    // This is for browsers that have no scroll timelines.
    for (const title of table.querySelectorAll<HTMLElement>('[scope=rowgroup]'))
      title.style.setProperty('--_scrolled', `${Math.abs(table.scrollLeft)}px`)
  }

  function fit(): void {
    if (table.clientWidth === width) return
    const own = style.cssText
    // If the page got shorter in between, it would scroll.
    style.minHeight = `${table.offsetHeight}px`
    dataset.tableBlockFits = 'true'
    if (guess) dataset.tableBlockStack = '0'
    const fits = table.scrollWidth <= table.clientWidth + 1
    if (guess && !fits) dataset.tableBlockStack = '36'
    const isCards =
      getComputedStyle(table.tBodies[0] ?? table.tHead ?? table).display ===
      'block'
    dataset.tableBlockFits = isCards ? 'as-cards' : String(fits)
    // Only cards need the menu to sort by.
    menu.hidden = !isCards
    setStyle(table, own)
    width = table.clientWidth
    if (place) returnTo(place)
  }
}

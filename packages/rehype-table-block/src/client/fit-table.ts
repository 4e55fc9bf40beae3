import {setStyle, type Controls} from './controls.js'

/** Replaces the build's guess at the room that a table needs by a measurement. `stack.css` and `sticky.css` read the result. */
export function fitTable(table: HTMLTableElement, menu: HTMLElement): Controls {
  const {dataset, style} = table
  const guess = dataset.tableBlockStack
  // A change of size inside the observer would be reported as an error.
  const observer = new ResizeObserver(() => requestAnimationFrame(fit))
  let width = 0

  observer.observe(table)
  // This is for browsers that have no scroll timelines.
  table.onscroll = () => {
    for (const title of table.querySelectorAll<HTMLElement>('[scope=rowgroup]'))
      title.style.setProperty('--_scrolled', `${Math.abs(table.scrollLeft)}px`)
  }

  return {
    remove() {
      observer.disconnect()
      width = table.clientWidth
      table.onscroll = null
      delete dataset.tableBlockFits
      if (guess) dataset.tableBlockStack = guess
    }
  }

  function fit(): void {
    if (table.clientWidth === width) return
    const own = style.cssText
    // If the page got shorter in between, it would scroll.
    style.minHeight = `${table.offsetHeight}px`
    dataset.tableBlockFits = 'true'
    if (guess) dataset.tableBlockStack = '0'
    const fits = table.scrollWidth <= table.clientWidth + 1
    dataset.tableBlockFits = String(fits)
    if (guess && !fits) dataset.tableBlockStack = '60'
    setStyle(table, own)
    width = table.clientWidth
    // Only cards need the menu to sort by.
    menu.hidden = getComputedStyle(table.tHead ?? table).display !== 'block'
  }
}

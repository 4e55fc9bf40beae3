import {create, setStyle} from './controls.js'
import {placeCells} from './read-groups.js'

/** Keeps the columns as wide as they are now, whichever rows are hidden, but not on paper or at another width. Gives a function that lets them go. */
export function holdWidths(table: HTMLTableElement): () => void {
  const widths: number[] = []

  // The first rows that have no spans show every column. Cards have no columns.
  for (const cells of placeCells([...table.rows].slice(0, 30))) {
    for (const [column, cell] of cells.entries())
      if (
        cell?.colSpan === 1 &&
        !widths[column] &&
        getComputedStyle(cell).display === 'table-cell'
      )
        widths[column] = cell.getBoundingClientRect().width
  }

  const own = [...table.querySelectorAll<HTMLElement>(':scope>colgroup>col')]
  const styles = own.map(({style}) => style.cssText)
  const group = create('colgroup')

  for (const [column, width] of widths.entries()) {
    const {style} = own[column] ?? group.appendChild(create('col'))
    if (width) style.setProperty('--_held', `${width}px`)
  }

  if (!own[0]) (table.tHead ?? table.tBodies[0])?.before(group)

  const screen = matchMedia(
    `(${innerWidth - 1}px < width < ${innerWidth + 1}px)`
  )
  screen.onchange = letGo
  return letGo

  function letGo(): void {
    screen.onchange = null
    group.remove()
    for (const [column, col] of own.entries())
      setStyle(col, styles[column] ?? '')
  }
}

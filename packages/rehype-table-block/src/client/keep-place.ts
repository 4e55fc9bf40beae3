// A reader's place in a table is a row. A browser keeps only a distance from the top of the page.

export interface Place {
  row: Element
  top: number
}

const topOf = (element: Element) => element.getBoundingClientRect().top

/** Marks the row that the URL names, also where a router leaves `:target` behind. */
export const targetMark = 'data-table-block-target'

/** The linked row if it is in view, or else the first in view. A reader who sees the table's top has no place in it yet. */
export function findPlace(table: HTMLTableElement): Place | undefined {
  const {bottom, left, right, top} = table.getBoundingClientRect()
  if ((top >= 0 && !table.scrollTop) || bottom < 0) return
  const linked = table.querySelector(`tr:target,[${targetMark}=true]`)
  if (linked?.clientHeight && topOf(linked) >= 0 && topOf(linked) < innerHeight)
    return {row: linked, top: topOf(linked)}
  const root = table.getRootNode() as Document | ShadowRoot

  // A site's bar and the stuck headings cover the top of the screen.
  for (let y = 16; y < innerHeight / 2; y += 24) {
    const row = root.elementFromPoint((left + right) / 2, y)?.closest('tbody>*')
    if (row && table.contains(row)) return {row, top: topOf(row)}
  }
}

/** Makes a change to a table's layout, and scrolls so that what is in view stays where it is. */
export function keepPlace(table: HTMLTableElement, change: () => void): void {
  const {bottom} = table.getBoundingClientRect()
  const place = findPlace(table)
  change()
  const isInside = table.scrollTop > 0
  const moved = place
    ? topOf(place.row) - place.top
    : bottom < 0 && table.getBoundingClientRect().bottom - bottom
  if (moved)
    (isInside ? table : window).scrollBy({top: moved, behavior: 'instant'})
}

/** After a change of width, shows the row of `place` below the headings, unless it has hardly moved. */
export function returnTo({row, top}: Place): void {
  if (Math.abs(topOf(row) - top) > 40 || top > innerHeight / 2)
    row.scrollIntoView({behavior: 'instant'})
}

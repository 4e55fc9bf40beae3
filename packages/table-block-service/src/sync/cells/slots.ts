import type {Element, Slot} from 'table-block/internal'

/** The caption and the cells of a table, without those of nested tables. */
export function cellsOf(element: Element, cells: Element[] = []): Element[] {
  if (element.slot || /^t[dh]$/.test(element.name)) cells.push(element)
  else for (const child of element.children) cellsOf(child, cells)
  return cells
}

/** A cell has several if it holds a list or a table. */
export function slotsIn({children, slot}: Element): Slot[] {
  return slot ? [slot] : children.flatMap(slotsIn)
}

export function hasDollar({text}: Slot): boolean {
  return text.value.includes('$')
}

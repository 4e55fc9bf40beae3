import Slugger, {slug} from 'github-slugger'
import type {Row, Table} from '../shape/model.js'
import type {Element} from './element.js'

/** Tells the elements of `rows` which cell names them. A span names each row that it covers. */
export function markIdSources(
  elements: Element[],
  rows: Row[],
  {id, rowIds}: Table
): void {
  if (rowIds === undefined) return
  const prefix = id ? id + '-' : ''
  let cell: Element | undefined
  let rowsLeft = 0

  for (const [index, element] of elements.entries()) {
    const cells = rows[index]?.cells ?? []
    const own = cells[rowIds]

    if (own) {
      cell = element.children[cells.slice(0, rowIds).filter(Boolean).length]
      rowsLeft = own.rowspan
    }

    if (cell && rowsLeft-- > 0) element.idFrom = {cell, prefix}
  }
}

export type RowNamer = (prefix: string, text: string) => string | undefined

/** Gives a function that makes the ids for the rows of one page, from the text that a host found in their cells. */
export function createRowNamer(): RowNamer {
  const slugger = new Slugger()

  return (prefix, text) => {
    const name = slug(text.replaceAll(/\s+/g, ' ').trim())
    if (!name) return
    // The table's `id` stays as it was typed, so the slugger only counts.
    const wanted = prefix + name
    return wanted + slugger.slug(wanted, true).slice(slug(wanted, true).length)
  }
}

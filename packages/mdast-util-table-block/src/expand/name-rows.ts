import {toString} from 'mdast-util-to-string'
import {byPlace, type RowNamer} from 'table-block/internal'
import {createData} from '../tree/create-nodes.js'
import type {Unnamed} from './build-nodes.js'

/** Gives rows their ids, in the order of the page, once their cells are parsed. */
export function nameRows(rows: Unnamed[], nameRow: RowNamer): void {
  const inOrder = rows.toSorted((a, b) =>
    byPlace(a.row.position?.start ?? {}, b.row.position?.start ?? {})
  )

  for (const {row, cell, prefix} of inOrder) {
    const id = nameRow(prefix, toString(cell, {includeHtml: false}))
    if (id) row.data = createData('tr', {id})
  }
}

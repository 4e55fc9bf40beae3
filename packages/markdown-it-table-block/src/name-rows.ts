import type {Page} from 'table-block'
import type {Token} from './markdown-it.js'
import {textOf} from './tokens.js'

/** A row that waits for the text of its cell, to get an `id`. */
export interface Unnamed {
  row: Token
  cell: Token[]
  prefix: string
}

export function nameRows(rows: Unnamed[], {nameRow}: Page): void {
  const lineOf = ({row}: Unnamed) => row.map?.[0] ?? 0

  for (const {row, cell, prefix} of rows.toSorted(
    (a, b) => lineOf(a) - lineOf(b)
  )) {
    const id = nameRow(prefix, textOf(cell))
    if (id) row.attrs = [...(row.attrs ?? []), ['id', id]]
  }
}

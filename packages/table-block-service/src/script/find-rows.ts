// Finds the rows of a table that a script names by the texts of their cells.
import type {ShownBlock} from 'table-block/internal'
import {listWords, toPlainText} from 'table-block/internal'
import {quote, suggest} from 'table-block/internal/basics'
import {refuseIn, type PickedTable} from './pick-table.js'

/** Texts by the key or the heading of their column. */
export type Texts = Readonly<Record<string, string>>

type Row = ShownBlock['rows'][number]

/** The rows that have all of `wanted`, as plain text or as it is typed. */
export function findRows(
  table: PickedTable,
  wanted: Texts,
  isMatch = (own: string, text: string) => own === text
): Row[] {
  const pairs = byKey(table, wanted)
  return table.contents.rows.filter(
    (row) =>
      !row.isFooter &&
      pairs.every(([key, text]) =>
        textsOf(table, row, key).some((own) => isMatch(own, text.trim()))
      )
  )
}

export function isSameButCase(own: string, text: string): boolean {
  return own.toLowerCase() === text.toLowerCase()
}

/** Says that no row has `wanted`, and names one that is spelled a little differently. */
export function describeMiss(table: PickedTable, wanted: Texts): string {
  const [near] = [
    ...findRows(table, wanted, isSameButCase),
    ...findRows(table, wanted, (own, text) => own.includes(text))
  ]
  const texts = byKey(table, wanted).flatMap(([key]) =>
    near ? quote(textsOf(table, near, key)[1] ?? '') : []
  )
  return `No row has ${describeTexts(wanted)}.${near ? ` One has ${listWords(texts, 'and')}.` : ''}`
}

export function describeTexts(texts: Texts): string {
  return listWords(
    Object.entries(texts).map(([name, text]) => quote(`${name}=${text}`)),
    'and'
  )
}

/** A column goes by its key, or by the plain text of its heading. */
export function byKey(
  table: PickedTable,
  texts: Texts
): Array<[key: string, text: string]> {
  const {columns, rows} = table.contents
  const keys = [
    ...columns.map(({key}) => key),
    ...(rows[0]?.hidden.keys() ?? [])
  ]

  return Object.entries(texts).map(([name, text]) => {
    const key = keys.includes(name)
      ? name
      : columns.find((column) => toPlainText(column.name) === name)?.key
    if (key === undefined)
      throw refuseIn(
        table,
        `The table has no column ${quote(name)}: ${suggest(name, keys)}`
      )
    return [key, text]
  })
}

/** A cell is found as it is typed too, and before its template. */
function textsOf({contents}: PickedTable, row: Row, key: string): string[] {
  const cell = row.cells[contents.columns.findIndex((one) => one.key === key)]
  const hidden = row.hidden.get(key)
  const typed = typeof hidden === 'string' ? hidden : cell?.text
  const shown = cell?.markdown ?? ''
  return [typed ?? shown, ...(shown ? [shown] : [])].flatMap((own) => [
    own.trim(),
    toPlainText(own)
  ])
}

import type {TableBlockRow} from '../tree/nodes.js'
import {signature} from './signature.js'

/** For each of `rows`, the index of the row in `before` that it was, if it is not new. */
export function matchRows(
  before: TableBlockRow[],
  rows: TableBlockRow[],
  firstLines: [number, number]
): Array<number | undefined> {
  const matches: Array<number | undefined> = rows.map(() => undefined)
  const free = new Set(before.keys())
  const lineOf = ({position}: TableBlockRow, first: number) =>
    position && String(position.start.line - first)
  const textOf = ({children}: TableBlockRow) =>
    children.map((cell) => signature(cell.children)).join('\n')

  // Rows can share a line, as in JSON, and a plugin may have dropped their positions.
  matchBy((row, side) => `${lineOf(row, firstLines[side])} ${textOf(row)}`)
  matchBy((row, side) => lineOf(row, firstLines[side]))
  matchBy(textOf)
  for (const index of rows.keys())
    if (matches[index] === undefined && free.delete(index))
      matches[index] = index
  return matches

  function matchBy(
    keyOf: (row: TableBlockRow, side: 0 | 1) => string | undefined
  ): void {
    const waiting = new Map<string | undefined, number[]>()

    for (const index of [...free].toReversed()) {
      const key = before[index] && keyOf(before[index], 0)
      if (key !== undefined && !waiting.get(key)?.push(index))
        waiting.set(key, [index])
    }

    for (const [index, row] of rows.entries()) {
      if (matches[index] !== undefined) continue
      matches[index] = waiting.get(keyOf(row, 1))?.pop()
      free.delete(matches[index] ?? -1)
    }
  }
}

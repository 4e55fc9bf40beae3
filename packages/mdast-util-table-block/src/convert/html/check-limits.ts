import type {Element} from 'hast'
import {defaultLimits, toSpan, type Position} from 'table-block/internal'
import {spendCells, type Conversion} from '../conversion.js'
import {elementsIn} from './hast.js'
import {Refusal, tooDeep} from './parse-table.js'

/** Browsers stop nesting elements at this depth too. */
const deepestElement = 512

/** Refuses a table that is too deep or too large for a block, before any cell is made. */
export function checkLimits(
  table: Element,
  place: Position | undefined,
  conversion: Conversion
): void {
  const deepestTable = conversion.host.limits?.depth ?? defaultLimits.depth
  const refusal = spendCells(count(table, 0, 0), place, conversion)
  if (refusal) throw new Refusal(refusal)

  function count(element: Element, depth: number, tables: number): number {
    const isTable = element.tagName === 'table'
    const level = tables + Number(isTable)
    if (depth > deepestElement || level > deepestTable)
      throw new Refusal(tooDeep)
    return elementsIn(element).reduce(
      (sum, child) => sum + count(child, depth + 1, level),
      isTable ? countPlaces(element) : 0
    )
  }
}

/** Rows × columns, where a span that comes down from above moves a row's cells to the right. */
function countPlaces(table: Element): number {
  let rowCount = 0
  let width = 0

  for (const part of elementsIn(table)) {
    if (part.tagName === 'caption') continue
    const rows = part.tagName === 'colgroup' ? [part] : elementsIn(part)
    /** By row, the columns that spans give back there. */
    const freed: number[] = []
    let covered = 0

    for (const [index, row] of rows.entries()) {
      covered -= freed[index] ?? 0

      for (const {properties} of elementsIn(row)) {
        const {colSpan, rowSpan = 1, span = colSpan} = properties
        const columns = toSpan(span)
        const down = Math.trunc(Number(rowSpan))
        const end = down === 0 ? rows.length : index + Math.max(down || 1, 1)
        if (end < rows.length) freed[end] = (freed[end] ?? 0) + columns
        covered += columns
      }

      width = Math.max(width, covered)
    }

    rowCount += rows.length
  }

  return rowCount * width
}

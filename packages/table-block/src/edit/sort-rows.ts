import type {Data} from '../read/data.js'
import {toPlainText} from '../sort/plain-text.js'
import {createOrder} from '../sort/sort-items.js'
import {contentOf, findSpans, spanOfCell, type Outline} from './outline.js'

/** The indexes of the rows, in the order that readers get: spans keep rows together, and groups are sorted within themselves. */
export function sortRows(
  outline: Outline,
  column: number,
  isDescending: boolean,
  lang: string
): number[] {
  const {columns, rows, shown, source} = outline
  const reach = rows.map((_, row) => row + 1)
  for (const {row, rowspan} of findSpans(rows, shown))
    reach[row] = Math.max(reach[row] ?? 0, row + rowspan)
  const grouping = columns.findIndex(({key}) => key === source.groupBy?.value)
  const groupOf = (row: number) =>
    grouping === column ? '' : textOf(rows[row]?.cells[grouping], false)
  const groups: number[][][] = []
  let end = 0

  for (const row of rows.keys()) {
    if (row === 0 || groupOf(row) !== groupOf(row - 1)) groups.push([])
    if (row >= end) groups.at(-1)?.push([])
    groups.at(-1)?.at(-1)?.push(row)
    end = Math.max(end, reach[row] ?? 0)
  }

  const order = createOrder(
    groups.flat(),
    ([row = 0]) => {
      const cell = rows[row]?.cells[column]
      return {
        text: textOf(cell, source.options.markdown),
        isRemark: (spanOfCell(cell)?.colspan ?? 1) > 1
      }
    },
    {kind: columns[column]?.sort, lang, direction: isDescending ? -1 : 1}
  )
  return groups.flatMap((units) => units.toSorted(order).flat())
}

function textOf(cell: Data | undefined, isMarkdown: boolean): string {
  const data = contentOf(cell)
  if (!data) return ''
  if (data.type === 'text')
    return isMarkdown
      ? toPlainText(data.value)
      : data.value.replaceAll(/\s+/g, ' ').trim()
  const parts =
    data.type === 'list'
      ? data.items
      : [...data.entries.values()].flatMap(({key, value}) => [key, value])
  return parts
    .slice(0, 20)
    .map((part) => textOf(part, isMarkdown))
    .join(' ')
}

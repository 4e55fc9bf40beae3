import type {RootContent} from 'mdast'
import {toString} from 'mdast-util-to-string'
import {sortMark, unpackStyles} from 'table-block/internal'
import {byColumn, dataRows, type Grid, type Placed} from './grid.js'

export type StyleEntries = Array<[property: string, value: string]>

/** What the cells of a column have in common. */
export interface DraftColumn {
  key: string
  heading: Placed | undefined
  group: Placed | undefined
  /** The heading of its group is all that it has. */
  isHeadless: boolean
  align: string | undefined
  cellStyles: StyleEntries
  rowHeader: boolean
  sort: string | undefined
  width: string | undefined
}

const longestKey = 20

export function draftColumns(grid: Grid): DraftColumn[] {
  const {head, width} = grid
  const headings = byColumn(head, width)
  const widths = grid.columns.map(
    ({data}) => unpackStyles(data?.hProperties).width
  )
  const groups = (head[0] ?? []).filter(
    ({colspan, rowspan}) => colspan > 1 || rowspan < head.length
  )
  const groupOf = groups.flatMap((group) =>
    Array.from(
      {length: group.colspan},
      (_, index) => [group.column + index, group] as const
    )
  )
  const groupByColumn = new Map(groupOf)
  const taken = new Set<string>()

  return byColumn(dataRows(grid), width).map((cells, index) => {
    const group = groupByColumn.get(index)
    const heading = headings[index]?.findLast((placed) => placed !== group)
    // A cell without an alignment would take its column's.
    const isAligned = cells.every(({properties}) => properties.align)
    const align = isAligned
      ? (heading ?? cells[0])?.properties.align
      : undefined
    const sort = heading?.properties[sortMark]
    const isHeadless = group !== undefined && group.rowspan === head.length

    return {
      key: takeKey(
        heading?.cell.key ||
          shortKey(
            toString(
              heading?.cell ?? (isHeadless ? group.cell : boldCell(cells[0]))
            )
          ) ||
          `column${index + 1}`,
        taken
      ),
      isHeadless,
      heading,
      group,
      align: typeof align === 'string' ? align : undefined,
      cellStyles: commonStart(cells.map(stylesOf)),
      rowHeader:
        cells.length > 0 && cells.every(({cell}) => cell.data?.hName === 'th'),
      sort: typeof sort === 'string' ? sort : undefined,
      width: widths[index]
    }
  })
}

export function stylesOf(placed: Placed | undefined): StyleEntries {
  return Object.entries(unpackStyles(placed?.properties))
}

export function takeKey(wanted: string, taken: Set<string>): string {
  let key = wanted
  for (let count = 2; taken.has(key); count++) key = wanted + count
  taken.add(key)
  return key
}

/** Without a heading row, a bold first row often stands in for one. */
function boldCell(placed: Placed | undefined): RootContent | undefined {
  const [only, other] = placed?.cell.children ?? []
  return only?.type === 'strong' && !other ? only : undefined
}

/** `Unit price (EUR)` gives `unitPriceEur`. */
function shortKey(heading: string): string {
  const [first = '', ...words] =
    heading
      .replaceAll(/<[^<>]*>/g, ' ')
      .toLowerCase()
      .match(/\p{L}[\p{L}\p{M}\p{N}]*|\p{N}+/gu) ?? []
  let key = first.replace(/(?<=^.{20}).+/u, '')

  for (const word of words.slice(0, 2)) {
    if (key.length + word.length > longestKey) break
    key += word.replace(/^./u, (letter) => letter.toUpperCase())
  }

  return key
}

/** Only a common start can move to the column, since the order of styles matters. */
function commonStart([first = [], ...others]: StyleEntries[]): StyleEntries {
  const end = first.findIndex(([property, value], index) =>
    others.some(
      (other) => other[index]?.[0] !== property || other[index][1] !== value
    )
  )
  return end === -1 ? first : first.slice(0, end)
}

import type {Draft} from '../languages/draft.js'
import {PlacedTable, type Placed} from '../layout/from-elements.js'
import {fromMarks} from '../layout/marks.js'
import {unpackStyles} from '../style/declaration.js'

export type StyleEntries = Array<[property: string, value: string]>

/** What a draft needs to know of the Markdown in a cell or a caption. */
export interface CellReader<Node> {
  write(cell: Node): Draft
  /** Whether it is text with no markup. */
  isPlain(cell: Node): boolean
  isBold(cell: Node): boolean
  textOf(cell: Node): string
}

/** What the cells of a column have in common. */
export interface DraftColumn<Node> {
  key: string
  heading: Placed<Node> | undefined
  group: Placed<Node> | undefined
  /** The heading of its group is all that it has. */
  isHeadless: boolean
  align: string | undefined
  cellStyles: StyleEntries
  rowHeader: boolean
  /** The options that its heading has attributes for. */
  marks: ReturnType<typeof fromMarks>
  width: string | undefined
}

const longestKey = 20

export function draftColumns<Node>(
  table: PlacedTable<Node>,
  head: Array<Array<Placed<Node>>>,
  rows: typeof head,
  reader: CellReader<Node>
): Array<DraftColumn<Node>> {
  const headings = table.byColumn(head)
  const groups = (head[0] ?? []).filter(
    ({colspan, rowspan}) => colspan > 1 || rowspan < head.length
  )
  const taken = new Set<string>()

  return table.byColumn(rows).map((cells, index) => {
    const group = groups.find(
      ({colspan, column}) => column <= index && index < column + colspan
    )
    const heading = headings[index]?.findLast((placed) => placed !== group)
    // A cell without an alignment would take its column's.
    const isAligned = cells.every(({properties}) => properties.align)
    const align = isAligned && (heading ?? cells[0])?.properties.align
    const isHeadless = group !== undefined && group.rowspan === head.length

    // Without a heading row, a bold first row often stands in for one.
    const bold = cells[0] && reader.isBold(cells[0].node) ? cells[0] : undefined
    const named = heading ?? (isHeadless ? group : bold)
    const key =
      (heading && table.elements.factsOf?.(heading.node).key) ||
      (named && shortKey(reader.textOf(named.node)))

    return {
      key: takeKey(key || `column${index + 1}`, taken),
      isHeadless,
      heading,
      group,
      align: typeof align === 'string' ? align : undefined,
      cellStyles: commonStart(cells.map(stylesOf)),
      rowHeader: cells.length > 0 && cells.every(({isHeading}) => isHeading),
      marks: fromMarks('column', heading?.properties),
      width: table.widths[index]
    }
  })
}

export function stylesOf(placed: Placed<unknown> | undefined): StyleEntries {
  return Object.entries(unpackStyles(placed?.properties))
}

export function takeKey(wanted: string, taken: Set<string>): string {
  let key = wanted
  for (let count = 2; taken.has(key); count++) key = wanted + count
  taken.add(key)
  return key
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

// The one way back from a table's elements, in whichever tree, to what its block says.
import type {Span} from '../shape/model.js'
import {longestSpan, Placer} from '../shape/place-spans.js'
import {blockClass, type Elements} from '../style/apply-styles.js'
import {unpackStyles, type Properties} from '../style/declaration.js'

export interface Placed<Node> extends Span {
  node: Node
  row: Node
  isHeading: boolean
  properties: Properties
  column: number
}

export type Readers<Node> = Omit<Elements<Node>, 'setProperties'>

type Rows<Node> = Array<Array<Placed<Node>>>

/** A table with each cell in its column, as a browser would place it. */
export class PlacedTable<Node> {
  readonly properties: Properties
  readonly caption: Node | undefined
  readonly head: Rows<Node>
  /** `title` is the heading that opens a group of rows. */
  readonly bodies: Array<{title: Placed<Node> | undefined; rows: Rows<Node>}>
  readonly foot: Rows<Node>
  readonly width: number
  /** By column, the CSS width of its `<col>`. */
  readonly widths: Array<string | undefined>
  /** The column whose text gives each row its `id`. */
  readonly rowIds: number | undefined

  constructor(
    readonly node: Node,
    readonly elements: Readers<Node>
  ) {
    const {nameOf, propertiesOf} = elements
    const partsOf = (parent: Node, name?: string) =>
      (elements.childrenOf(parent) ?? []).filter((part) =>
        name ? nameOf(part) === name : nameOf(part)
      )
    const sections = (name: string) =>
      partsOf(node, name).map((section) =>
        placeRows(partsOf(section), partsOf, elements)
      )
    const columns = partsOf(node, 'colgroup').flatMap((group) => partsOf(group))

    this.properties = propertiesOf(node) ?? {}
    this.caption = partsOf(node, 'caption')[0]
    this.head = sections('thead').flat()
    this.bodies = sections('tbody').map(splitTitle)
    this.foot = sections('tfoot').flat()
    this.widths = columns.map(
      (column) => unpackStyles(propertiesOf(column)).width
    )
    this.rowIds = elements.factsOf?.(node).rowIds

    const ends = [...this.head, ...this.rowsBelowHead].map((row) => row.at(-1))
    this.width = ends.reduce(
      (most, last) => Math.max(most, last ? last.column + last.colspan : 0),
      ends.length > 0 ? 1 : columns.length || 1
    )
  }

  /** The rows of the bodies and the footer, without the headings of groups. */
  get dataRows(): Rows<Node> {
    return [...this.bodies.flatMap(({rows}) => rows), ...this.foot]
  }

  /** The rows of the bodies and the footer, with the headings of groups. */
  get rowsBelowHead(): Rows<Node> {
    return [
      ...this.bodies.flatMap(({title, rows}) =>
        title ? [[title], ...rows] : rows
      ),
      ...this.foot
    ]
  }

  /** By column, the headings above it, from the top. */
  get headings(): Rows<Node> {
    const columns: Rows<Node> = Array.from({length: this.width}, () => [])
    for (const cell of this.head.flat())
      for (const cells of columns.slice(
        cell.column,
        cell.column + cell.colspan
      ))
        cells.push(cell)
    return columns
  }

  /** Its classes, without the one that every block has. */
  get classes(): string[] {
    return [this.properties.className ?? []]
      .flat()
      .map(String)
      .filter((name) => name !== blockClass)
  }

  /** By column, the cells of `rows` that start in it. */
  byColumn(rows: Rows<Node>): Rows<Node> {
    const columns: Rows<Node> = Array.from({length: this.width}, () => [])
    for (const row of rows)
      for (const cell of row) columns[cell.column]?.push(cell)
    return columns
  }
}

export function hasSpan({colspan, rowspan}: Span): boolean {
  return colspan * rowspan > 1
}

function placeRows<Node>(
  rows: Node[],
  cellsOf: (row: Node) => Node[],
  {nameOf, propertiesOf}: Readers<Node>
): Rows<Node> {
  const placer = new Placer()

  return rows.map((row, above) => {
    const cells = cellsOf(row).map((node): Placed<Node> => {
      const properties = propertiesOf(node) ?? {}
      const colspan = toSpan(properties.colSpan)
      // A plugin may have removed rows that a span reached.
      const rowspan = toSpan(properties.rowSpan, rows.length - above)
      return {
        node,
        row,
        isHeading: nameOf(node) === 'th',
        properties,
        column: 0,
        colspan,
        rowspan
      }
    })
    const columns = placer.place(cells)
    for (const [index, cell] of cells.entries())
      cell.column = columns[index] ?? 0
    return cells
  })
}

/** How many columns or rows a browser takes an attribute for. */
export function toSpan(value: unknown, most = longestSpan.colspan): number {
  return Math.max(1, Math.min(Math.floor(Number(value)) || 1, most))
}

function splitTitle<Node>(rows: Rows<Node>) {
  const [title, other] = rows[0] ?? []
  return title?.properties.scope === 'rowgroup' && !other
    ? {title, rows: rows.slice(1)}
    : {title: undefined, rows}
}

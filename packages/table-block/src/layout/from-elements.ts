// The one way back from a table's elements, in whichever tree, to what its block says.
import type {Span} from '../shape/model.js'
import {createSpreader, longestSpan} from '../shape/place-spans.js'
import type {Elements} from '../style/apply-styles.js'
import {unpackStyles, type Properties} from '../style/declaration.js'
import {blockClass} from './marks.js'

export interface Placed<Node> extends Span {
  node: Node
  row: Node
  isHeading: boolean
  properties: Properties
  column: number
  /** What a reader sees of it, once the table has been measured. */
  text: string
}

export type Readers<Node> = Omit<Elements<Node>, 'setProperties'>

export type Rows<Node> = Array<Array<Placed<Node>>>

/** A table with each cell in its column, as a browser would place it. */
export class PlacedTable<Node> {
  readonly properties: Properties
  readonly caption: Node | undefined
  /** All of them, in the order of the elements. */
  readonly cells: Array<Placed<Node>> = []
  readonly head: Rows<Node> = []
  /** `title` is the heading that opens a group of rows. */
  readonly bodies: Array<{title: Placed<Node> | undefined; rows: Rows<Node>}> =
    []
  readonly foot: Rows<Node> = []
  readonly width: number = 0
  /** By column, the CSS width of its `<col>`. */
  readonly widths: Array<string | undefined> = []
  /** The column whose text gives each row its `id`. */
  readonly rowIds: number | undefined

  constructor(
    readonly node: Node,
    readonly elements: Readers<Node>
  ) {
    const {nameOf, propertiesOf} = elements
    this.properties = propertiesOf(node) ?? {}
    this.rowIds = elements.factsOf?.(node).rowIds

    for (const part of partsOf(node, elements)) {
      const name = nameOf(part)
      if (name === 'caption') this.caption ??= part
      if (name === 'thead') this.head = this.head.concat(this.#place(part))
      if (name === 'tbody') this.bodies.push(splitTitle(this.#place(part)))
      if (name === 'tfoot') this.foot = this.foot.concat(this.#place(part))
      if (name === 'colgroup')
        for (const column of partsOf(part, elements))
          this.widths.push(unpackStyles(propertiesOf(column)).width)
    }

    for (const {colspan, column} of this.cells)
      this.width = Math.max(this.width, column + colspan)
    this.width ||= this.widths.length || 1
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
    const columns = this.byColumn([])
    for (const row of this.head)
      for (const cell of row)
        for (let step = 0; step < cell.colspan; step++)
          columns[cell.column + step]?.push(cell)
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
    const columns: Rows<Node> = []
    while (columns.length < this.width) columns.push([])
    for (const row of rows)
      for (const cell of row) columns[cell.column]?.push(cell)
    return columns
  }

  #place(section: Node): Rows<Node> {
    const {elements} = this
    const spread = createSpreader()

    return partsOf(section, elements).map((row, above, rows) => {
      const cells = partsOf(row, elements).map((node): Placed<Node> => {
        const properties = elements.propertiesOf(node) ?? {}
        return {
          node,
          row,
          isHeading: elements.nameOf(node) === 'th',
          properties,
          column: 0,
          colspan: toSpan(properties.colSpan),
          // A plugin may have removed rows that a span reached.
          rowspan: toSpan(properties.rowSpan, rows.length - above),
          text: ''
        }
      })
      const columns = spread(cells)
      for (const [index, cell] of cells.entries()) {
        cell.column = columns[index] ?? 0
        this.cells.push(cell)
      }
      return cells
    })
  }
}

function partsOf<Node>(parent: Node, elements: Readers<Node>): Node[] {
  return elements.childrenOf(parent)?.filter(elements.nameOf) ?? []
}

/** How many columns or rows a browser takes an attribute for. */
export function toSpan(value: unknown = 1, most = longestSpan.colspan): number {
  return Math.max(1, Math.min(Math.floor(Number(value)) || 1, most))
}

function splitTitle<Node>(rows: Rows<Node>) {
  const [title, other] = rows[0] ?? []
  return title?.properties.scope === 'rowgroup' && !other
    ? {title, rows: rows.slice(1)}
    : {title: undefined, rows}
}

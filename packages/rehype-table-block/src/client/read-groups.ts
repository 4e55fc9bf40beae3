type Cell = HTMLTableCellElement
type Row = HTMLTableRowElement

/** Rows that spans join, which move and hide as one. Mostly that is one row. */
export type Unit = Row[]

export interface Group {
  body: HTMLTableSectionElement
  title: Row | undefined
  /** In the author's order. */
  units: Unit[]
}

export function readGroups({tBodies}: HTMLTableElement): Group[] {
  return [...tBodies].map((body) => {
    const rows = [...body.rows]
    const title =
      rows[0]?.cells[0]?.scope === 'rowgroup' ? rows.shift() : undefined
    const firstSpan = body.querySelector('[rowspan]')
    const units: Unit[] = []
    let end = 0

    for (const [index, row] of rows.entries()) {
      if (index >= end) units.push([])
      units.at(-1)?.push(row)
      if (firstSpan)
        for (const cell of row.cells) end = Math.max(end, index + cell.rowSpan)
    }

    return {body, title, units}
  })
}

/** For each row, its cells by the column in which they start. */
export function placeCells(rows: Row[]): Array<Array<Cell | undefined>> {
  /** By column, the row that the spans from above end before. */
  const ends: number[] = []

  return rows.map((row, index) => {
    const cells: Cell[] = []
    let column = 0

    for (const cell of row.cells) {
      while ((ends[column] ?? 0) > index) column++
      cells[column] = cell
      for (let left = cell.colSpan; left > 0; left--)
        ends[column++] = index + cell.rowSpan
    }

    return cells
  })
}

/** What a reader sees, without the numbers of footnotes. */
export function textOf(node: Node | undefined): string {
  return node ? collect(node).replaceAll(/\s+/g, ' ').trim() : ''
}

function collect(node: Node): string {
  if (node instanceof Text) return node.data
  if (node instanceof Image) return node.alt
  if (
    !(node instanceof Element) ||
    node.matches('annotation,script,style,sup:has(a),[aria-hidden=true]')
  )
    return ''
  let text = ''
  for (let child = node.firstChild; child; child = child.nextSibling)
    text += collect(child)
  return /^(?:BR|DIV|LI|P|PRE|T[DH])$/.test(node.tagName) ? ` ${text} ` : text
}

// For `stack` and `sticky`. A style sheet can neither measure a table nor read its headings, so the markup tells it both.
import {tableOptions} from '../options/block-options.js'
import {PlacedTable, type Placed} from './from-elements.js'
import {
  fromMarks,
  innerMark,
  labelMark,
  mixedMark,
  proseMark,
  setMark
} from './marks.js'
import {readText, type TextElements} from './read-text.js'

/** The widths in `em` that `stack.css` has a query for. Cards are for phones: with more room than the last, a table scrolls sideways. */
const widths = [20, 25, 30, 36]
const measuredRows = 500
const rightToLeft = /[\u0590-\u08FF]/
const ideograph = /[\u2E80-\uD7AF\uFF00-\uFF60]/g

/** Marks a table by its text. It can be done again, once other plugins have changed that text. */
export function measureTable<Node>(
  node: Node,
  elements: TextElements<Node>
): void {
  const {stack, sticky} = fromMarks('table', elements.propertiesOf(node))
  if (!stack && !sticky) return
  const table = new PlacedTable(node, elements)
  const known = new Map<Placed<Node>, string>()
  const textOf = (cell: Placed<Node>) => {
    const text = known.get(cell) ?? readText(cell.node, elements)
    known.set(cell, text)
    return text
  }

  for (const cell of [...table.head, ...table.rowsBelowHead].flat())
    setMark(
      elements,
      cell.node,
      proseMark,
      isProse(textOf(cell)) ? 'true' : undefined
    )

  // A span from above can cover the first column.
  if (sticky)
    for (const [first] of table.dataRows)
      if (first && first.column > 0 && first.properties.scope === 'row')
        setMark(elements, first.node, innerMark, 'true')

  if (!stack) return
  const texts = table
    .byColumn(table.bodies.flatMap(({rows}) => rows).slice(0, measuredRows))
    .map((cells) => cells.filter(({colspan}) => colspan === 1).map(textOf))
  const names = table.headings.map((cells) => cells.map(textOf))
  const width = estimateWidth(
    texts.map((own, column) => own.concat(names[column]?.at(-1) ?? []))
  )
  setMark(elements, node, tableOptions.stack.shownBy.name, String(width))
  const labels = names.map((own) => shorten(own.filter(Boolean).join(': '), 80))

  // A column of `Yes` and `No`, or of small numbers, says nothing without its heading.
  const [firsts = []] = texts
  if (
    new Set(firsts).size * 2 <= firsts.length ||
    firsts.every((text) => /^\d{1,3}$/.test(text))
  )
    for (const [first] of table.dataRows)
      if (first && !first.isHeading)
        setMark(elements, first.node, innerMark, 'true')

  for (const rows of [...table.bodies.map((body) => body.rows), table.foot])
    labelRows(rows, labels, textOf, elements)
}

/**
 * On a right-to-left page, `mends.css` reads a cell in the direction of its first letter.
 * This marks the cells where that would be wrong, as in an Arabic sentence that starts with `API`.
 */
export function markMixedCells<Node>(
  node: Node,
  elements: TextElements<Node> & {textOf: (node: Node) => string}
): void {
  if (!rightToLeft.test(elements.textOf(node))) return
  const table = new PlacedTable(node, elements)

  for (const cell of [...table.head, ...table.rowsBelowHead].flat()) {
    const text = readText(cell.node, elements)
    if (text.search(rightToLeft) > text.search(/\p{L}/u))
      setMark(elements, cell.node, mixedMark, 'true')
  }
}

/** Whether it is a sentence. A Chinese, Japanese or Korean character says as much as four letters. */
function isProse(text: string): boolean {
  return text.length > 40 || text.replaceAll(ideograph, 'word').length > 40
}

/** About how much room columns with these texts need: no word is broken, and prose has a few words on a line. */
function estimateWidth(columns: string[][]): number {
  let width = 0

  for (const texts of columns)
    width += Math.max(0, ...texts.map(measure)) * 0.52 + 1.5

  return widths.find((one) => one + 2.5 >= width) ?? Math.max(...widths)
}

function measure(text: string): number {
  // A Chinese or Japanese character is twice as wide, and a line can break after it.
  const spaced = text.slice(0, 2000).replaceAll(ideograph, '  ')
  if (spaced.length <= 18) return spaced.length
  const longest = Math.max(...spaced.split(/[ -]/).map(({length}) => length))
  return Math.max(Math.min(longest, 32), 18)
}

/** Gives each cell its heading, and each row what the spans from above say of it. */
function labelRows<Node>(
  rows: Array<Array<Placed<Node>>>,
  labels: string[],
  textOf: (cell: Placed<Node>) => string,
  elements: TextElements<Node>
): void {
  const {childrenOf, isEmpty = (node) => !childrenOf(node)?.length} = elements
  let spans: Array<{text: string; end: number}> = []

  for (const [index, cells] of rows.entries()) {
    spans = spans.filter(({end}) => end > index)
    const above = shorten(spans.map(({text}) => text).join('\n'), 200)
    if (cells[0]) setMark(elements, cells[0].row, labelMark, above || undefined)

    for (const cell of cells) {
      if (isEmpty(cell.node)) continue
      const label = labelOf(cell)
      setMark(elements, cell.node, labelMark, label || undefined)
      if (cell.rowspan === 1) continue
      const text = [label, textOf(cell)].filter(Boolean)
      spans.push({text: text.join(': '), end: index + cell.rowspan})
    }
  }

  function labelOf({colspan, column}: Placed<Node>): string {
    if (colspan === 1) return labels[column] ?? ''
    if (colspan >= labels.length) return ''
    const own = new Set(labels.slice(column, column + colspan))
    return shorten([...own].filter(Boolean).join(', '), 80)
  }
}

function shorten(text: string, most: number): string {
  return text.length > most
    ? text.slice(0, most).replace(/\p{Cs}$/u, '') + '…'
    : text
}

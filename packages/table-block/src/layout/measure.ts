// For `stack` and `sticky`. A style sheet can neither measure a table nor read its headings, so the markup tells it both.
import {tableOptions} from '../options/block-options.js'
import {PlacedTable, type Placed, type Rows} from './from-elements.js'
import {
  fromMarks,
  innerMark,
  labelMark,
  mixedMark,
  proseMark,
  setMarks
} from './marks.js'
import {readText, type TextElements} from './read-text.js'

/** The widths in `em` that `stack.css` has a query for. Cards are for phones: with more room than the last, a table scrolls sideways. */
const widths = [20, 25, 30, 36]
const measuredRows = 500
const stackMark = tableOptions.stack.shownBy.name
export const rightToLeft = /[\u0590-\u08FF]/
/** Several words, of which one would widen its column, as in `Omit<ComponentProps<'button'>, 'color'>`. */
const longType = /\S{24} | \S{24}/
const ideograph = /[\u2E80-\uD7AF\uFF00-\uFF60]/g

/** Marks a table by its text. It can be done again, once other plugins have changed that text. */
export function measureTable<Node>(
  node: Node,
  elements: TextElements<Node>,
  placed?: PlacedTable<Node>
): void {
  const {stack, sticky} = fromMarks('table', elements.propertiesOf(node))
  if (!stack && !sticky) return
  const table = placed ?? new PlacedTable(node, elements)
  const {childrenOf, isEmpty = (cell) => !childrenOf(cell)?.length} = elements
  for (const cell of table.cells) cell.text = readText(cell.node, elements)
  const sections = table.bodies.map(({rows}) => rows)
  const cards = stack ? planCards(table) : undefined
  if (cards) setMarks(elements, node, {[stackMark]: String(cards.width)})

  for (const cell of table.head.flat()) mark(cell)
  for (const {title} of table.bodies) if (title) mark(title)
  for (const rows of [...sections, table.foot]) markRows(rows)

  /** Gives each cell its heading, and each row what the spans from above say of it. */
  function markRows(rows: Rows<Node>): void {
    let spans: Array<{text: string; end: number}> = []

    for (const [index, cells] of rows.entries()) {
      const [first] = cells

      if (first && spans.length > 0) {
        spans = spans.filter(({end}) => end > index)
        const above = shorten(spans.map(({text}) => text).join('\n'), 200)
        setMarks(elements, first.row, {[labelMark]: above || undefined})
      }

      for (const cell of cells) {
        const isShown = cards && !isEmpty(cell.node)
        const label = isShown ? labelOf(cell, cards.labels) : ''
        mark(cell, cell === first && isInner(cell), label)
        if (!isShown || cell.rowspan === 1) continue
        const text = [label, cell.text].filter(Boolean).join(': ')
        spans.push({text, end: index + cell.rowspan})
      }
    }
  }

  function isInner({column, isHeading, properties}: Placed<Node>): boolean {
    // A span from above can cover the first column.
    if (sticky && column > 0 && properties.scope === 'row') return true
    return Boolean(cards?.lacksTitles) && !isHeading
  }

  function mark(cell: Placed<Node>, inner = false, label = ''): void {
    setMarks(elements, cell.node, {
      [proseMark]: isProse(cell.text) ? 'true' : undefined,
      [innerMark]: inner ? 'true' : undefined,
      [labelMark]: label || undefined
    })
  }
}

function planCards<Node>(table: PlacedTable<Node>) {
  const columns = table
    .byColumn(table.bodies.flatMap(({rows}) => rows).slice(0, measuredRows))
    .map((cells) =>
      cells.filter(({colspan}) => colspan === 1).map(({text}) => text)
    )
  const names = table.headings.map((cells) => cells.map(({text}) => text))
  const [firsts = []] = columns

  return {
    width: estimateWidth(
      columns.map((texts, index) => texts.concat(names[index]?.at(-1) ?? []))
    ),
    labels: names.map((own) => shorten(own.filter(Boolean).join(': '), 80)),
    // A column of `Yes` and `No`, or of small numbers, says nothing without its heading.
    lacksTitles:
      new Set(firsts).size * 2 <= firsts.length ||
      firsts.every((text) => /^\d{1,3}$/.test(text))
  }
}

function labelOf({colspan, column}: Placed<unknown>, labels: string[]): string {
  if (colspan === 1) return labels[column] ?? ''
  if (colspan >= labels.length) return ''
  const own = new Set(labels.slice(column, column + colspan))
  return shorten([...own].filter(Boolean).join(', '), 80)
}

/**
 * On a right-to-left page, `mends.css` reads a cell in the direction of its first letter.
 * This marks the cells where that would be wrong, as in an Arabic sentence that starts with `API`.
 */
export function markMixedCells<Node>(
  table: Node,
  elements: TextElements<Node>
): void {
  for (const {node} of new PlacedTable(table, elements).cells) {
    const text = readText(node, elements)
    if (text.search(rightToLeft) > text.search(/\p{L}/u))
      setMarks(elements, node, {[mixedMark]: 'true'})
  }
}

/** Whether it is a sentence, or a long type. A Chinese, Japanese or Korean character says as much as four letters. */
function isProse(text: string): boolean {
  if (text.length <= 10 || text.length > 40) return text.length > 40
  return longType.test(text) || text.replaceAll(ideograph, 'word').length > 40
}

/** About how much room columns with these texts need: no word is broken, and prose has a few words on a line. */
function estimateWidth(columns: string[][]): number {
  let width = 0
  for (const texts of columns) width += texts.reduce(widen, 0) * 0.52 + 1.5
  return widths.find((one) => one + 2.5 >= width) ?? Math.max(...widths)
}

/** How many letters a column needs that has `most` so far, once it holds `text`. */
function widen(most: number, text: string): number {
  if (most === 32 || text.length * 2 <= most) return most
  // A Chinese or Japanese character is twice as wide, and a line can break after it.
  const spaced = text.slice(0, 2000).replaceAll(ideograph, '  ')
  const words = spaced.match(/(?<![^ -])[^ -]{19,32}/g) ?? []
  return Math.max(
    most,
    Math.min(spaced.length, 18),
    ...words.map(({length}) => length)
  )
}

function shorten(text: string, most: number): string {
  return text.length > most
    ? text.slice(0, most).replace(/\p{Cs}$/u, '') + '…'
    : text
}

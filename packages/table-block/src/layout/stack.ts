import type {Content, Row, Table} from '../shape/model.js'
import {toPlainText} from '../sort/plain-text.js'
import type {Element} from './element.js'
import {labelMark} from './marks.js'

// For `stack` and `sticky`. A style sheet can neither measure a table nor read its headings, so the markup tells it both.

/** The widths in `em` that `stack.css` has a query for. With more room than the last, scrolling sideways reads better than cards. */
const widths = [20, 25, 30, 35, 40, 45, 50, 60]

/** About how much room the table needs to be read as one: no word is broken, and prose has a few words on a line. */
export function estimateWidth(table: Table): number {
  const rows = table.bodies.flatMap((body) => body.rows).slice(0, 500)
  let width = 0

  for (const [index, {name}] of table.columns.entries()) {
    const texts = rows.flatMap(({cells: {[index]: cell}}) =>
      cell?.colspan === 1 ? textOf(cell.content) : []
    )
    const characters = [textOf(name), ...texts].reduce(
      (most, text) => Math.max(most, measure(text)),
      0
    )
    width += characters * 0.52 + 1.5
  }

  return widths.find((one) => one + 2.5 >= width) ?? Math.max(...widths)
}

function measure(text: string): number {
  // A Chinese or Japanese character is twice as wide, and a line can break after it.
  const words = text
    .replaceAll(/[\u2E80-\uD7AF\uFF00-\uFF60]/g, '  ')
    .split(/[ -]/)
  const longest = words.reduce((most, {length}) => Math.max(most, length), 0)
  return Math.max(Math.min(longest, 32), Math.min(words.join(' ').length, 18))
}

/** Gives each cell its heading, and each row what the spans from above say of it. */
export function labelRows(
  elements: Element[],
  rows: Row[],
  {columns, showHeader}: Table
): void {
  const labels = columns.map(({group, name, showHeader: hasOwn}) =>
    showHeader
      ? shorten(
          [group, hasOwn === false ? undefined : name]
            .flatMap((text) => (text && textOf(text)) || [])
            .join(': '),
          80
        )
      : ''
  )
  let spans: Array<{text: string; end: number}> = []

  for (const [index, element] of elements.entries()) {
    const children = element.children.values()
    spans = spans.filter(({end}) => end > index)
    if (spans.length > 0)
      mark(element, shorten(spans.map(({text}) => text).join('\n'), 200))

    for (const [column, cell] of rows[index]?.error
      ? []
      : (rows[index]?.cells.entries() ?? [])) {
      const child = cell && children.next().value
      if (
        !cell ||
        !child ||
        (cell.content.type === 'text' && !cell.content.value)
      )
        continue
      const label =
        cell.colspan < columns.length || columns.length === 1
          ? shorten(
              [...new Set(labels.slice(column, column + cell.colspan))]
                .filter(Boolean)
                .join(', '),
              80
            )
          : ''
      mark(child, label)
      if (cell.rowspan > 1)
        spans.push({
          text: [label, textOf(cell.content)].filter(Boolean).join(': '),
          end: index + cell.rowspan
        })
    }
  }
}

function mark(element: Element, label: string): void {
  if (label) element.properties = {...element.properties, [labelMark]: label}
}

function textOf(content: Content): string {
  if (content.type === 'text') return toPlainText(content.value)
  if (content.type === 'bullets')
    return content.items.slice(0, 10).map(textOf).join(', ')
  return content.columns
    .map(({name}) => textOf(name).padEnd(8, '…'))
    .join('\u00A0')
}

function shorten(text: string, most: number): string {
  return text.length > most
    ? text.slice(0, most).replace(/\p{Cs}$/u, '') + '…'
    : text
}

export function hasProse({bodies}: Table, column: number): boolean {
  return bodies.some(({rows}) =>
    rows
      .slice(0, 500)
      .some(
        ({cells: {[column]: cell}}) =>
          cell?.colspan === 1 && textOf(cell.content).length > 40
      )
  )
}

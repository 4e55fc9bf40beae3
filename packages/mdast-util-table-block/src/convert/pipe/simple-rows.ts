// The quick path to a pipe table. A simple cell is its own text there, so it needs no nodes, no parsing and no writing.
import type {Element, Slot} from 'table-block/internal'
import {toPipedText} from '../../cells/to-piped-text.js'

/** By row of the body: the texts of its simple cells, and whether it is built for its other cells. */
export type SimpleRows = Array<{
  texts: Array<string | undefined>
  isBuilt: boolean
}>

/** Text that is no Markdown gets escapes, unless it is as plain as this. */
const needsNoEscape =
  /^(?! )(?:[\p{L}\p{N} "%'(),/;?-]|(?<!w)\.){0,9999}(?<! )$/iu

/** Gives the table without its simple cells, unless it is more than a grid. The rest has all that could be lost. */
export function takeSimpleRows(
  table: Element
): {rest: Element; rows: SimpleRows} | undefined {
  const body = table.children.at(-1)
  const bodies = table.children.filter(({name}) => name === 'tbody')
  if (!body || body !== bodies[0] || table.rowIds !== undefined) return
  if (body.children.some(({children}) => children.some(isSpanning))) return

  const looks = body.children[0]?.children.map(describe)
  const built: Element[] = []
  const rows = body.children.map((row, index) => {
    const texts = row.children.map(({slot}) => slot && toText(slot))
    // The first row stands for the alignment and the styles of its columns.
    const isBuilt =
      index === 0 ||
      texts.includes(undefined) ||
      row.children.some((cell, column) => describe(cell) !== looks?.[column])
    if (isBuilt)
      built.push({
        ...row,
        children: row.children.map((cell, column) =>
          texts[column] === undefined ? cell : {...cell, slot: undefined}
        )
      })
    return {texts, isBuilt}
  })

  const children = table.children.with(-1, {...body, children: built})
  return {rest: {...table, children}, rows}
}

/** Gives all the rows of a pipe table, from those that were written for the rest. */
export function addSimpleRows(
  [head = [], ...written]: string[][],
  rows: SimpleRows
): string[][] {
  let next = 0

  return [
    head,
    ...rows.map(({isBuilt, texts}) => {
      const own = isBuilt ? written[next++] : undefined
      return texts.map((text, column) => text ?? own?.[column] ?? '')
    })
  ]
}

function toText({isMarkdown, text: {kind, value}}: Slot): string | undefined {
  if (kind === 'document') return
  if (isMarkdown) return toPipedText(value)
  return needsNoEscape.test(value) ? value : undefined
}

function isSpanning({properties}: Element): boolean {
  return Boolean(
    properties &&
    (properties.colSpan ??
      properties.rowSpan ??
      properties.scope === 'rowgroup')
  )
}

function describe({properties}: Element): string | undefined {
  return properties && JSON.stringify(properties)
}

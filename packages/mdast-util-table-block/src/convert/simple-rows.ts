// The quick path to a pipe table or an HTML table. A simple cell is its own text there, so it needs no nodes, no parsing and no writing.
import type {Element, Slot} from 'table-block/internal'
import {isSimple} from '../cells/is-simple.js'

/** By row of the body: the texts of its simple cells, and the index of the built row that has its other cells and its looks. */
export type SimpleRows = Array<{
  texts: Array<string | undefined>
  model: number
}>

/** Gives what a table has in a cell for a simple line, or nothing if that takes nodes. */
export type WriteSimple = (line: string) => string | undefined

/** Text that is no Markdown gets escapes, unless it is as plain as this. */
const needsNoEscape = /^(?:[\p{L}\p{N} "%'(),/;?-]|(?<![Ww])\.){0,9999}$/u

/** Gives the table without its simple cells, unless it is more than a grid. The rest has all that could be lost. */
export function takeSimpleRows(
  table: Element,
  write: WriteSimple
): {rest: Element; rows: SimpleRows} | undefined {
  const body = table.children.at(-1)
  const bodies = table.children.filter(({name}) => name === 'tbody')
  if (!body || body !== bodies[0] || table.rowIds !== undefined) return
  if (body.children.some(({children}) => children.some(isSpanning))) return

  const looks = body.children[0]?.children.map(describe)
  const built: Element[] = []
  const rows = body.children.map((row, index) => {
    const texts = row.children.map(({slot}) =>
      slot && isSimpleSlot(slot) ? write(slot.text.value) : undefined
    )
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
    return {texts, model: isBuilt ? built.length - 1 : 0}
  })

  const children = table.children.with(-1, {...body, children: built})
  return {rest: {...table, children}, rows}
}

function isSimpleSlot({isMarkdown, text: {kind, value}}: Slot): boolean {
  return (
    kind !== 'document' &&
    (isMarkdown || needsNoEscape.test(value)) &&
    isSimple(value)
  )
}

function isSpanning({properties}: Element): boolean {
  const {colSpan, rowSpan, scope} = properties ?? {}
  return Boolean(colSpan ?? rowSpan) || scope === 'rowgroup'
}

function describe({properties}: Element): string | undefined {
  return properties && JSON.stringify(properties)
}

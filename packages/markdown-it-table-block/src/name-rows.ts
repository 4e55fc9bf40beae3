import type {AdapterBlock, Element, Page} from 'table-block'
import type {State, Token} from './markdown-it.js'
import {textOf} from './tokens.js'

/** A row that waits for the text of its cell, to get an `id`. */
export interface Unnamed {
  block: AdapterBlock
  element: Element
  row: Token
  cell: Token[]
  /** The content of the cell that is to hold its link. */
  linkIn: Token[] | undefined
}

export function nameRows(rows: Unnamed[], page: Page, state: State): void {
  const lineOf = ({row}: Unnamed) => row.map?.[0] ?? 0
  const inOrder = rows.toSorted((a, b) => lineOf(a) - lineOf(b))
  let headings: string[] | undefined

  for (const {block, cell, element, linkIn, row} of inOrder) {
    if (block.error) continue
    const text = cell.map(textOf).join('')
    const id = page.nameRow(element.idFrom?.prefix ?? '', text)
    if (!id) continue
    row.attrs = [...(row.attrs ?? []), ['id', id]]
    const line = linkIn?.find(({type}) => type === 'inline')
    if (!line) continue

    headings ??= findHeadings(state.tokens)
    const open = new state.Token('table_block_link_open', 'a', 1)
    const close = new state.Token('table_block_link_close', 'a', -1)
    open.attrs = page.linkRow(element, block, {headings, id, text})
    line.children?.push(open, close)
  }
}

/** An `id` that a plugin has set stands as an author would have typed it. */
function findHeadings(tokens: Token[]): string[] {
  return tokens.flatMap(({attrs, type}, index) => {
    if (type !== 'heading_open') return []
    const [, id] = attrs?.find(([name]) => name === 'id') ?? []
    return id === undefined
      ? tokens.slice(index + 1, index + 2).map(textOf)
      : `{#${id}}`
  })
}

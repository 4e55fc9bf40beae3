import type {RootContent} from 'mdast'
import {toString} from 'mdast-util-to-string'
import {
  Block,
  byPlace,
  createIdCheck,
  describeRowLink,
  type RowNamer
} from 'table-block/internal'
import {createData} from '../tree/create-nodes.js'
import type {Unnamed} from './build-nodes.js'

/** Gives rows their ids, in the order of the page, once their cells are parsed. */
export function nameRows(rows: Unnamed[], nameRow: RowNamer): void {
  const inOrder = rows.toSorted((a, b) =>
    byPlace(a.row.position?.start ?? {}, b.row.position?.start ?? {})
  )

  for (const {row, cell, prefix} of inOrder) {
    const id = nameRow(prefix, toString(cell, {includeHtml: false}))
    if (id) row.data = createData('tr', {...row.data?.hProperties, id})
  }
}

/** Gives those of the named rows that ask for it a link to themselves. */
export function linkRows(
  blocks: Array<{block: Block; unnamed: Unnamed[]}>,
  findHeadings: (() => string[]) | undefined
): void {
  let checkId: ReturnType<typeof createIdCheck> | undefined

  for (const {block, unnamed} of blocks) {
    for (const {cell, element, linkIn, row} of unnamed) {
      const id = row.data?.hProperties?.id
      if (!linkIn || typeof id !== 'string') continue
      const reason = (checkId ??= createIdCheck(findHeadings?.() ?? []))(id)
      if (reason) block.warn('duplicate-id', reason, element)

      const {href, ...hProperties} = describeRowLink(
        id,
        toString(cell, {includeHtml: false})
      )
      const [first] = linkIn.children
      const line: {children: RootContent[]} =
        first?.type === 'paragraph' ? first : linkIn
      line.children.push({
        type: 'link',
        url: String(href),
        children: [],
        data: {hProperties}
      })
    }
  }
}

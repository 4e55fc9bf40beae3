import {toString} from 'mdast-util-to-string'
import {createRowLinker, createRowNamer} from 'table-block/internal'
import {byPlace} from 'table-block/internal/basics'
import {childrenOf} from '../tree/content.js'
import {createData, dataOf} from '../tree/create-nodes.js'
import type {Unnamed} from './build-nodes.js'
import type {Host} from './host.js'

/** Gives rows their ids, in the order of the page, and a link to themselves where they ask for it. */
export function nameRows(rows: Unnamed[], host: Host): void {
  const {findHeadings = () => [], nameRow = createRowNamer()} = host
  const link = createRowLinker(findHeadings)
  const inOrder = rows.toSorted((a, b) =>
    byPlace(a.row.position?.start ?? {}, b.row.position?.start ?? {})
  )

  for (const {block, cell, element, linkIn, row} of inOrder) {
    if (block.error) continue
    const text = toString(cell, {includeHtml: false})
    const id = nameRow(element.idFrom?.prefix ?? '', text)
    if (!id) continue
    row.data = createData('tr', {...dataOf(row).hProperties, id})
    // A block that is about to be written has no use for links.
    if (!linkIn || host.spellings) continue

    const {href, ...hProperties} = link(id, text, (reason) =>
      block.warn('duplicate-id', reason, element)
    )
    const [first] = childrenOf(linkIn)
    childrenOf(first?.type === 'paragraph' ? first : linkIn).push({
      type: 'link',
      url: String(href),
      children: [],
      data: {hProperties}
    })
  }
}

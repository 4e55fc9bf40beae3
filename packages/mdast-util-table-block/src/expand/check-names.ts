// MDX runs the `{id}` of `/users/{id}`. The page then fails as it renders, with no word of the line or the cell.
import type {RootContent} from 'mdast'
import type {Block, Slot} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {visit} from 'unist-util-visit'

/** An expression that is only a name, or a list of names. */
const onlyNames = /^\s*([a-z_]\w*)\s*(?:,[\s\w,]*)?$/i
/** MDX and the usual hosts give a page these. */
const givenName = /^(?:assets|contentTitle|frontmatter|metadata|props|toc)$/i

/** Warns of a name in a cell's expression that the page's `source` neither imports nor exports. */
export function warnOfUnknownNames(
  nodes: RootContent[],
  {block, slot}: {block: Block; slot: Slot},
  source = ''
): void {
  visit({type: 'root', children: nodes}, (node) => {
    if (!node.type.endsWith('Expression') || !('value' in node)) return
    const [, name] = onlyNames.exec(node.value) ?? []
    if (!name || givenName.test(name)) return
    const declared = String.raw`^(?:export|import)\s(?:.|\r?\n(?![\n\r]))*?\b${name}\b`
    if (new RegExp(declared, 'm').test(source)) return
    block.warn(
      'undefined-name',
      `MDX runs ${quote(`{${node.value}}`)} as code, but this page does not define ${quote(name)}. To show it, put it in backticks.`,
      slot.text
    )
  })
}

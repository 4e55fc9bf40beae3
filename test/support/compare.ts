import {selectAll} from 'hast-util-select'
import {toHtml} from 'hast-util-to-html'
import {visit} from 'unist-util-visit'
import {parseHtml} from './render.ts'

/** The tables of a page, evened out: hosts write line breaks between tags, and attributes, in their own order. */
export function tablesOf(html, evenOut) {
  const tree = parseHtml(html)
  visit(tree, 'element', (node) => {
    evenOut?.(node)
    node.properties = Object.fromEntries(
      Object.entries(node.properties).toSorted(([a], [b]) => a.localeCompare(b))
    )
  })
  return selectAll(
    '.table-block, .table-block-error, .table-block-wrapper',
    tree
  ).map(toLine)
}

export function toLine(nodes) {
  return toHtml(nodes).replaceAll(/(?<=>)\n+|\n+(?=<)/g, '')
}

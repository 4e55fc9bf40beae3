import type {Element, Nodes} from 'hast'
import {h} from 'hastscript'
import {fromHtml} from 'hast-util-from-html'
import {toHtml} from 'hast-util-to-html'
import {PlacedTable} from 'table-block/internal'
import type {Properties, Readers} from 'table-block/internal'

const elements: Readers<Nodes> = {
  childrenOf: (node) => ('children' in node ? node.children : undefined),
  nameOf: (node) => (node.type === 'element' ? node.tagName : undefined),
  propertiesOf: (node) =>
    node.type === 'element' ? (node.properties as Properties) : undefined
}

/** Makes each outer table of `html` one plain rectangle. A merged cell keeps its first place, and the others are empty. */
export function unmergeCells(html: string): string {
  const tree = fromHtml(html, {fragment: true})
  walk(tree)
  return toHtml(tree)
}

function walk(node: Nodes): void {
  if (node.type === 'element' && node.tagName === 'table') unmerge(node)
  else if ('children' in node) for (const child of node.children) walk(child)
}

function unmerge(table: Element): void {
  const {head, rowsBelowHead, width} = new PlacedTable(table, elements)
  const rows = [...head, ...rowsBelowHead].map((placed) => {
    const cells = Array.from({length: width}, () => h('td'))

    for (const {column, node} of placed) {
      if (node.type !== 'element') continue
      const {colSpan: _across, rowSpan: _down, ...others} = node.properties
      cells[column] = {...node, tagName: 'td', properties: others}
    }

    return h('tr', cells)
  })
  table.children = [h('tbody', rows)]
}

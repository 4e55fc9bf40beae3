import type {Element, Root, RootContent} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {clean} from './clean.js'
import {parser, toHast} from './to-hast.js'

export interface CellContext {
  /** The page's link definitions, as Markdown, for the references in cells. */
  definitions?: string | undefined
  /** Load the images in cells. Default: `false`, which shows their alternative text. */
  showsImages?: boolean | undefined
}

/** Gives safe HTML for each cell. A cell is given as JSON, since it can be a list or a table too. */
export function renderCells(
  cells: string[],
  {definitions = '', showsImages = false}: CellContext
): string[] {
  if (cells.length === 0) return []
  const tree = parser.parse(
    cells.some((cell) => cell.includes('[')) ? definitions : ''
  )
  // As the one column of a block, they are parsed together, and with its short cuts.
  const records = cells.map((cell) =>
    // In a cell object, a mapping is not taken for one itself.
    cell.startsWith('{')
      ? `{"cell": {"value": ${cell}, "colspan": 1}}`
      : `{"cell": ${cell}}`
  )
  const value = `[${records.join(',\n')}]`
  tree.children.unshift({type: 'code', lang: 'json:table', value})

  const [table] = elementsIn(toHast(tree, new VFile()))
  const rows = elementsIn(
    elementsIn(table).find(({tagName}) => tagName === 'tbody')
  )

  return cells.map((cell, index) => {
    const [td] = elementsIn(rows[index])
    const children = td?.children ?? [{type: 'text', value: cell}]
    if (children.every(({type}) => type === 'text')) return toHtml(children)
    // Each is cleaned by itself, so that a tag that is left open stays in its cell.
    const content = clean({type: 'root', children}, showsImages)
    visit(content, 'element', ({properties, tagName}) => {
      // Tab goes from cell to cell, and the page may have these ids already.
      delete properties.id
      if (/^(?:a|summary|table)$/.test(tagName)) properties.tabIndex = -1
    })
    return toHtml(content)
  })
}

function elementsIn(parent: Element | Root | undefined): Element[] {
  const children: RootContent[] = parent?.children ?? []
  return children.filter((node) => node.type === 'element')
}

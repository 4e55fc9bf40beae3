import type {Element} from 'hast'
import type {RootContent} from 'mdast'
import {marks, spanOf, toSpan} from 'table-block/internal'
import {createPart} from '../../tree/create-nodes.js'
import type {TableBlock} from '../../tree/nodes.js'
import {findOnlyTable} from './find-runs.js'
import {fitTable} from './fit-table.js'
import {parseTable, Refusal} from './parse-table.js'
import {readAttributes, type Attributes} from './read-attributes.js'
import {readContent} from './read-content.js'

interface TableReading {
  contentOf: (cell: Element) => RootContent[]
  losses: Set<string>
}

/** Reads the one HTML table that `nodes` are, if they are that, with no regard to what it loses. */
export function readLoneTable(nodes: RootContent[]): TableBlock | undefined {
  const part = findOnlyTable(nodes)
  if (!part) return

  try {
    const {markdownOf, table} = parseTable(part)
    const contentOf = ({children}: Element) =>
      readContent(children, {markdownOf, keepsTags: false, readNested: read})
    const read = (element: Element): TableBlock =>
      readTable(element, {contentOf, losses: new Set()})
    return read(table)
  } catch (error) {
    if (error instanceof Refusal) return
    throw error
  }
}

/** Turns an HTML table into nodes, whether or not the format can say all that they do. */
export function readTable(
  table: Element,
  {contentOf, losses}: TableReading
): TableBlock {
  const {properties, styles} = readAttributes(table, losses)
  const className = [
    ...new Set([marks.blockClass, properties.className ?? []].flat())
  ].map(String)
  const children = partsOf(table).map(readPart)
  return fitTable(
    createPart('table', children, {...properties, className}, styles)
  )

  function readPart(element: Element): RootContent {
    const {tagName} = element
    const own = readAttributes(element, losses)
    if (tagName === 'caption') return createPart(tagName, contentOf(element))
    const parts = partsOf(element)

    if (tagName === 'thead' || tagName === 'tbody' || tagName === 'tfoot') {
      const rows = parts.map((row, index) => readRow(row, parts.length - index))
      return createPart(tagName, rows)
    }

    const columns = parts.map((column) => readAttributes(column, losses))
    return createPart(
      'colgroup',
      (columns.length > 0 ? columns : [own]).flatMap(toColumns)
    )
  }

  function readRow(row: Element, rowsLeft: number): RootContent {
    const {
      properties: {id, ...inherited},
      styles: rowStyles
    } = readAttributes(row, losses)

    const cells = partsOf(row).map((cell) => {
      const own = readAttributes(cell, losses)
      const {colSpan, rowSpan, ...others} = {...inherited, ...own.properties}
      // `rowspan="0"` reaches to the end of the section, and no span reaches past it.
      const down = Number(rowSpan) === 0 ? rowsLeft : toSpan(rowSpan, rowsLeft)
      const across = toSpan(colSpan, Infinity)
      return createPart(
        cell.tagName === 'th' ? 'th' : 'td',
        contentOf(cell),
        {...others, colSpan: spanOf(across), rowSpan: spanOf(down)},
        {...rowStyles, ...own.styles}
      )
    })

    return createPart('tr', cells, {id})
  }

  function partsOf(parent: Element): Element[] {
    return parent.children.flatMap((node) => {
      if (node.type === 'comment') losses.add('comments')
      if (node.type !== 'element') return []
      if (/^(?:caption|col|t[bdfhr])/.test(node.tagName)) return node
      throw new Refusal(`A \`<${node.tagName}>\` stands between its cells`)
    })
  }
}

function toColumns({properties, styles}: Attributes): RootContent[] {
  const length = toSpan(properties.span)
  return Array.from({length}, () => createPart('col', [], {}, styles))
}

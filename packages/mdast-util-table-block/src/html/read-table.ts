import type {Element} from 'hast'
import type {RootContent} from 'mdast'
import {
  mergeStyles,
  spanOf,
  toProperties,
  type Properties,
  type Styles
} from 'table-block/internal'
import {ownClasses, withChildren} from '../tree/content.js'
import {
  createData,
  createRow,
  createSection,
  sectionKinds
} from '../tree/create-nodes.js'
import type {
  TableBlock,
  TableBlockCell,
  TableBlockColumn,
  TableBlockElementData,
  TableBlockRow
} from '../tree/nodes.js'
import {Refusal} from './parse-table.js'
import {readAttributes, type Attributes} from './read-attributes.js'

export interface TableReading {
  contentOf: (cell: Element) => RootContent[]
  losses: Set<string>
}

/** Turns an HTML table into nodes, whether or not the format can say all that they do. */
export function readTable(
  table: Element,
  {contentOf, losses}: TableReading
): TableBlock {
  const {properties, styles} = readAttributes(table, losses)
  const className = [
    'table-block',
    ...ownClasses(properties.className).map(String)
  ]
  const children = partsOf(table).flatMap(readPart)
  return {
    type: 'tableBlock',
    children,
    data: dataOf('table', {...properties, className}, styles)
  }

  function readPart(element: Element): TableBlock['children'] {
    const {tagName} = element
    const own = readAttributes(element, losses)

    if (tagName === 'thead' || tagName === 'tbody' || tagName === 'tfoot') {
      const rows = partsOf(element)
      return [
        createSection(
          sectionKinds[tagName],
          rows.map((row, index) => readRow(row, rows.length - index))
        )
      ]
    }

    if (tagName === 'caption')
      return [
        withChildren(
          {type: 'tableBlockCaption', children: [], data: createData(tagName)},
          contentOf(element)
        )
      ]
    const columns = partsOf(element).map((column) =>
      readAttributes(column, losses)
    )
    return [
      {
        type: 'tableBlockColumnGroup',
        children: (columns.length > 0 ? columns : [own]).flatMap(toColumns),
        data: createData(tagName)
      }
    ]
  }

  function readRow(row: Element, rowsLeft: number): TableBlockRow {
    const {
      properties: {id, ...inherited},
      styles: rowStyles
    } = readAttributes(row, losses)

    const cells = partsOf(row).map((cell) => {
      const own = readAttributes(cell, losses)
      const {colSpan, rowSpan, ...others} = {...inherited, ...own.properties}
      // `rowspan="0"` reaches to the end of the section, and no span reaches past it.
      const spans = {
        colSpan: spanOf(Math.trunc(Number(colSpan))),
        rowSpan: spanOf(
          Number(rowSpan) === 0
            ? rowsLeft
            : Math.min(Math.trunc(Number(rowSpan)), rowsLeft)
        )
      }
      const data = dataOf(
        cell.tagName,
        {...others, ...spans},
        {...rowStyles, ...own.styles}
      )
      return withChildren<TableBlockCell>(
        {type: 'tableBlockCell', children: [], data},
        contentOf(cell)
      )
    })

    return {...createRow(cells), data: dataOf('tr', {id}, {})}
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

function toColumns({properties, styles}: Attributes): TableBlockColumn[] {
  const length = Math.min(Math.max(Number(properties.span) || 1, 1), 1000)
  return Array.from({length}, () => ({
    type: 'tableBlockColumn',
    data: dataOf('col', {}, styles)
  }))
}

function dataOf(
  name: string,
  properties: Properties,
  styles: Styles
): TableBlockElementData {
  return createData(name, toProperties(properties, mergeStyles(styles)))
}

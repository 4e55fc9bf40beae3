// For hosts that run no rehype plugin.
import type {AlignType, Nodes, Table, TableCell} from 'mdast'
import {styleTree} from 'table-block/internal'
import type {Problem, StyleOptions, TreeElements} from 'table-block/internal'
import {createPart, dataOf} from './create-nodes.js'
import {mdastElements} from './mdast-elements.js'

/** Does to mdast what `rehype-table-block` does to hast. */
export function styleMdast(
  tree: Nodes,
  options: StyleOptions,
  overrides?: Partial<TreeElements<Nodes>>
): Problem[] {
  const elements = options.allTables ? withPipeTables() : mdastElements
  return styleTree(tree, {...elements, ...overrides}, options)
}

/** Stands in for the cell of a pipe table, and passes its properties on. */
type StandIn = Nodes & {cell?: TableCell; aligned?: AlignType | undefined}

/** Sees a pipe table as the elements that the host will make of it. */
function withPipeTables(): TreeElements<Nodes> {
  const sections = new Map<Table, Nodes[]>()

  return {
    ...mdastElements,
    childrenOf(node) {
      if (node.type !== 'table') return mdastElements.childrenOf(node)
      if (!sections.has(node)) sections.set(node, toSections(node))
      return sections.get(node)
    },
    setProperties(node: StandIn, properties) {
      mdastElements.setProperties(node, properties)
      if (!node.cell) return
      if (!node.aligned)
        return mdastElements.setProperties(node.cell, properties)
      const {align: _own, ...others} = properties
      // Sätteri aligns by a style, which ours would replace.
      if (others.style && !String(others.style).includes('text-align'))
        others.style = `text-align: ${node.aligned}; ${String(others.style)}`
      mdastElements.setProperties(node.cell, others)
    }
  }
}

function toSections({align: aligns, children}: Table): Nodes[] {
  const rows = children.map((row, index) => {
    const name = index === 0 ? 'th' : 'td'
    const cells = row.children.slice(0, aligns?.length).map((cell, column) => {
      const aligned = aligns?.[column]
      const own = dataOf(cell).hProperties
      const properties = aligned ? {...own, align: aligned} : own
      const standIn = createPart(name, cell.children, properties)
      return Object.assign(standIn, {cell, aligned})
    })
    return createPart('tr', cells)
  })

  return [
    createPart('thead', rows.slice(0, 1)),
    createPart('tbody', rows.slice(1))
  ]
}

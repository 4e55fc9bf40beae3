// For hosts that run no rehype plugin.
import type {AlignType, Nodes, Table, TableRow} from 'mdast'
import {createStyler} from 'table-block/internal'
import type {Problem, StyleOptions, TreeElements} from 'table-block/internal'
import {createPart} from './create-nodes.js'
import {mdastElements} from './mdast-elements.js'

/** Gives a function that does to mdast what `rehype-table-block` does to hast. */
export function createMdastStyler(
  options: StyleOptions,
  overrides?: Partial<TreeElements<Nodes>>
): (tree: Nodes) => Problem[] {
  const elements = options.allTables ? withPipeTables() : mdastElements
  return createStyler({...elements, ...overrides}, options)
}

/** Sees a pipe table as the elements that the host will make of it. */
function withPipeTables(): TreeElements<Nodes> {
  const sections = new Map<Table, Nodes[]>()
  const cells = new Map<Nodes, {name: string; align: AlignType | undefined}>()

  return {
    ...mdastElements,
    childrenOf(node) {
      if (node.type !== 'table') return mdastElements.childrenOf(node)
      const known = sections.get(node) ?? split(node)
      sections.set(node, known)
      return known
    },
    nameOf: (node) => cells.get(node)?.name ?? mdastElements.nameOf(node),
    propertiesOf(node) {
      const align = cells.get(node)?.align
      const own = mdastElements.propertiesOf(node)
      return align ? {...own, align} : own
    },
    setProperties(node, properties) {
      const align = cells.get(node)?.align
      if (!align) return mdastElements.setProperties(node, properties)
      const {align: _own, ...others} = properties
      // Sätteri aligns by a style, which ours would replace.
      if (others.style && !String(others.style).includes('text-align'))
        others.style = `text-align: ${align}; ${String(others.style)}`
      mdastElements.setProperties(node, others)
    }
  }

  function split({align, children}: Table): Nodes[] {
    const toRow = (row: TableRow, index: number) => {
      const shown = row.children.slice(0, align?.length)
      for (const [column, cell] of shown.entries())
        cells.set(cell, {
          name: index === 0 ? 'th' : 'td',
          align: align?.[column]
        })
      return createPart('tr', shown)
    }

    const rows = children.map(toRow)
    return [
      createPart('thead', rows.slice(0, 1)),
      createPart('tbody', rows.slice(1))
    ]
  }
}

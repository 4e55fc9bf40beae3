// GFM takes any line under a table for a row, also one that a site reads as something else.
import type {Nodes, Root} from 'mdast'
import {visit} from 'unist-util-visit'
import {textOf} from '../page/places.js'
import {isTemplateLine} from './templates.js'

const foreignLine = new RegExp(
  [
    // `:::info[Title]`, `::: tip` and `::youtube[…]`
    String.raw`^:::|^::(?:[\w-]+[[{][^]*[\]}]|[\w-]*)\s*$`,
    // `$$`, and a formula that has its line to itself
    String.raw`^\$\$(?:[^$|]*|.*\$\$\s*)$`,
    // `{: .wide}`, `{.wide}`, an MDX expression, and JSX that is no HTML
    String.raw`^\{[^|]*$|^<\/?(?:>|[A-Z])(?:[^|]*>\s*|[^|>]*)$`
  ].join('|')
)

/** Overwrites each such row with an empty heading, which ends the table. Offsets stay true. */
export function maskForeignRows(source: string, tree: Root): string {
  let masked = ''

  visit(tree, 'table', ({children}) => {
    for (const row of children.slice(1)) {
      const line = textOf(row, source)
      if (!foreignLine.test(line) && !isTemplateLine(line)) continue
      masked +=
        source.slice(masked.length, offsetOf(row)) + '#'.padEnd(line.length)
    }
  })

  return masked + source.slice(masked.length)
}

function offsetOf(node: Nodes): number {
  return node.position?.start.offset ?? 0
}

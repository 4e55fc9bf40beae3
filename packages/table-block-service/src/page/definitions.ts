import type {Nodes} from 'mdast'
import {labelOf} from 'mdast-util-table-block/internal'
import {visit} from 'unist-util-visit'
import {dropMargin, prefixAt, splitLines, toMargin} from './margin.js'
import {textOf} from './places.js'

/** By label, the Markdown of a page's link and footnote definitions, without the margin of their list or quote. */
export function findDefinitions(
  tree: Nodes,
  source: string
): Map<string, string> {
  const definitions = new Map<string, string>()

  visit(tree, ['definition', 'footnoteDefinition'], (node) => {
    const label = labelOf(node) ?? ''
    // In Markdown, the first definition of a label wins.
    if (definitions.has(label)) return
    const margin = toMargin(prefixAt(source, node.position?.start.offset ?? 0))
    const lines = splitLines(textOf(node, source))
    definitions.set(
      label,
      lines.map((line) => dropMargin(line, margin)).join('\n')
    )
  })

  return definitions
}

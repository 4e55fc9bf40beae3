import {
  expandBlocks,
  labelOf,
  usedLabels
} from 'mdast-util-table-block/internal'
import {createHost} from 'remark-table-block/internal'
import {VFile} from 'vfile'
import {findDefinitions} from '../page/definitions.js'
import {readPage} from '../page/read-page.js'
import type {BlockPage} from './block-page.js'

/** A table's Markdown as a page of its own, with the definitions that its cells, its templates and its footnotes use. */
export function extractTable(page: BlockPage, table: string): string {
  const {options, tags, text} = page
  const definitions = findDefinitions(readPage(text, options).tree, text)
  const source = [table, ...definitions.values()].join('\n\n')
  const {parser, tree} = readPage(source, options)
  expandBlocks(tree, tags, () =>
    createHost(parser.freeze(), new VFile(source), {})
  )
  const byLabel = new Map(tree.children.map((node) => [labelOf(node), node]))
  const used = new Set(tree.children.slice(0, 1).flatMap(usedLabels))

  // The loop also reaches the labels that it adds.
  for (const label of used) {
    const definition = byLabel.get(label)
    for (const inner of definition ? usedLabels(definition) : [])
      used.add(inner)
  }

  const needed = [...definitions].flatMap(([label, markdown]) =>
    used.has(label) ? markdown : []
  )
  return [table, ...needed].join('\n\n') + '\n'
}

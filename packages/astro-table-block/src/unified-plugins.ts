// What the ordinary plugin pair needs beside it in Astro's unified processor.
import type {Root} from 'mdast'
import {findBlocks, useFileLines} from 'mdast-util-table-block/internal'
import remarkSmartypants from 'remark-smartypants'
import type {FormatOptions} from 'table-block/internal'
import {createTags} from 'table-block/internal/basics'
import {unified} from 'unified'
import {SKIP, visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {keepFlags} from './keep-flags.js'

export type Smartypants = boolean | Parameters<typeof remarkSmartypants>[0]

export function remarkFileLines(options: FormatOptions) {
  const tags = createTags(options)

  return (tree: Root, file: VFile) => {
    const {blocks, nearFences} = findBlocks(tree, tags)
    const fences = [...blocks.map(({code}) => code), ...nearFences]
    useFileLines(fences, String(file), file.path)
  }
}

/** Astro curls quotes before any other plugin runs, so before cells exist. */
export function remarkSmartCells(getSetting: () => Smartypants) {
  const setting = getSetting()
  if (setting === false) return
  const processor = unified().use(
    remarkSmartypants,
    typeof setting === 'object' ? setting : {}
  )

  return (tree: Root, file: VFile) => {
    visit(tree, 'tableBlock', (block) => {
      processor.runSync(block)
      keepFlags(block, String(file))
      return SKIP
    })
  }
}

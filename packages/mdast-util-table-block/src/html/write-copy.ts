import type {Code} from 'mdast'
import {toMarkdown} from 'mdast-util-to-markdown'
import {columnOptions, createUsage} from 'table-block/internal'
import {acceptLosses, type Conversion} from '../convert/conversion.js'
import {draftTable} from '../convert/convert-to-tables.js'
import {readFence, type BuiltFence} from '../convert/read-fence.js'
import {isPhrasing} from '../tree/content.js'
import type {TableBlock} from '../tree/nodes.js'
import {dataRows, layOut} from '../write/grid.js'
import {writeBlock} from '../write/write-block.js'
import {writeHtml} from './convert-to-html.js'

export interface CopyForm {
  /** `'fence'` is the block's own text, once it is checked. `'block'` is a new one, with the finished cells. */
  to: 'block' | 'fence' | 'html' | 'table' | undefined
  compact: boolean
}

/**
 * Writes a block for renderers that do not know the format: as a pipe table if that holds all of
 * it, and else as HTML. The block itself is kept elsewhere, so its comments and the like are no loss.
 */
export function writeCopy(
  code: Code,
  {to, compact}: CopyForm,
  conversion: Conversion
): string | undefined {
  const usage = {...createUsage(), ...conversion.host.usage}
  const source = readFence(code, conversion, to !== 'block' && to !== 'html')
  if (!source) return
  if (to === 'fence') return code.value
  if (to === 'block') {
    const fence = writeBlock(
      {...source.block, meta: null},
      {
        tags: conversion.host.tags,
        language: 'yaml',
        writeCell: (nodes) => source.writer.write(nodes)
      }
    )
    return toMarkdown(fence, {fences: true}).trimEnd()
  }

  const wantsHtml = to ? to === 'html' : !isInline(source.block)
  if (wantsHtml) return writeWhole(source)

  const {caption, definitions, losses, write} = draftTable(
    {...source, unseen: []},
    {...conversion, isTextOnly: true}
  )
  if (losses.length > 0 && !to) return writeWhole(source)
  // An author who asks for a pipe table knows that it has no row headers.
  acceptLosses(
    losses.filter((loss) => loss !== columnOptions.rowHeader.loss),
    'A pipe table',
    undefined,
    {...conversion, lossy: true}
  )
  const [above, below] = [caption, definitions].map((children) =>
    toMarkdown({type: 'root', children}, conversion.settings).trimEnd()
  )
  return [above, write(compact), below].filter(Boolean).join('\n\n')

  /** HTML needs the nodes of every cell. The first reading has reported the problems, and counted against the limits. */
  function writeWhole(first: BuiltFence): string | undefined {
    const whole = first.aside
      ? readFence(code, {
          ...conversion,
          host: {...conversion.host, usage},
          report() {}
        })
      : first
    return whole && writeHtml(whole, conversion)
  }
}

function isInline(block: TableBlock): boolean {
  const grid = layOut(block)
  return [grid.head, dataRows(grid)]
    .flat(2)
    .every(({cell}) => isPhrasing(cell.children))
}

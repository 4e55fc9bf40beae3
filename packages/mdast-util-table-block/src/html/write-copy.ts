import type {Code} from 'mdast'
import {toMarkdown} from 'mdast-util-to-markdown'
import {acceptLosses, type Conversion} from '../convert/conversion.js'
import {draftTable} from '../convert/convert-to-tables.js'
import {readFence} from '../convert/read-fence.js'
import {isPhrasing} from '../tree/content.js'
import type {TableBlock} from '../tree/nodes.js'
import {dataRows, layOut} from '../write/grid.js'
import {writeHtml} from './convert-to-html.js'

/** `'fence'`: the block's own text, once it is checked. */
export type Form = 'fence' | 'html' | 'table' | undefined

/**
 * Writes a block for renderers that do not know the format: as a pipe table if that holds all of
 * it, and else as HTML. The block itself is kept elsewhere, so its comments and the like are no loss.
 */
export function writeCopy(
  code: Code,
  form: Form,
  conversion: Conversion
): string | undefined {
  const source = readFence(code, conversion)
  if (!source) return
  if (form === 'fence') return code.value
  const wantsHtml = form ? form === 'html' : !isInline(source.block)
  if (wantsHtml) return writeHtml(source, conversion)

  const {caption, definitions, losses, write} = draftTable(
    {...source, unseen: []},
    conversion
  )
  if (losses.length > 0 && !form) return writeHtml(source, conversion)
  acceptLosses(losses, 'A pipe table', undefined, {...conversion, lossy: true})
  const [above, below] = [caption, definitions].map((children) =>
    toMarkdown({type: 'root', children}, conversion.settings).trimEnd()
  )
  return [above, write(false), below].filter(Boolean).join('\n\n')
}

function isInline(block: TableBlock): boolean {
  const grid = layOut(block)
  return [grid.head, dataRows(grid)]
    .flat(2)
    .every(({cell}) => isPhrasing(cell.children))
}

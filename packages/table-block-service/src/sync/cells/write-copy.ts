import type {Code, RootContent} from 'mdast'
import {createMessage} from 'mdast-util-table-block/internal'
import {
  acceptLosses,
  childrenOf,
  containTags,
  draftTable,
  isPhrasing,
  placeBlock,
  readFence,
  readsJsx,
  replaceInBlock,
  replaceNodes,
  writeBlock,
  writeHtml
} from 'mdast-util-table-block/internal/convert'
import type {
  BuiltFence,
  Conversion,
  TableBlock,
  Written
} from 'mdast-util-table-block/internal/convert'
import {toMarkdown} from 'mdast-util-to-markdown'
import type {Position} from 'table-block'
import {blockOptions, listWords} from 'table-block/internal'
import type {VFileMessage} from 'vfile-message'

export interface CopyForm {
  /** `'fence'` is the block's own text, once it is checked. `'block'` is a new one, with the finished cells. */
  to: 'block' | 'fence' | 'html' | 'table' | undefined
  compact: boolean
}

export interface Copy {
  text: string
  /** What it would be if it had no rows. */
  empty?: string | undefined
  /** Says why it is HTML, if that was not asked for. */
  note?: VFileMessage
}

/**
 * Writes a block for renderers that do not know the format: as a pipe table if that holds all of
 * it, and else as HTML. The block itself is kept elsewhere, so its comments and the like are no loss.
 */
export function writeCopy(
  code: Code,
  form: CopyForm,
  conversion: Conversion
): Copy | undefined {
  const {to} = form
  const usage = {...conversion.host.usage}
  const source = readFence(code, conversion, to !== 'block' && to !== 'html')
  if (!source) return
  if (to === 'fence') return {text: code.value}
  const {isShown, markdown: empty} = source.empty ?? {}
  if (isShown && empty) return {text: empty, empty}
  // HTML needs the nodes of every cell. The first reading has reported the problems, and counted against the limits.
  const readWhole = () =>
    source.aside
      ? readFence(code, {
          ...conversion,
          host: {...conversion.host, usage},
          report() {}
        })
      : source
  const copy = writeTable(source, readWhole, form, conversion)
  return copy && {...copy, empty}
}

function writeTable(
  source: BuiltFence,
  readWhole: () => BuiltFence | undefined,
  {compact, to}: CopyForm,
  conversion: Conversion
): Copy | undefined {
  if (to === 'block') {
    const {tags} = conversion.host
    // The cells of a nested table need the same care as the others.
    const writeCell = (nodes: RootContent[]): Written =>
      source.writer.write(
        replaceNodes(containTags(nodes, true), (node) =>
          node.type === 'tableBlock'
            ? [writeBlock(node, {tags, writeCell})]
            : undefined
        )
      )
    const fence = writeBlock(
      {...source.block, meta: null},
      {tags, language: 'yaml', writeCell}
    )
    return {text: toMarkdown(fence, {fences: true}).trimEnd()}
  }

  if (to === 'html') return writeWhole()
  const {dataRows, head} = placeBlock(source.block)
  const tall = to
    ? undefined
    : [head, dataRows].flat(2).find(({node}) => !isPhrasing(childrenOf(node)))
        ?.node
  if (tall)
    return writeWhole(
      'this cell has more than one paragraph, or a list or the like',
      // The cell's own place gives way to those of the cells before it.
      childrenOf(tall)[0]?.position ?? tall.position
    )

  const {losses, write} = draftTable(
    {...source, unseen: []},
    {compact, narrowest: 3},
    {
      ...conversion,
      isTextOnly: true
    }
  )
  if (losses.length > 0 && !to)
    return writeWhole(`a pipe table cannot hold ${listWords(losses)}`)
  // An author who asks for a pipe table knows that it has no row headers.
  acceptLosses(
    losses.filter((loss) => loss !== blockOptions.column.rowHeader.loss),
    {to: 'A pipe table', place: undefined},
    {...conversion, lossy: true}
  )
  return {text: write()}

  function writeWhole(cause?: string, place?: Position): Copy | undefined {
    const whole = readWhole()

    if (!whole) return
    const text = writeHtml(
      {...whole, block: shieldCode(whole.block, readsJsx(conversion.host))},
      conversion
    )
    const reason = `The table is written as HTML, since ${cause}. With \`to=table\`, it is a pipe table all the same.`
    return cause
      ? {text, note: createMessage('info', 'sync', reason, place)}
      : {text}
  }
}

/** Prettier would format code in these languages, and the next sync would put it back. */
const formatted =
  /^(?:[cm]?[jt]sx?|(?:java|type)script|json[5c]?|ya?ml|s?css|less|g(?:raph)?ql|md|mdx|markdown|x?html|vue|hbs|handlebars|flow)\b/i

function shieldCode(block: TableBlock, isJsx: boolean): TableBlock {
  const shield: RootContent = {
    type: 'html',
    value: isJsx ? '{/* prettier-ignore */}' : '<!-- prettier-ignore -->'
  }
  return replaceInBlock(block, (node) =>
    node.type === 'code' && formatted.test(node.lang ?? '')
      ? [shield, node]
      : undefined
  )
}

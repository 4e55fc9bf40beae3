import type {RootContent} from 'mdast'
import {createMessage} from 'mdast-util-table-block/internal'
import {
  acceptLosses,
  childrenOf,
  containTags,
  draftTable,
  encodeParts,
  escapePipes,
  isPhrasing,
  placeBlock,
  buildTable,
  readsJsx,
  replaceInBlock,
  replaceNodes,
  writeBetweenTags,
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
import {blockOptions, listWords} from 'table-block/internal'
import type {Element, LooseTable, Position} from 'table-block/internal'
import type {VFileMessage} from 'vfile-message'

export interface Copying {
  /** `'fence'` is the file's own text. `'block'` is a new one, with the finished cells. */
  to: 'block' | 'fence' | 'html' | 'table' | undefined
  compact: boolean
  conversion: Conversion
  /** The text into which the table's ranges point. */
  origin: Omit<LooseTable, 'layOut'>
  isTrusted: boolean
}

export interface Copy {
  text: string
  /** Says why it is HTML, if that was not asked for. */
  note?: VFileMessage
}

/** Writes a table for renderers that do not know the format: as a pipe table if that holds all of it, and else as HTML. */
export function writeCopy(table: Element, copying: Copying): Copy | undefined {
  const {conversion, origin, to} = copying
  const loose = {...origin, layOut: () => table}
  const usage = {...conversion.host.usage}
  const isJsx = readsJsx(conversion.host)
  const forTags = (line: string) => writeBetweenTags(line, isJsx)
  const writeSimple = {
    block: undefined,
    fence: escapePipes,
    html: forTags,
    table: escapePipes
  }[to ?? 'table']
  const source = buildTable(loose, conversion, writeSimple)
  if (!source) return
  if (to === 'fence') return {text: origin.value}
  if (to === 'block') return {text: writeFence(source, conversion)}
  if (to === 'html') return {text: writeTags(source, copying)}

  // A pipe table's caption stands above it, as Markdown of the page.
  const block = keepEscapes(source, copying, 'tableBlockCaption')
  const pipes = writePipes({...source, block}, copying)
  if ('text' in pipes) return pipes
  // Other cells are simple in HTML. The first reading has reported the problems, and counted against the limits.
  const host = {...conversion.host, usage}
  const whole = source.simpleRows
    ? buildTable(loose, {...conversion, host, report() {}}, forTags)
    : source
  const reason = `The table is written as HTML, since ${pipes.cause}. With \`to=table\`, it is a pipe table all the same.`
  const note = createMessage('info', 'sync', reason, pipes.place)
  return whole && {text: writeTags(whole, copying), note}
}

function writeFence(
  {block, writer}: BuiltFence,
  {host: {tags}}: Conversion
): string {
  // The cells of a nested table need the same care as the others.
  const writeCell = (nodes: RootContent[]): Written =>
    writer.write(
      replaceNodes(containTags(nodes, true), (node) =>
        node.type === 'tableBlock'
          ? [writeBlock(node, {tags, writeCell})]
          : undefined
      )
    )
  const fence = writeBlock(block, {tags, language: 'yaml', writeCell})
  return toMarkdown(fence, {fences: true}).trimEnd()
}

/** Gives the cause instead, if a pipe table was not asked for and would lose something. */
function writePipes(
  source: BuiltFence,
  {compact, conversion, to}: Copying
): Copy | {cause: string; place?: Position | undefined} {
  const {dataRows, head} = placeBlock(source.block)
  const tall = to
    ? undefined
    : [head, dataRows].flat(2).find(({node}) => !isPhrasing(childrenOf(node)))
        ?.node
  if (tall)
    return {
      cause: 'this cell has more than one paragraph, or a list or the like',
      // The cell's own place gives way to those of the cells before it.
      place: childrenOf(tall)[0]?.position ?? tall.position
    }

  const style = {compact, narrowest: 3}
  const {losses, write} = draftTable(source, style, conversion)
  if (losses.length > 0 && !to)
    return {cause: `a pipe table cannot hold ${listWords(losses)}`}
  // An author who asks for a pipe table knows that it has no row headers.
  acceptLosses(
    losses.filter((loss) => loss !== blockOptions.column.rowHeader.loss),
    {to: 'A pipe table', place: undefined},
    {...conversion, lossy: true}
  )
  // Markdown reads a NUL as this character. With the NUL itself, Git would take the page for binary.
  return {text: write().replaceAll('\0', '\uFFFD')}
}

function writeTags(source: BuiltFence, copying: Copying): string {
  const block = keepEscapes(source, copying, 'tableBlock')
  return writeHtml({...source, block}, copying.conversion)
}

/** MDX reads Markdown between a cell's tags, GFM links an address there, and Liquid runs a brace. */
const markInTags =
  /([$*[\\`{~]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|:(?=\/\/)|(?<=www)\.)/iu
/** Only the comment's author can have left these unescaped. */
const liquidOrMath = /\{|\$.*\$/
/** MDX runs a paragraph that starts with one of these words. */
const esmStart = /^(e(?=xport\s)|i(?=mport\s))/

/** A site may read any page as MDX. So in an HTML table, each mark in a cell's text is a reference. */
function keepEscapes(
  {block, spell}: BuiltFence,
  {isTrusted}: Copying,
  within: string
): TableBlock {
  if (isTrusted) return block
  return replaceInBlock(block, (node, siblings, parent, index) => {
    if (node.type !== 'text' || !parent?.type.startsWith(within)) return
    const parts =
      spell(node) === node.value && liquidOrMath.test(node.value)
        ? [node]
        : encodeParts(node.value, markInTags, /./g)
    const [first] = parts
    return index === 0 &&
      siblings.length > 1 &&
      first?.type === 'text' &&
      esmStart.test(first.value)
      ? [...encodeParts(first.value, esmStart, /./g), ...parts.slice(1)]
      : parts
  })
}

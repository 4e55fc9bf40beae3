import type {Nodes, RootContent} from 'mdast'
import {readsJsx} from '../../cells/parse-cell.js'
import {childrenOf, contains, withChildren} from '../../tree/content.js'
import {dataOf, elementOf} from '../../tree/create-nodes.js'
import {placeBlock} from '../../tree/mdast-elements.js'
import type {TableBlock} from '../../tree/nodes.js'
import {acceptLosses, type Conversion, type Converted} from '../conversion.js'
import {readFence, type BuiltFence} from '../read-fence.js'
import type {SimpleRows} from '../simple-rows.js'
import {toOwnBlocks} from '../to-own-blocks.js'
import {writeTag, writeText} from '../write-tag.js'
import {writeBetweenTags} from './write-between-tags.js'

interface HtmlWriting {
  isJsx: boolean
  /** Can replace the blocks of a cell. */
  mapBlocks?: (blocks: RootContent[]) => RootContent[]
  simpleRows?: SimpleRows | undefined
}

/**
 * Gives `html` nodes for the tags, with the Markdown of cells between them. A blank line parts
 * the two, and nothing is indented: after a list, an indented tag would belong to its last item.
 */
export function toHtml(
  block: TableBlock,
  {isJsx, mapBlocks, simpleRows}: HtmlWriting
): RootContent[] {
  const dialect = isJsx ? 'jsx' : 'html'
  const nodes: RootContent[] = []
  let lines: string[] = []
  const widths = new Map<Nodes, string>()
  write(block)
  endHtml()
  return nodes

  /** `texts` are those of a row's simple cells. */
  function write(node: RootContent, texts?: Array<string | undefined>): void {
    const open = writeOpening(node)
    const close = `</${elementOf(node)}>`
    if (!('children' in node)) return void lines.push(open)
    const {children, type} = node
    if (type === 'tableBlock') findWidths(node, widths)
    const isHolder = type === 'tableBlockCell' || type === 'tableBlockCaption'

    if (isHolder && children.every(isPlain)) {
      return void lines.push(open + children.map(writePlain).join('') + close)
    }

    lines.push(open)

    if (isHolder && !children.every((child) => child.type === 'tableBlock')) {
      endHtml()
      const blocks = toOwnBlocks(children).flatMap(replaceNested)
      for (const one of mapBlocks?.(blocks) ?? blocks) nodes.push(one)
    } else if (simpleRows && node === block.children.at(-1)) {
      for (const {model, texts: own} of simpleRows)
        if (children[model]) write(children[model], own)
    } else {
      for (const [column, child] of children.entries()) {
        const text = texts?.[column]
        if (text === undefined) write(child)
        else lines.push(`${writeOpening(child)}${text}</${elementOf(child)}>`)
      }
    }

    lines.push(close)
  }

  function writeOpening(node: RootContent): string {
    const width = widths.get(node)
    // The first row also gives its tags to the simple rows below it.
    widths.delete(node)
    return writeTag(elementOf(node), dataOf(node).hProperties, dialect, width)
  }

  function writePlain(node: RootContent): string {
    if (node.type === 'text') return writeText(node.value, isJsx)
    return node.type === 'html' ? node.value : '<br />'
  }

  function replaceNested(node: RootContent): RootContent[] {
    if (node.type === 'tableBlock') return toHtml(node, {isJsx})
    if (!contains(node, ({type}) => type === 'tableBlock')) return [node]
    const copy = withChildren(node, childrenOf(node).flatMap(replaceNested))
    // In a tight list item, no blank line would part the tags from the Markdown.
    if (copy.type === 'listItem' && copy.children.length > 1) copy.spread = true
    return [copy]
  }

  function endHtml(): void {
    nodes.push({type: 'html', value: lines.join('\n')})
    lines = []
  }
}

/** GitHub drops `<col>`, so the first cell of each column repeats its width. */
function findWidths(block: TableBlock, widths: Map<Nodes, string>): void {
  if (!block.children.some(({type}) => type === 'tableBlockColumnGroup')) return
  const grid = placeBlock(block)
  const columns = grid.byColumn([...grid.head, ...grid.dataRows])

  for (const [index, width] of grid.widths.entries()) {
    const first = columns[index]?.find(({colspan}) => colspan === 1)
    if (width && first) widths.set(first.node, width)
  }
}

function isPlain(node: RootContent): boolean {
  if (node.type === 'html') return /^&#?\w+;$/.test(node.value)
  return node.type === 'text' || node.type === 'break'
}

export function convertToHtml(
  node: RootContent,
  conversion: Conversion
): Converted | undefined {
  const isJsx = readsJsx(conversion.host)
  const source = readFence(node, conversion, (line) =>
    writeBetweenTags(line, isJsx)
  )
  const about = {to: 'An HTML table', place: node.position}
  if (!source || !acceptLosses(source.unseen, about, conversion)) return
  return {
    nodes: toHtml(source.block, {isJsx}),
    write: () => writeHtml(source, conversion)
  }
}

export function writeHtml(
  {block, simpleRows, writer}: BuiltFence,
  {host}: Conversion
): string {
  return toHtml(block, {
    isJsx: readsJsx(host),
    simpleRows,
    mapBlocks: (blocks) => [{type: 'html', value: writer.write(blocks).value}]
  })
    .map((node) => ('value' in node ? node.value : ''))
    .join('\n\n')
}

// Raw HTML in a cell can reach past it: `<script>` and `<!--` take all that follows as their text,
// and `</td>` ends the cell. Tags such as an open `<b>` cannot, since a cell's end closes them.
import type {Html, RootContent} from 'mdast'
import {findRawTags, type RawTag} from 'table-block/internal'
import {isPhrasing} from '../tree/content.js'
import {replaceNodes} from '../tree/replace-nodes.js'

type Tag = RawTag & {node: Html}

const swallowers =
  /^(?:iframe|noembed|noframes|noscript|plaintext|script|select|style|template|textarea|title|xmp)$/
export const tablePart =
  /^(?:caption|col|colgroup|table|t[dhr]|tbody|tfoot|thead)$/

/**
 * Turns the tags that would leave a cell into text. Among blocks, as the cells of an HTML table
 * are written, Markdown also takes the rest of the page into an open `<pre>`, so that is closed.
 */
export function containTags(
  nodes: RootContent[],
  isAmongBlocks: boolean
): RootContent[] {
  const strays = new Map<RootContent, Tag[]>()

  for (const tag of findStrays(findTags(nodes), isAmongBlocks)) {
    if (!strays.has(tag.node)) strays.set(tag.node, [])
    strays.get(tag.node)?.push(tag)
  }

  if (strays.size === 0) return nodes

  const mended = replaceNodes(nodes, (node, siblings, parent) => {
    const tags = strays.get(node)
    if (!tags || node.type !== 'html') return
    const isInline =
      !/^(?:blockquote|listItem)$/.test(parent?.type ?? '') &&
      isPhrasing(siblings)
    return [mend(node, tags, isInline)]
  })
  // A node that became text may have held the partner of another tag.
  return containTags(mended, isAmongBlocks)
}

function mend({value}: Html, tags: Tag[], isInline: boolean): RootContent {
  const first = tags.find(({start}) => start === value.indexOf('<'))

  if (first?.name === 'pre' && first.end && !isInline)
    return {type: 'html', value: value.trimEnd() + '</pre>'}

  if (first) {
    const text = {type: 'text', value: value.trim()} as const
    return isInline ? text : {type: 'paragraph', children: [text]}
  }

  const offsets = new Set(tags.map(({start}) => start))
  return {
    type: 'html',
    value: value.replaceAll('<', (found, index: number) =>
      offsets.has(index) ? '&lt;' : found
    )
  }
}

function findStrays(tags: Tag[], isAmongBlocks: boolean): Tag[] {
  const strays: Tag[] = []
  /** Each open table's own tag, and those of its parts. */
  const tables: Tag[][] = []
  const lastClosing = new Map(
    tags.flatMap(({isClosing, name}, at) => (isClosing ? [[name, at]] : []))
  )
  /** The element whose content is not read as HTML. */
  let inside: string | undefined

  for (const [at, tag] of tags.entries()) {
    const {end, isClosing, name} = tag
    const isClosed = isClosing || (lastClosing.get(name) ?? -1) > at

    if (inside) {
      if (isClosing && name === inside) inside = undefined
    } else if (!end || (name === 'pre' && isAmongBlocks && !isClosed)) {
      strays.push(tag)
    } else if (swallowers.test(name) && !isClosing) {
      if (isClosed) inside = name
      else strays.push(tag)
    } else if (name === 'table') {
      if (!isClosing) tables.push([tag])
      else if (!tables.pop()) strays.push(tag)
    } else if (tablePart.test(name)) {
      const owner = tables.at(-1) ?? strays
      owner.push(tag)
    }
  }

  return strays.concat(tables.flat())
}

/** The cells of a nested block look after themselves. */
function findTags(nodes: RootContent[], tags: Tag[] = []): Tag[] {
  for (const node of nodes) {
    if (node.type === 'html')
      for (const tag of findRawTags(node.value)) tags.push({...tag, node})
    else if ('children' in node && node.type !== 'tableBlock')
      findTags(node.children, tags)
  }

  return tags
}

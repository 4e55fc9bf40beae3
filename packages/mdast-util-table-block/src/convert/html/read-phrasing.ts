import type {Element, ElementContent} from 'hast'
import {toHtml} from 'hast-util-to-html'
import type {RootContent, Text} from 'mdast'
import {mergeTexts, trimLines} from '../../tree/content.js'
import type {ParsedTable} from './parse-table.js'
import {toMarkdownNode} from './to-markdown-node.js'

export interface PhrasingReading extends Pick<ParsedTable, 'markdownOf'> {
  /** Leaves elements as tags, for a cell whose Markdown would read differently. */
  keepsTags: boolean
}

/** Inline HTML as Markdown nodes, with white space as a browser shows it. */
export function readPhrasing(
  children: ElementContent[],
  {keepsTags, markdownOf}: PhrasingReading
): RootContent[] {
  const nodes = trimLines(mergeTexts(children.flatMap(read), joinTexts), '\n ')
  const first = nodes.findIndex(({type}) => type !== 'break')
  const last = nodes.findLastIndex(({type}) => type !== 'break')
  // Markdown has no break at the edge of a paragraph.
  return nodes.map((node, index) =>
    index < first || index > last ? {type: 'html', value: '<br />'} : node
  )

  function read(node: ElementContent): RootContent[] {
    if (node.type === 'text')
      return [text(node.value.replaceAll(/[\t\n\f\r ]+/g, ' '))]
    if (node.type !== 'element')
      return [{type: 'html', value: toHtml(node).replaceAll(/\s+/g, ' ')}]
    const markdown = markdownOf(node)
    if (markdown)
      return [markdown.type === 'text' ? text(markdown.value) : markdown]

    const inner = mergeTexts(node.children.flatMap(read), joinTexts)
    // `** a**` is no emphasis, so spaces move out of the element.
    const [before = [], after = []] =
      node.tagName === 'code'
        ? []
        : [takeSpace(inner[0], /^ /), takeSpace(inner.at(-1), / $/)]
    const content = inner.filter((one) => one.type !== 'text' || one.value)
    const lifted = keepsTags
      ? undefined
      : toMarkdownNode(node.tagName, node.properties, content)
    const own = lifted ? [lifted] : putInTags(content, node)
    return [...before, ...own, ...after]
  }
}

export function putInTags(
  nodes: RootContent[],
  element: Element
): RootContent[] {
  const html = toHtml(
    {...element, children: []},
    {closeSelfClosing: true, characterReferences: {useNamedReferences: true}}
  ).replaceAll('\n', '&#10;')
  const close = `</${element.tagName}>`
  if (!html.endsWith(close)) return [{type: 'html', value: html}, ...nodes]
  const open = html.slice(0, -close.length)
  return [{type: 'html', value: open}, ...nodes, {type: 'html', value: close}]
}

/** A browser shows two spaces as one. */
function joinTexts(before: string, after: string): string {
  return before + (before.endsWith(' ') ? after.replace(/^ /, '') : after)
}

/** Gives the space that it took off, if there was any. */
function takeSpace(node: RootContent | undefined, space: RegExp): Text[] {
  if (node?.type !== 'text' || !space.test(node.value)) return []
  node.value = node.value.replace(space, '')
  return [text(' ')]
}

function text(value: string): Text {
  return {type: 'text', value}
}

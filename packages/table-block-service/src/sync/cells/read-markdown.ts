// A value with `markdown: true`.
import type {Definition, Root, RootContent} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {labelOf} from 'mdast-util-table-block/internal'
import {
  hardenBreaks,
  isBareUrl,
  parseCell,
  replaceNodes,
  toBlocks
} from 'mdast-util-table-block/internal/convert'
import {gfm} from 'micromark-extension-gfm'
import type {Text} from 'table-block/internal'
import {visit} from 'unist-util-visit'

/** With no raw HTML, each tag is a node of its own. A footnote would change the page. */
const extensions = [
  gfm(),
  {disable: {null: ['gfmFootnoteDefinition', 'htmlFlow']}}
]

/** `labels` are those that the page defines. */
export function readMarkdown(
  {hasHardBreaks, kind, value}: Text,
  labels: ReadonlySet<string>
): RootContent[] {
  const cell = {value, isDocument: kind === 'document', locate: () => undefined}
  const parsed = parseCell(cell, {labels, parse})
  const children = hasHardBreaks ? hardenBreaks(parsed, cell) : parsed
  const definitions = new Map<string | undefined, Definition>()
  const used = new Set<string | undefined>()

  visit({type: 'root', children} satisfies Root, (node) => {
    if (node.type === 'link' && isBareUrl(node)) node.data = {isBare: true}
    const label = labelOf(node)
    if (node.type !== 'definition') used.add(label)
    else if (!definitions.has(label)) definitions.set(label, node)
  })

  return toBlocks(replaceNodes(children, resolve))

  /** A definition serves only its own value, so its links get their targets, and it goes. */
  function resolve(node: RootContent): RootContent[] | undefined {
    const definition = definitions.get(labelOf(node))
    if (!definition) return
    const {title, url} = definition
    if (node.type === 'imageReference')
      return [{type: 'image', url, title, alt: node.alt}]
    if (node.type === 'linkReference')
      return replaceNodes(
        [{type: 'link', url, title, children: node.children}],
        resolve
      )
    if (node.type !== 'definition' || used.has(labelOf(node))) return []
    // One that nothing uses is more likely a remark, as in `[Note]: experimental`.
    const text = `[${node.label}]: ${node.url} ${node.title ?? ''}`.trim()
    return [{type: 'paragraph', children: [{type: 'text', value: text}]}]
  }
}

function parse(markdown: string): Root {
  return fromMarkdown(markdown, {
    extensions,
    mdastExtensions: [gfmFromMarkdown()]
  })
}

import type {RootContent} from 'mdast'

/** A cell of a pipe table reads as any line does, but that its code spans lose the backslash before a pipe. */
export function unescapePipes(
  nodes: RootContent[],
  value: string
): RootContent[] {
  if (!value.includes('|')) return nodes

  for (const node of nodes) {
    if (node.type === 'inlineCode')
      node.value = node.value.replaceAll(/\\[\\|]/g, (escape) =>
        escape === '\\|' ? '|' : escape
      )
    else if ('children' in node) unescapePipes(node.children, value)
  }

  return nodes
}

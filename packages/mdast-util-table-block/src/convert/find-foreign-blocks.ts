import type {Nodes} from 'mdast'

/** Each is known by a line that it has to itself. */
const foreignBlocks = {
  'an admonition': /\n(?::{3,}|\[![A-Za-z]+\][^\n]*)\r?$/m,
  'display math': /\n\$\$\r?$/m
}

/**
 * Names the blocks that sites know and the host's parser may not, such as `::: tip`.
 * They pass for text, but would break on one line.
 */
export function findForeignBlocks(node: Nodes): string[] {
  if (!('children' in node)) return []

  return node.children.flatMap((child, index) => {
    if (child.type !== 'text') return findForeignBlocks(child)
    const opensLine =
      index === 0
        ? node.type === 'paragraph'
        : node.children[index - 1]?.type === 'break'
    const text = (opensLine ? '\n' : '') + child.value
    return Object.entries(foreignBlocks).flatMap(([name, line]) =>
      line.test(text) ? name : []
    )
  })
}

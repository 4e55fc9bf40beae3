import type {Nodes} from 'mdast'

const comment = /(?:<!--|^\/\*)\s*(\/?)table-block(?![\w-])/gi

/** The nodes between a pair of `table-block` comments. Syncing owns those, so they are not converted. */
export function findCopies(tree: Nodes): Set<Nodes> {
  const copies = new Set<Nodes>()
  let between: Nodes[] | undefined
  search(tree)
  return copies

  function search(node: Nodes): void {
    const type: string = node.type
    between?.push(node)

    if ('value' in node && (type === 'html' || type === 'mdxFlowExpression')) {
      for (const [, slash] of node.value.matchAll(comment)) {
        if (slash) for (const one of between ?? []) copies.add(one)
        between = slash ? undefined : []
      }
    } else if (
      'children' in node &&
      !/^(?:heading|paragraph|table)/.test(type)
    ) {
      for (const child of node.children) search(child)
    }
  }
}

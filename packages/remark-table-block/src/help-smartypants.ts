import type {Processor, Transformer} from 'unified'
import {visit} from 'unist-util-visit'

/**
 * remark-smartypants joins all text, and starts afresh only at the node types that it lists. So
 * while it runs, and only then, our cells pass for those of a pipe table. A separator in the tree
 * would do too, but every other plugin would have to step over it.
 */
export function helpSmartypants(processor: Processor): void {
  for (const tuple of processor.attachers ?? []) {
    const [attach] = tuple
    if (attach.name !== 'remarkSmartypants') continue

    tuple[0] = function (this: Processor, ...options: unknown[]): Transformer {
      const transform = attach.apply(this, options)
      return (tree, file) =>
        asPipeCells(tree, () => transform?.(tree, file, () => {}))
    }
  }
}

function asPipeCells<Result>(
  tree: Parameters<Transformer>[0],
  run: () => Result
): Result {
  const types = new Map<{type: string}, string>()

  visit(tree, (node) => {
    if (node.type === 'tableBlockCell' || node.type === 'tableBlockCaption')
      types.set(node, node.type)
  })

  for (const node of types.keys()) node.type = 'tableCell'

  try {
    return run()
  } finally {
    for (const [node, type] of types) node.type = type
  }
}

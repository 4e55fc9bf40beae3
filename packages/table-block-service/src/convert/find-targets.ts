import type {Nodes, Root, RootContent} from 'mdast'
import {findRuns} from 'mdast-util-table-block/internal/convert'
import {SKIP, visit} from 'unist-util-visit'
import {holdsBlocks} from './outline.js'
import type {Target} from './splice.js'

/** The nodes to convert, and the definitions that their cells may refer to. */
export function findTargets(
  tree: Root,
  isChosen: (node: Nodes, parts: Nodes[]) => boolean,
  /** With the page's text, HTML tables are found too. */
  source: string | undefined
) {
  const targets: Target[] = []
  const definitions: RootContent[] = []
  visit(tree, (node) => {
    if (node.type === 'definition') definitions.push(node)
    if (node.type === 'footnoteDefinition')
      definitions.push({...node, children: []})
    return holdsBlocks(node) ? undefined : SKIP
  })
  search(tree)
  return {targets, definitions}

  function search(parent: Nodes): void {
    if (!holdsBlocks(parent)) return
    const children: RootContent[] = parent.children
    const runs = new Map(
      (source === undefined ? [] : findRuns(children, source)).map(
        ({nodes}) => [nodes[0], nodes]
      )
    )

    for (let index = 0, node = children[0]; node; node = children[index]) {
      const run = runs.get(node)
      const parts = run ?? [node]
      const whole = run ? standIn(run) : node
      const previous = children[index - 1]
      index += parts.length
      if (isChosen(whole, parts))
        targets.push({node: whole, parts, previous, next: children[index]})
      else if (!run) search(node)
    }
  }
}

/** One node with the range of all those that make up an HTML table. */
function standIn(nodes: RootContent[]): RootContent {
  const start = nodes[0]?.position?.start
  const end = nodes.at(-1)?.position?.end
  return {type: 'html', value: '', position: start && end && {start, end}}
}

export function isStandIn(node: Nodes): boolean {
  return node.type === 'html' && node.value === ''
}

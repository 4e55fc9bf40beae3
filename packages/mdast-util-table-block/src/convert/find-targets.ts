import type {Nodes, Parents, RootContent} from 'mdast'
import {findCommentMarks, type Position} from 'table-block/internal'
import {holdsBlocks} from '../tree/content.js'
import {spanOfNodes} from '../tree/position.js'
import {findRuns, type Run} from './html/find-runs.js'

/** A table, a block or a fence, with its neighbours. */
export interface Target {
  parent: Parents
  /** Only an HTML table has several nodes. */
  nodes: RootContent[]
  /** Set on an HTML or JSX table. */
  run: Run | undefined
  position: Position | undefined
  previous: RootContent | undefined
  next: RootContent | undefined
}

/** Finds the outermost ones, but not the copies that syncing owns. HTML tables are found only with `html`. */
export function findTargets(
  tree: Nodes,
  html?: {source: string | undefined}
): Target[] {
  const copies = findCopies(tree)
  const targets: Target[] = []
  search(tree)
  return targets

  function search(parent: Nodes): void {
    if (!holdsBlocks(parent)) return
    const children: RootContent[] = parent.children
    const runs = new Map(
      html && findRuns(children, html.source).map((run) => [run.nodes[0], run])
    )

    for (let index = 0, node = children[0]; node; node = children[index]) {
      const run = runs.get(node)
      const nodes = run?.nodes ?? [node]
      const previous = children[index - 1]
      index += nodes.length
      if (nodes.some((one) => copies.has(one))) continue
      if (!run && !/^(?:code$|table)/.test(node.type)) search(node)
      else
        targets.push({
          parent,
          nodes,
          run,
          position: spanOfNodes(nodes),
          previous,
          next: children[index]
        })
    }
  }
}

/** The nodes between a pair of `table-block` comments. Syncing owns those, so they are not converted. */
function findCopies(tree: Nodes): Set<Nodes> {
  const copies = new Set<Nodes>()
  let between: Nodes[] | undefined
  search(tree)
  return copies

  function search(node: Nodes): void {
    between?.push(node)

    for (const {isClosing} of findCommentMarks(commentsIn(node))) {
      if (isClosing) for (const one of between ?? []) copies.add(one)
      between = isClosing ? undefined : []
    }

    if (holdsBlocks(node)) for (const child of node.children) search(child)
  }
}

/** The text of a node that can be a comment. */
function commentsIn(node: Nodes): string {
  const type: string = node.type
  if (node.type === 'html') return node.value
  if (type === 'mdxFlowExpression' && 'value' in node) return `{${node.value}}`
  // Where a page is not read as MDX, a comment of MDX is text.
  const [first] = node.type === 'paragraph' ? node.children : []
  const isComment = first?.type === 'text' && first.value.startsWith('{/')
  return isComment ? textWithStars(node) : ''
}

/** The stars of a comment with no spaces in it make emphasis. */
function textWithStars(node: Nodes): string {
  if (node.type === 'text') return node.value
  if (!('children' in node)) return ''
  const text = node.children.map(textWithStars).join('')
  return node.type === 'emphasis' ? `*${text}*` : text
}

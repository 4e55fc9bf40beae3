import type {Nodes, RootContent} from 'mdast'
import type {Point} from 'table-block/internal'
import {byPlace} from 'table-block/internal/basics'

/**
 * Narrows positions so that siblings are in order and do not overlap, as plugins assume. In a
 * block's text they need not be: a heading is a key inside the first record. Only the node that
 * is out of line changes, so the text in it keeps its true place.
 */
export function orderSiblings(parent: Nodes): void {
  if (!('children' in parent)) return
  const {children} = parent
  for (const child of children) orderSiblings(child)
  if (children.length < 2) return
  let next: Point | undefined

  for (let index = children.length - 1; index >= 0; index--) {
    const child = children[index]
    if (child && next && givesWay(child)) endBefore(child, next)
    next = child?.position?.start ?? next
  }

  let previous: Point | undefined

  for (const child of children) {
    if (previous) startAfter(child, previous)
    previous = child.position?.end ?? previous
  }
}

/** Rows and their values matter most. An empty cell has the range of its whole record. */
function givesWay(node: RootContent): boolean {
  if (node.type === 'tableBlockSection') return node.kind === 'head'
  if (node.type === 'tableBlockCell') return node.children.length === 0
  return (
    node.type === 'tableBlockCaption' || node.type === 'tableBlockColumnGroup'
  )
}

function endBefore(node: RootContent, limit: Point): void {
  if (!node.position || byPlace(node.position.end, limit) <= 0) return
  const {start} = node.position
  node.position = {
    start: byPlace(start, limit) > 0 ? {...limit} : start,
    end: {...limit}
  }
}

function startAfter(node: RootContent, limit: Point): void {
  if (!node.position || byPlace(node.position.start, limit) >= 0) return
  const {end} = node.position
  node.position = {
    start: {...limit},
    end: byPlace(end, limit) < 0 ? {...limit} : end
  }
}

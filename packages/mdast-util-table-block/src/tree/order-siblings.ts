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
    if (child && next && givesWay(child)) keepOnSide(child, next, -1)
    next = child?.position?.start ?? next
  }

  let previous: Point | undefined

  for (const child of children) {
    if (previous) keepOnSide(child, previous, 1)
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

/** Moves each point of a node that is not before `limit` (-1), or not after it (1), onto it. */
function keepOnSide(node: RootContent, limit: Point, side: -1 | 1): void {
  if (!node.position) return
  const {start, end} = node.position
  const keep = (point: Point) =>
    byPlace(point, limit) * side < 0 ? {...limit} : point
  if (byPlace(side > 0 ? start : end, limit) * side < 0)
    node.position = {start: keep(start), end: keep(end)}
}

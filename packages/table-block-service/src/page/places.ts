import type {Nodes} from 'mdast'
import {SKIP, visit} from 'unist-util-visit'

export interface Lines {
  first: number
  last: number
}

export function textOf(
  {position}: Pick<Nodes, 'position'>,
  source: string
): string {
  return source.slice(position?.start.offset, position?.end.offset)
}

export function linesOf({position}: Pick<Nodes, 'position'>): Lines {
  return {first: position?.start.line ?? 0, last: position?.end.line ?? 0}
}

export function overlap(a: Lines, b: Lines): boolean {
  return a.first <= b.last && b.first <= a.last
}

/** Whether a node touches any of the `chosen` lines. With no choice, every node counts. */
export function isOnLines(
  node: Pick<Nodes, 'position'>,
  chosen: Lines[] | undefined
): boolean {
  return chosen?.some((lines) => overlap(lines, linesOf(node))) ?? true
}

/** By line, the pipe table or fence that it is a part of. */
export function tablesByLine(tree: Nodes): Map<number, Nodes> {
  const nodes = new Map<number, Nodes>()

  visit(tree, ['code', 'table'], (node) => {
    const {first, last} = linesOf(node)
    for (let line = first; line <= last; line++) nodes.set(line, node)
    return SKIP
  })

  return nodes
}

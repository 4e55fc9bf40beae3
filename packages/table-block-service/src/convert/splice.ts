import type {RootContent} from 'mdast'
import {applyEdits, type TextEdit} from 'table-block/internal'
import {joinLines, lineEndingAt, prefixAt, toMargin} from '../page/margin.js'
import {textOf, type Lines} from '../page/places.js'

/** A node to replace, with its neighbours. */
export interface Target {
  node: RootContent
  /** The nodes of the page that `node` stands for. Only an HTML table has several. */
  parts: RootContent[]
  previous: RootContent | undefined
  next: RootContent | undefined
}

export interface Replacement extends Target {
  nodes: RootContent[]
  markdown: string
}

/** A line right below one of these would continue it. */
const openEnded = new Set(['blockquote', 'footnoteDefinition', 'list', 'table'])
/** Right below a pipe table, anything else would be one more row. */
const endsTable =
  /^(?:#{1,6}\s|>|```|~~~|[*+-]\s|1[).]\s|\*\*\*|---|___|<!--|<\/?(?:details|div|p|table)[\s>])/

/** Puts each edit's Markdown in place of its node, with that node's prefix and line ending. */
export function splice(
  source: string,
  replacements: Replacement[]
): {text: string; places: Map<Replacement, Lines>; edits: TextEdit[]} {
  const replaced = new Set(replacements.map(({node}) => node))
  const edits: TextEdit[] = []
  const places = new Map<Replacement, Lines>()
  /** How far the edits so far have moved the lines below them. */
  let shift = 0

  for (const replacement of replacements) {
    const {start, end} = replacement.node.position ?? {}
    if (start?.offset === undefined || end?.offset === undefined) continue
    const before = prefixAt(source, start.offset)
    const gapBefore = needsGapBefore(replacement, replaced)
    const own = replacement.markdown.split(/\r\n?|\n/)
    const lines = [
      ...(gapBefore ? [''] : []),
      ...own,
      ...(needsGapAfter(replacement) ? [''] : [])
    ]

    // A fence that is never closed ends after its line ending.
    const old = textOf(replacement.node, source).replace(
      /(?:\r\n?|\n)[\t >]*$/,
      ''
    )
    edits.push({
      start:
        start.offset -
        (gapBefore ? before.length - before.trimEnd().length : 0),
      end: start.offset + old.length,
      text: joinLines(
        lines,
        toMargin(before),
        lineEndingAt(source, start.offset)
      )
    })
    const top = start.line + shift + Number(gapBefore)
    places.set(replacement, {first: top, last: top + own.length - 1})
    shift += lines.length - old.split(/\r\n?|\n/).length
  }

  return {text: applyEdits(source, edits), places, edits}

  function needsGapAfter({node, nodes, next}: Replacement): boolean {
    // Only a fence ends by itself.
    if (nodes.at(-1)?.type === 'code' || !next || !touches(node, next))
      return false
    const offset = next.position?.start.offset ?? 0
    return (
      nodes.at(-1)?.type !== 'table' ||
      replaced.has(next) ||
      !endsTable.test(source.slice(offset, offset + 12))
    )
  }
}

function needsGapBefore(
  {node, nodes, previous}: Replacement,
  replaced: Set<RootContent>
): boolean {
  if (
    nodes[0]?.type === 'code' ||
    (node.type !== 'code' && nodes[0]?.type === 'html') ||
    !previous ||
    replaced.has(previous) ||
    !touches(previous, node)
  )
    return false
  return (
    openEnded.has(previous.type) ||
    (previous.type === 'paragraph' && nodes[0]?.type !== 'table')
  )
}

function touches(above: RootContent, below: RootContent): boolean {
  return above.position?.end.line === (below.position?.start.line ?? 0) - 1
}

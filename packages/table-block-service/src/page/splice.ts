import type {RootContent} from 'mdast'
import {textOf, type Lines} from './places.js'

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

/** New text for a range of a page. */
export interface TextEdit {
  start: number
  end: number
  text: string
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
  const lineEndings = /\r\n?|\n/g
  const edits: TextEdit[] = []
  const places = new Map<Replacement, Lines>()
  /** How far the edits so far have moved the lines below them. */
  let shift = 0

  for (const replacement of replacements) {
    const {start, end} = replacement.node.position ?? {}
    if (start?.offset === undefined || end?.offset === undefined) continue
    const prefix = continuation(
      source.slice(start.offset - start.column + 1, start.offset)
    )
    lineEndings.lastIndex = start.offset
    const lineEnding = lineEndings.exec(source)?.[0] ?? '\n'
    const gapBefore = needsGapBefore(replacement, replaced)
    const own = replacement.markdown.split(/\r\n?|\n/)
    const lines = [
      ...(gapBefore ? [''] : []),
      ...own,
      ...(needsGapAfter(replacement) ? [''] : [])
    ]

    const [first = '', ...rest] = lines
    const before = source.slice(start.offset - start.column + 1, start.offset)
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
      text: [
        first,
        ...rest.map((line) => (line ? prefix + line : prefix.trimEnd()))
      ].join(lineEnding)
    })
    const top = start.line + shift + Number(gapBefore)
    places.set(replacement, {first: top, last: top + own.length - 1})
    shift += lines.length - old.split(/\r\n?|\n/).length
  }

  return {text: applyEdits(source, edits), places, edits}

  function needsGapAfter({node, nodes, next}: Replacement): boolean {
    if (node.type !== 'code' || !next || !touches(node, next)) return false
    const offset = next.position?.start.offset ?? 0
    return (
      nodes.at(-1)?.type !== 'table' ||
      replaced.has(next) ||
      !endsTable.test(source.slice(offset, offset + 12))
    )
  }
}

/** `edits` are in the order of the page. */
export function applyEdits(source: string, edits: TextEdit[]): string {
  const parts = edits.map(
    ({start, text}, index) => source.slice(edits[index - 1]?.end, start) + text
  )
  return parts.join('') + source.slice(edits.at(-1)?.end)
}

function needsGapBefore(
  {node, nodes, previous}: Replacement,
  replaced: Set<RootContent>
): boolean {
  if (
    node.type !== 'code' ||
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

/** What starts the further lines of a block whose first line starts with `prefix`. */
export function continuation(prefix: string): string {
  return prefix
    .replaceAll(/\[\^[^\]]+\]:[\t ]*/g, '    ')
    .replaceAll(/>(?![\t ])/g, '> ')
    .replaceAll(/[^\t>]/g, ' ')
}

import type {RootContent} from 'mdast'
import type {Target} from 'mdast-util-table-block/internal/convert'
import {applyEdits, type TextEdit} from 'table-block/internal'
import {
  joinLines,
  lineEndingAt,
  prefixAt,
  splitLines,
  toMargin
} from '../page/margin.js'
import {endsTable} from '../page/pipe-lines.js'
import {textOf, type Lines} from '../page/places.js'

export interface Replacement extends Target {
  written: RootContent[]
  markdown: string
}

/** A line right below one of these would continue it. */
const openEnded = new Set(['blockquote', 'footnoteDefinition', 'list', 'table'])

/** Puts each edit's Markdown in place of its node, with that node's prefix and line ending. */
export function splice(
  source: string,
  replacements: Replacement[]
): {text: string; places: Map<Replacement, Lines>; edits: TextEdit[]} {
  const replaced = new Set(
    replacements.flatMap(({nodes, run}) => (run ? [] : nodes))
  )
  const edits: TextEdit[] = []
  const places = new Map<Replacement, Lines>()
  /** How far the edits so far have moved the lines below them. */
  let shift = 0

  for (const replacement of replacements) {
    const {start, end} = replacement.position ?? {}
    if (start?.offset === undefined || end?.offset === undefined) continue
    const before = prefixAt(source, start.offset)
    const gapBefore = needsGapBefore(replacement, replaced)
    const own = splitLines(replacement.markdown)
    const lines = [
      ...(gapBefore ? [''] : []),
      ...own,
      ...(needsGapAfter(replacement) ? [''] : [])
    ]

    // A fence that is never closed ends after its line ending.
    const old = textOf(replacement, source).replace(/(?:\r\n?|\n)[\t >]*$/, '')
    const trailingSpace = gapBefore
      ? before.length - before.trimEnd().length
      : 0
    const lineEnding = lineEndingAt(source, start.offset)
    edits.push({
      start: start.offset - trailingSpace,
      end: start.offset + old.length,
      text: joinLines(lines, toMargin(before), lineEnding)
    })
    const top = start.line + shift + Number(gapBefore)
    places.set(replacement, {first: top, last: top + own.length - 1})
    shift += lines.length - splitLines(old).length
  }

  return {text: applyEdits(source, edits), places, edits}

  function needsGapAfter(replacement: Replacement): boolean {
    const {next, written: nodes} = replacement
    // Only a fence ends by itself.
    if (nodes.at(-1)?.type === 'code' || !next || !touches(replacement, next))
      return false
    const offset = next.position?.start.offset ?? 0
    return (
      nodes.at(-1)?.type !== 'table' ||
      replaced.has(next) ||
      !endsTable.test(source.slice(offset, offset + 14))
    )
  }
}

function needsGapBefore(
  replacement: Replacement,
  replaced: Set<RootContent>
): boolean {
  const {nodes, previous, written} = replacement
  const [old, first] = [nodes[0]?.type, written[0]?.type]
  // A fence can start anywhere, and HTML where there was HTML before.
  if (first === 'code' || (first === 'html' && old !== 'code')) return false
  if (!previous || replaced.has(previous) || !touches(previous, replacement))
    return false
  return (
    openEnded.has(previous.type) ||
    (previous.type === 'paragraph' && first !== 'table')
  )
}

function touches(
  above: Pick<RootContent, 'position'>,
  below: typeof above
): boolean {
  return above.position?.end.line === (below.position?.start.line ?? 0) - 1
}

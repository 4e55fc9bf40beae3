// A fence whose end was forgotten takes in the prose below it, and ends where a later fence starts or stops.
import type {Code, Root} from 'mdast'
import {closesFence, readFenceMarks} from 'table-block/internal'
import {visit} from 'unist-util-visit'
import {splitLines, trimMargin} from '../../page/margin.js'
import {linesOf, textOf} from '../../page/places.js'
import {refuse} from './find-comments.js'

/** Throws a message unless the last line of `fence` is its own end. */
export function checkFenceEnd(fence: Code, source: string, tree: Root): void {
  const fail = (sign: string) =>
    refuse(
      `This fence has no end${sign}. Add a line of ${markOf(fence, source)} below its data.`,
      fence.position
    )
  if (!isClosed(fence, source)) throw fail('')
  const inner = findInnerFence(fence, source)
  if (inner) throw fail(` of its own, since line ${inner} opens another`)

  visit(tree, 'code', (later) => {
    const {first} = linesOf(later)
    const mark = markOf(later, source)
    if (first <= linesOf(fence).last || !mark) return
    // The end of an example that is taken for a start has no language, and runs on into the next one.
    if (
      !isClosed(later, source) ||
      (!later.lang && findInnerFence(later, source))
    )
      throw fail(` of its own, or the one on line ${first} has none`)
  })
}

export function isClosed(fence: Code, source: string): boolean {
  const lines = splitLines(textOf(fence, source))
  // A line of the fence's text can look like its end, if it is indented.
  const textLines = fence.value ? splitLines(fence.value).length : 0
  return (
    lines.length >= textLines + 2 &&
    closesFence(trimMargin(lines.at(-1) ?? ''), markOf(fence, source))
  )
}

/** The line in a fence's text that starts with as many backticks or tildes. Syncing would have made the fence longer. */
function findInnerFence(fence: Code, source: string): number | undefined {
  const mark = markOf(fence, source)
  const index = splitLines(fence.value).findIndex((line) =>
    line.trimStart().startsWith(mark)
  )
  return index === -1 ? undefined : linesOf(fence).first + 1 + index
}

/** Empty for indented code. */
function markOf(fence: Code, source: string): string {
  const [opening = ''] = /.*/.exec(textOf(fence, source)) ?? []
  return readFenceMarks(opening)?.marks ?? ''
}

// The end of a code block in a cell also ends the block around it, if both have as many backticks:
//
//   ```yaml:table
//   - Use: |
//      ```sh
//      saw --fast
//      ```
//   ```
import type {Fence} from '../locate.js'
import {closesFence, readFenceMarks} from '../page-marks.js'
import {BlockError} from '../problems/problem.js'

/** Throws if the line that closes `fence` was meant for one of its cells. `source` is the page. */
export function checkInnerFence(
  {position, value}: Fence,
  source: string | undefined
): void {
  const end = position?.end.offset
  if (!position || !source || end === undefined) return
  const closing = source.slice(source.lastIndexOf('\n', end - 1) + 1, end)
  const margin = closing.search(/[`~]/)
  const {marks, tag} = readFenceMarks(closing.slice(margin)) ?? {}
  if (!marks || tag) return
  const indent = margin - (position.start.column - 1)
  const inner = value.includes(marks) ? findOpenFence(value) : undefined

  // A fence with no language ends the block at once. Then more of its cell follows.
  const below = /^\r?\n(.*)/.exec(source.slice(end, end + 200))?.[1] ?? ''
  const isInner =
    inner?.marks === marks
      ? indent > 0 || inner.indent === 0
      : indent > 0 && below.search(/[^\s>]/) >= margin
  if (!isInner) return

  const start = inner?.start ?? value.lastIndexOf('\n') + 1
  throw new BlockError(
    'inner-fence',
    `The fence on line ${position.end.line} ends this table block, but seems to belong to a code block. If that is in a cell, give the table block’s own two fence lines one more ${marks.startsWith('`') ? 'backtick' : 'tilde'}. If not, end the table block above it.`,
    {start, end: start + (inner?.marks.length ?? 0)}
  )
}

function findOpenFence(
  value: string
): {indent: number; marks: string; start: number} | undefined {
  let open: ReturnType<typeof findOpenFence>

  for (const {1: spaces = '', 2: line = '', index} of value.matchAll(
    /^( *)([`~]{3}.*)/gm
  )) {
    const marks = readFenceMarks(line)?.marks
    if (open && closesFence(line, open.marks)) open = undefined
    else if (marks)
      open ??= {indent: spaces.length, marks, start: index + spaces.length}
  }

  return open
}

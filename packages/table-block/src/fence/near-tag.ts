// A fence whose tag is nearly one of ours shows as code:
//
//   ```yaml:tabel
//   ```yaml: table
import type {Fence} from '../locate.js'
import type {FenceWords, Tags} from '../options/tags.js'
import {createProblem, quote, type Problem} from '../problems/problem.js'

/** Gives a warning for such a fence. `source` is the page, for the place of the fix. */
export function checkTag(
  {position, ...words}: Fence & FenceWords,
  tags: Tags,
  source?: string
): Problem | undefined {
  const near = tags.findNear(words)
  if (!near) return
  const {actual} = near
  const reason = `${quote(actual)} is no tag of a table block, so this shows as code. Did you mean ${quote(near.expected)}?`
  const {line = 0, column = 0, offset} = position?.start ?? {}
  const shift =
    offset === undefined
      ? -1
      : (source?.slice(offset, offset + 200).indexOf(actual) ?? -1)
  if (offset === undefined || shift === -1)
    return createProblem('warning', 'tag', reason, position)

  const point = (by: number) => ({
    line,
    column: column + by,
    offset: offset + by
  })
  const place = {start: point(shift), end: point(shift + actual.length)}
  return {
    ...createProblem('warning', 'tag', reason, place),
    fix: {place, ...near}
  }
}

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
  if (!position) return createProblem('warning', 'tag', reason, undefined)

  const {line, column, offset} = position.start
  const point = (by: number) => ({
    line,
    column: column + by,
    offset: offset === undefined ? offset : offset + by
  })
  const upTo = (from: number, to: number) => ({
    start: point(from),
    end: point(to + actual.length)
  })
  const problem = createProblem('warning', 'tag', reason, upTo(0, '```'.length))
  const at = source?.slice(offset, (offset ?? 0) + 200).indexOf(actual) ?? -1
  return at === -1 ? problem : {...problem, fix: {place: upTo(at, at), ...near}}
}

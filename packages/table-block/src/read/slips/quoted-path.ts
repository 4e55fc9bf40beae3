// In double quotes, a path loses its backslashes:
//
//   - Folder: "C:\new\table"
import type {Range} from '../../problems/problem.js'
import type {Reading} from '../data.js'

export function warnOfQuotedPath(
  range: Range,
  source: string,
  reading: Reading
): void {
  if (!/\b[A-Z]:\\[A-Za-z]{2}/.test(source.slice(range.start, range.end)))
    return
  reading.warn(
    'lost-backslash',
    'In double quotes, the backslashes of this path start escapes, and do not reach the cell. Use single quotes.',
    range
  )
}

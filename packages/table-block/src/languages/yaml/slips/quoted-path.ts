// In double quotes, a path loses its backslashes:
//
//   - Folder: "C:\new\table"
import type {Text} from '../../../read/data.js'

/** `typed` is a value with its quotes. */
export function doubtQuotedPath(typed: string): Text['doubt'] {
  if (!typed.startsWith('"') || !/\b[A-Z]:\\[A-Za-z]{2}/.test(typed)) return
  return {
    ruleId: 'lost-backslash',
    reason:
      'In double quotes, the backslashes of this path start escapes, and do not reach the cell. Use single quotes.'
  }
}

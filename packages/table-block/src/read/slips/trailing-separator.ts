// A separator at the end of every line makes no column:
//
//   Tool,Count,
//   Saw,2,
import type {Sheet} from './sheet.js'

export function dropTrailingSeparators({rows}: Sheet): void {
  const endsBare = ({items}: Sheet['rows'][number]) => {
    const last = items.at(-1)
    return last !== undefined && last.start === last.end
  }

  while (rows.length > 0 && rows.every(endsBare)) {
    for (const {items} of rows) items.pop()
  }
}

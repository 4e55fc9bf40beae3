import type {Range} from '../problems/problem.js'

/** New text for a range of a text. */
export interface TextEdit extends Range {
  text: string
}

/** `edits` are in the order of the text. One that starts inside an earlier one is left out. */
export function applyEdits(source: string, edits: readonly TextEdit[]): string {
  let result = ''
  let done = 0

  for (const {start, end, text} of edits) {
    if (start < done) continue
    result += source.slice(done, start) + text
    done = end
  }

  return result + source.slice(done)
}

import type {Range} from '../problems/problem.js'

/** New text for a range of a text. */
export interface TextEdit extends Range {
  text: string
}

/** `edits` are in the order of the text, and do not overlap. */
export function applyEdits(source: string, edits: readonly TextEdit[]): string {
  const parts = edits.map(
    ({start, text}, index) => source.slice(edits[index - 1]?.end, start) + text
  )
  return parts.join('') + source.slice(edits.at(-1)?.end)
}

/** Puts edits in the order of the text, and cuts each down to what it changes. */
export function tidyEdits(
  source: string,
  edits: readonly TextEdit[]
): TextEdit[] {
  return edits
    .flatMap((edit) => narrow(source, edit) ?? [])
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
}

/** The edits that do to `source` what `first` and then `second` do. */
export function composeEdits(
  source: string,
  first: readonly TextEdit[],
  second: readonly TextEdit[]
): TextEdit[] {
  if (first.length === 0 || second.length === 0) return [...first, ...second]
  const result = applyEdits(applyEdits(source, first), second)
  const growthOf = ({start, end, text}: TextEdit) => text.length - (end - start)
  let shift = 0
  // Both kinds, by their ranges in the text between the two steps.
  const touched = [
    ...first.map((edit) => {
      const start = edit.start + shift
      shift += growthOf(edit)
      return {
        start,
        end: start + edit.text.length,
        before: growthOf(edit),
        after: 0
      }
    }),
    ...second.map((edit) => ({...edit, before: 0, after: growthOf(edit)}))
  ].toSorted((a, b) => a.start - b.start)
  const edits: TextEdit[] = []
  let [before, after] = [0, 0]

  for (let index = 0; index < touched.length;) {
    const start = touched[index]?.start ?? 0
    const [from, newFrom] = [start - before, start + after]
    let end = start

    for (
      let next = touched[index];
      next && next.start <= end;
      next = touched[++index]
    ) {
      end = Math.max(end, next.end)
      before += next.before
      after += next.after
    }

    edits.push({
      start: from,
      end: end - before,
      text: result.slice(newFrom, end + after)
    })
  }

  return tidyEdits(source, edits)
}

function narrow(
  source: string,
  {start, end, text}: TextEdit
): TextEdit | undefined {
  const most = Math.min(end - start, text.length)
  let head = 0
  let tail = 0
  while (head < most && source[start + head] === text[head]) head++
  if (head === most && end - start === text.length) return
  if (head > 0 && isInside(source, start + head)) head--
  while (
    tail < most - head &&
    source[end - tail - 1] === text[text.length - tail - 1]
  )
    tail++
  if (tail > 0 && isInside(source, end - tail)) tail--
  return {
    start: start + head,
    end: end - tail,
    text: text.slice(head, text.length - tail)
  }
}

/** Editors have no place between the halves of a line ending, or of an emoji. */
function isInside(source: string, offset: number): boolean {
  return /^(?:\r\n|[\uD800-\uDBFF][\uDC00-\uDFFF])/.test(
    source.slice(offset - 1, offset + 1)
  )
}
